/* Irreducible factors in several variables. Where FLINT gives up, other coordinates are tried. */
#include "base/random.h"
#include "factor/factor.h"
#include "value/residue_fields.h"
#include "value/symbolic.h"

#include <setjmp.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#define EXPECT_LEAKS(expected) ((expected) ? __lsan_disable() : __lsan_enable())
#else
#define EXPECT_LEAKS(expected) ((void)0)
#endif

/* The first changes keep the terms few; the later ones are generic. */
enum {
    PLAIN,
    REVERSED,
    FIRST_SHIFTED,
    FIRST_SHEARED = FIRST_SHIFTED + 3,
    ATTEMPTS = FIRST_SHEARED + 6
};

static _Thread_local jmp_buf *escape;

static FLINT_NORETURN void leave_flint(void)
{
    if (escape)
        longjmp(*escape, 1);
    abort();
}

static bool split_integers(Factors *out, const Symbolic *f)
{
    const Ring *ring = out->ring;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, ring->context);
    const bool done = fmpz_mpoly_factor(found, &f->num, ring->context);
    for (slong k = 0; k < found->num && done; k++)
        factors_push(out, &(Symbolic){found->poly[k], f->den}, fmpz_get_si(found->exp + k));
    fmpz_mpoly_factor_clear(found, ring->context);
    return done;
}

static bool split_residues(Factors *out, const Symbolic *f)
{
    const Ring *ring = out->ring;
    fmpz_mod_mpoly_ctx_t context;
    fmpz_mod_mpoly_t copy;
    fmpz_mod_mpoly_factor_t found;
    Symbolic factor;
    fmpz_mod_mpoly_ctx_init(context, ring->variables, ORD_LEX, &ring->modulus);
    fmpz_mod_mpoly_init(copy, context);
    fmpz_mod_mpoly_factor_init(found, context);
    elem_init(ring, &factor);
    mpoly_to_modular(copy, context, &f->num, ring);
    const bool done = fmpz_mod_mpoly_factor(found, copy, context);
    for (slong k = 0; k < found->num && done; k++) {
        mpoly_from_modular(&factor.num, ring, found->poly + k, context);
        factors_push(out, &factor, fmpz_get_si(found->exp + k));
    }
    elem_clear(ring, &factor);
    fmpz_mod_mpoly_factor_clear(found, context);
    fmpz_mod_mpoly_clear(copy, context);
    fmpz_mod_mpoly_ctx_clear(context);
    return done;
}

static bool split_finite(Factors *out, const Symbolic *f)
{
    const Ring *ring = out->ring;
    ResidueFields fields;
    fq_nmod_mpoly_ctx_t context;
    fq_nmod_mpoly_t copy;
    fq_nmod_mpoly_factor_t found;
    Symbolic factor;
    residue_fields_init(&fields, ring, fmpz_get_ui(&ring->modulus));
    residue_context_init(context, &fields, 0);
    fq_nmod_mpoly_init(copy, context);
    fq_nmod_mpoly_factor_init(found, context);
    elem_init(ring, &factor);
    residue_image(copy, context, &fields, &f->num);
    const bool done = fq_nmod_mpoly_factor(found, copy, context);
    for (slong k = 0; k < found->num && done; k++) {
        elem_set_si(ring, &factor, 0);
        residue_add_preimage(&factor.num, &fields, 0, found->poly + k, context);
        factors_push(out, &factor, fmpz_get_si(found->exp + k));
    }
    elem_clear(ring, &factor);
    fq_nmod_mpoly_factor_clear(found, context);
    fq_nmod_mpoly_clear(copy, context);
    fq_nmod_mpoly_ctx_clear(context);
    residue_fields_clear(&fields);
    return done;
}

/* Releases before 3.5 abort on some inputs. What they had allocated by then is lost. */
static bool try_split(Factors *out, const Symbolic *f)
{
    jmp_buf here;
    volatile bool done = false;
    flint_set_abort(leave_flint);
    escape = &here;
    EXPECT_LEAKS(true);
    if (setjmp(here) == 0)
        done = (out->ring->base->generator   ? split_finite
                : ring_is_modular(out->ring) ? split_residues
                                             : split_integers)(out, f);
    EXPECT_LEAKS(false);
    escape = NULL;
    return done;
}

/* Each variable becomes itself plus c times the first plus d, or the reverse; the first only
 * shifts. */
static void change_variables(Symbolic *out, const Ring *ring, const Symbolic *f, int attempt,
                             bool back)
{
    Random random = {(uint64_t)attempt};
    Symbolic *values = vector_new(ring, ring->variables), term;
    elem_init(ring, &term);
    for (slong k = 0, first_shift = 0; k < ring->variables; k++) {
        const slong shift = attempt >= FIRST_SHIFTED ? random_between(&random, 0, attempt) : 0;
        const slong shear =
            attempt >= FIRST_SHEARED && k > 0 ? random_between(&random, 0, attempt) : 0;
        first_shift = k == 0 ? shift : first_shift;
        symbolic_set_variable(ring, values + k, attempt == REVERSED ? ring->variables - 1 - k : k);
        symbolic_set_variable(ring, &term, 0);
        elem_mul_si(ring, &term, &term, back ? -shear : shear);
        elem_add(ring, values + k, values + k, &term);
        elem_set_si(ring, &term, back ? shear * first_shift - shift : shift);
        elem_add(ring, values + k, values + k, &term);
    }
    symbolic_substitute(ring, out, values, ring, f);
    elem_clear(ring, &term);
    vector_free(ring, values, ring->variables);
}

bool factors_push_split(Factors *out, const Symbolic *f, slong multiplicity, bool changed)
{
    const Ring *ring = out->ring;
    if (ring->base->generator && (!ring_is_modular(ring) || !fmpz_abs_fits_ui(&ring->modulus)))
        return factors_push_by_norms(out, f, multiplicity);
    Symbolic moved;
    bool done = false;
    elem_init(ring, &moved);
    for (int attempt = changed ? REVERSED : PLAIN; attempt < ATTEMPTS && !done; attempt++) {
        Factors found = {.ring = ring};
        if (attempt != PLAIN)
            change_variables(&moved, ring, f, attempt, false);
        done = try_split(&found, attempt == PLAIN ? f : &moved);
        for (slong k = 0; k < found.count && done; k++) {
            const Symbolic *factor = &found.items[k].value->symbolic;
            if (attempt != PLAIN)
                change_variables(&moved, ring, factor, attempt, true);
            factors_push(out, attempt == PLAIN ? factor : &moved,
                         multiplicity * found.items[k].multiplicity);
        }
        factors_clear(&found);
    }
    elem_clear(ring, &moved);
    return done;
}
