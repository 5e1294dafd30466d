/* Making, sharing and naming rings. */
#include "value/ring.h"

#include "value/field.h"
#include "value/functions.h"
#include "value/symbolic.h"

#include <pthread.h>

static Ring *made;
static pthread_mutex_t made_lock = PTHREAD_MUTEX_INITIALIZER;

static bool same_ring(const Ring *a, const Ring *b)
{
    if (a->kind != b->kind || a->base != b->base || a->generator != b->generator ||
        a->variables != b->variables || !fmpz_equal(&a->modulus, &b->modulus))
        return false;
    for (slong i = 0; i < a->variables; i++)
        if (strcmp(a->names[i], b->names[i]) != 0)
            return false;
    if (a->kind == RING_EXTENSION)
        return poly_equal(&a->minimal, &b->minimal);
    return a->is_field == b->is_field;
}

static Ring *copy_ring(const Ring *model)
{
    Ring *ring = NEW(Ring, 1);
    *ring = *model;
    fmpz_init_set(&ring->modulus, &model->modulus);
    ring->names = NEW(char *, model->variables);
    for (slong i = 0; i < model->variables; i++)
        ring->names[i] = copy_text(model->names[i], strlen(model->names[i]));
    if (ring->kind == RING_SYMBOLIC) {
        fmpz_mpoly_ctx_init(ring->context, ring->variables + field_level(ring->base), ORD_LEX);
        ring->relations = mpoly_relations_new(ring);
    }
    if (ring->kind == RING_EXTENSION)
        poly_init_set(&ring->minimal, &model->minimal);
    return ring;
}

static const Ring *intern(const Ring *model)
{
    pthread_mutex_lock(&made_lock);
    Ring *ring = made;
    while (ring && !same_ring(ring, model))
        ring = ring->next;
    if (!ring) {
        ring = copy_ring(model);
        ring->next = made;
        made = ring;
    }
    pthread_mutex_unlock(&made_lock);
    return ring;
}

/* A batch has one modulus as a rule, and proving a large one prime is slow: keep the last. */
static bool modulus_is_prime(const fmpz_t modulus)
{
    static _Thread_local fmpz last;
    static _Thread_local bool last_is_prime;
    if (!fmpz_equal(&last, modulus)) {
        fmpz_set(&last, modulus);
        last_is_prime = fmpz_is_prime(modulus) == 1;
    }
    return last_is_prime;
}

static const Ring *ring_of_residues(const fmpz_t modulus, bool is_field)
{
    return intern(&(Ring){.ops = &residue_ops,
                          .kind = RING_RESIDUE,
                          .size = sizeof(fmpz),
                          .is_field = is_field,
                          .modulus = *modulus});
}

const Ring *ring_residues(const fmpz_t modulus)
{
    return ring_of_residues(modulus, modulus_is_prime(modulus));
}

const Ring *ring_any_residues(const fmpz_t modulus)
{
    return ring_of_residues(modulus, false);
}

