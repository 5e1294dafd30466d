/* The table of methods, and the eigenvalues in their order. */
#include "charpoly/primary.h"
#include "factor/parameters.h"
#include "jordan/parameters.h"

#include <math.h>

void node_put_primaries(Node *parent, const char *key, const Jordan *jordan, bool minimal)
{
    const Primaries *primaries = &jordan->primaries;
    Buffer text = {0};
    buffer_put(&text, "1");
    for (slong k = 0; k < primaries->count && parent; k++) {
        const Primary *primary = primaries->items + k;
        Buffer base = {0};
        poly_write(&base, &primary->factor, jordan->variable);
        product_put_factor(&text, 0, base.text,
                           minimal ? primary->blocks[0] : primary->multiplicity,
                           primaries->count == 1);
        buffer_clear(&base);
    }
    node_put_buffer(parent, key, &text);
}

static bool find_factors(Jordan *jordan, Node *steps, Fault *fault)
{
    Poly charpoly;
    Factors factors = {0};
    poly_init(&charpoly, jordan->a->ring);
    const bool done = steps_require_room(steps, pow((double)jordan->a->rows, 3), fault) &&
                      charpoly_auto(&charpoly, jordan->a, "", NULL, fault) &&
                      factors_init_over_field(&factors, &charpoly, fault);
    primaries_init_factors(&jordan->primaries, &factors);
    Node *step = step_add(steps, "eigenvalues",
                          "The eigenvalues are the roots of det(%.40sI - A). Factor it: the "
                          "exponent of a factor is the multiplicity of its roots.",
                          jordan->variable);
    node_put_poly(step, "characteristic_polynomial", &charpoly, jordan->variable);
    node_put_primaries(step, "factors", jordan, false);
    factors_clear(&factors);
    poly_clear(&charpoly);
    return done;
}

static bool find_by_ranks(Jordan *jordan, Node *steps, Fault *fault)
{
    (void)steps;
    if (!find_factors(jordan, NULL, fault))
        return false;
    primaries_find_blocks(&jordan->primaries, jordan->a);
    return true;
}

const JordanMethod jordan_methods[] = {
    [JORDAN_AUTO] = {"auto", find_by_ranks},
    [JORDAN_SMITH] = {"smith", jordan_find_by_smith},
    [JORDAN_HOMOTOPY] = {"homotopy", find_by_ranks},
    [JORDAN_KERNELS] = {"kernels", find_factors, jordan_finish_by_kernels},
    {NULL, NULL}};

static void list_primary(Jordan *jordan, slong index)
{
    for (slong i = 0; i < poly_degree(&jordan->primaries.items[index].factor); i++)
        jordan->eigenvalues[jordan->count++].primary = index;
}

/* The linear factors x + c come first, by rising c: so the root 0, and then the roots falling. */
static void list_modular(Jordan *jordan)
{
    const Primaries *primaries = &jordan->primaries;
    slong linear = 0;
    while (linear < primaries->count && primaries->items[linear].factor.length == 2)
        linear++;
    const slong zero =
        linear > 0 && elem_is_zero(jordan->a->ring, poly_at(&primaries->items->factor, 0));
    for (slong k = 0; k < primaries->count; k++)
        list_primary(jordan, k < zero || k >= linear ? k : linear - 1 - (k - zero));
}

/* With parameters mod p, an irreducible polynomial such as x^p - a may have just one root. */
static bool list_generic(Jordan *jordan, Fault *fault)
{
    const Matrix *a = jordan->a;
    Poly derivative;
    bool separable = true;
    poly_init(&derivative, a->ring);
    for (slong k = 0; k < jordan->primaries.count && separable; k++) {
        poly_derivative(&derivative, &jordan->primaries.items[k].factor);
        separable = derivative.length > 0;
        list_primary(jordan, k);
    }
    poly_clear(&derivative);
    if (!separable)
        return FAIL(fault, FAULT_UNSUPPORTED,
                    "an irreducible factor of the characteristic polynomial has a repeated root, "
                    "as x^p - a has mod p; write the parameters as p-th powers, or use --set");
    assume_written(&jordan->assumptions, a->ring, a->entries, a->count);
    return assume_distinct_roots(&jordan->assumptions, &jordan->primaries, fault);
}

static bool list_complex(Jordan *jordan, slong digits, Fault *fault)
{
    for (slong k = 0; k < jordan->primaries.count; k++)
        factors_push(&jordan->factors, &jordan->primaries.items[k].factor,
                     jordan->primaries.items[k].multiplicity);
    if (!roots_init(&jordan->roots, &jordan->factors,
                    &(RootRequest){.digits = digits, .method = root_methods}, fault))
        return false;
    for (; jordan->count < jordan->roots.count; jordan->count++) {
        Root *root = jordan->roots.listed[jordan->count];
        jordan->eigenvalues[jordan->count] = (Eigenvalue){.primary = root->factor, .root = root};
    }
    return true;
}

bool jordan_init(Jordan *jordan, const Matrix *a, const JordanMethod *method, const char *variable,
                 slong digits, Node *steps, Fault *fault)
{
    *jordan = (Jordan){.a = a,
                       .variable = variable,
                       .factors.ring = ring_univariate(a->ring, variable),
                       .eigenvalues = NEW(Eigenvalue, a->rows)};
    assumptions_init(&jordan->assumptions, a->ring);
    /* The fast route has no working that a reader could follow, and Smith's swells with variables.
     */
    if (steps && method == jordan_methods + JORDAN_AUTO)
        method = jordan_methods + (a->ring->variables > 0 ? JORDAN_KERNELS : JORDAN_SMITH);
    if (!method->find(jordan, steps, fault))
        return false;
    const bool generic = assumptions_apply(&jordan->assumptions);
    if (!generic && ring_is_modular(a->ring))
        list_modular(jordan);
    else if (!(generic ? list_generic(jordan, fault) : list_complex(jordan, digits, fault)))
        return false;
    if (!eigenvalues_name(jordan->eigenvalues, jordan->count, &jordan->primaries, a->ring, fault))
        return false;
    if (method->finish)
        method->finish(jordan, steps);
    return true;
}

void jordan_clear(Jordan *jordan)
{
    for (slong k = 0; k < jordan->primaries.count && jordan->generators; k++)
        matrix_clear(jordan->generators + k);
    for (slong k = 0; k < jordan->primaries.count && jordan->heads; k++)
        matrix_clear(jordan->heads + k);
    flint_free(jordan->generators);
    flint_free(jordan->heads);
    assumptions_clear(&jordan->assumptions);
    primaries_clear(&jordan->primaries);
    factors_clear(&jordan->factors);
    roots_clear(&jordan->roots);
    flint_free(jordan->eigenvalues);
}