static int compare_names(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const Ring *ring_symbolic(const Ring *base, const char *const *names, slong count, bool fractions)
{
    if (count == 0)
        return fractions && base == &ring_integers ? &ring_rationals : base;
    char **sorted = NEW(char *, count);
    memcpy(sorted, names, (size_t)count * sizeof *sorted);
    qsort(sorted, (size_t)count, sizeof *sorted, compare_names);
    slong distinct = 1;
    for (slong i = 1; i < count; i++)
        if (strcmp(sorted[i], sorted[distinct - 1]) != 0)
            sorted[distinct++] = sorted[i];
    const Ring *ring =
        intern(&(Ring){.ops = &symbolic_ops,
                       .kind = RING_SYMBOLIC,
                       .size = sizeof(Symbolic),
                       .is_field = fractions,
                       .modulus = base->modulus,
                       .base = fractions && base == &ring_integers ? &ring_rationals : base,
                       .variables = distinct,
                       .names = sorted});
    flint_free(sorted);
    return ring;
}

static const Ring *ring_of_polys(const Ring *field, const char *name, const Poly *minimal)
{
    return intern(&(Ring){.ops = minimal ? &extension_ops : &univariate_ops,
                          .kind = minimal ? RING_EXTENSION : RING_UNIVARIATE,
                          .size = sizeof(Poly),
                          .is_field = minimal != NULL,
                          .modulus = field->modulus,
                          .base = field,
                          .variables = 1,
                          .names = (char *[]){(char *)name},
                          .minimal = minimal ? *minimal : (Poly){0}});
}

const Ring *ring_univariate(const Ring *field, const char *name)
{
    return ring_of_polys(field, name, NULL);
}

const Ring *ring_extension(const Poly *minimal, const char *name)
{
    return ring_of_polys(minimal->ring, name, minimal);
}

const Ring *ring_generated(Generator *generator)
{
    return intern(&(Ring){.ops = &algebraic_ops,
                          .kind = RING_ALGEBRAIC,
                          .size = sizeof(fmpq_poly_struct),
                          .is_field = true,
                          .modulus = generator->below->modulus,
                          .generator = generator});
}

void ring_forget_all(void)
{
    functions_forget();
    field_forget_values();
    /* Newest first, since a ring may refer to older ones. */
    while (made) {
        Ring *ring = made;
        made = ring->next;
        if (ring->kind == RING_SYMBOLIC) {
            for (slong k = 0; k < field_level(ring->base); k++)
                fmpz_mpoly_clear(ring->relations + k, ring->context);
            flint_free(ring->relations);
            fmpz_mpoly_ctx_clear(ring->context);
        }
        if (ring->generator)
            generator_free((Generator *)ring->generator);
        if (ring->kind == RING_EXTENSION)
            poly_clear(&ring->minimal);
        for (slong i = 0; i < ring->variables; i++)
            flint_free(ring->names[i]);
        flint_free(ring->names);
        fmpz_clear(&ring->modulus);
        flint_free(ring);
    }
}

const Ring *ring_constants(const Ring *ring)
{
    return ring->base ? ring_constants(ring->base) : ring;
}

static bool has_fractions(const Ring *ring)
{
    return ring->base &&
           ((ring->kind == RING_SYMBOLIC && ring->is_field) || has_fractions(ring->base));
}

/* The symbolic ring in the variables of `ring` and of those under it, less one and with one more.
 */
static const Ring *rebuilt(const Ring *ring, const Ring *constants, const char *dropped,
                           const char *added, bool fractions)
{
    const Ring *own = ring_constants(ring);
    const bool lifted = ring_is_modular(own) && !ring_is_modular(constants);
    slong room = field_level(own) + 1, count = 0;
    for (const Ring *part = ring; part->base; part = part->base)
        room += part->variables;
    const char **names = NEW(const char *, room);
    for (const Ring *part = ring; part->base; part = part->base)
        for (slong i = 0; i < part->variables; i++)
            if (!dropped || strcmp(part->names[i], dropped) != 0)
                names[count++] = part->names[i];
    for (const Generator *g = own->generator; g && lifted; g = g->below->generator)
        names[count++] = g->origin.text;
    if (added)
        names[count++] = added;
    const Ring *changed = ring_symbolic(constants, names, count, fractions);
    flint_free(names);
    return changed;
}

const Ring *ring_fractions(const Ring *ring)
{
    return ring->is_field ? ring : rebuilt(ring, ring_constants(ring), NULL, NULL, true);
}

const Ring *ring_with_variable(const Ring *ring, const char *name)
{
    return rebuilt(ring, ring_constants(ring), NULL, name, has_fractions(ring));
}

const Ring *ring_without_variable(const Ring *ring, const char *name)
{
    return rebuilt(ring, ring_constants(ring), name, NULL, has_fractions(ring));
}

const Ring *ring_over(const Ring *ring, const Ring *constants)
{
    return rebuilt(ring, constants, NULL, NULL, has_fractions(ring));
}

slong ring_variable_index(const Ring *ring, const char *name)
{
    if (ring->variables == 0)
        return -1;
    char *const *found =
        bsearch(&name, ring->names, (size_t)ring->variables, sizeof name, compare_names);
    return found ? found - ring->names : -1;
}

bool ring_is_domain(const Ring *ring)
{
    return !ring_is_modular(ring) || ring_constants(ring)->is_field;
}

const char *ring_first_parameter(const Ring *ring)
{
    for (; ring->base; ring = ring->base)
        for (slong i = 0; i < ring->variables; i++)
            if (strcmp(ring->names[i], PI_NAME) != 0)
                return ring->names[i];
    return NULL;
}

const char *ring_first_function(const Ring *ring)
{
    for (; ring->base; ring = ring->base)
        for (slong i = 0; i < ring->variables; i++)
            if (strchr(ring->names[i], '('))
                return ring->names[i];
    return NULL;
}

bool ring_is_real(const Ring *ring)
{
    bool real = !ring_is_modular(ring);
    for (const Generator *g = ring_constants(ring)->generator; g; g = g->below->generator)
        real &= g->origin.real;
    return real;
}

slong ring_degree(const Ring *ring)
{
    return field_dimension(ring_constants(ring));
}

void ring_order(fmpz_t out, const Ring *ring)
{
    fmpz_pow_ui(out, &ring->modulus, (ulong)ring_degree(ring));
}

void ring_write_name(Buffer *out, const Ring *ring)
{
    if (ring->base) {
        ring_write_name(out, ring->base);
        for (slong i = 0; i < ring->variables; i++) {
            buffer_put(out, i > 0 ? "," : ring->is_field ? "(" : "[");
            buffer_put(out, ring->names[i]);
        }
        buffer_put(out, ring->is_field ? ")" : "]");
    } else if (ring_is_modular(ring)) {
        buffer_put(out, ring->generator ? "GF(" : "Z/");
        buffer_put_integer(out, &ring->modulus);
        if (ring->generator)
            buffer_format(out, "^%ld)", ring_degree(ring));
    } else {
        const slong levels = field_level(ring);
        buffer_put(out, ring->is_field ? "Q" : "Z");
        for (slong k = 1; k <= levels; k++)
            buffer_format(out, "%s%s%s",
                          k > 1            ? ","
                          : ring->is_field ? "("
                                           : "[",
                          field_at_level(ring, k)->generator->origin.text,
                          k < levels       ? ""
                          : ring->is_field ? ")"
                                           : "]");
    }
}
