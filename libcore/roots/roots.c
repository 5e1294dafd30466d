/* From factors to listed roots: pieces, isolation by the chosen method, selection. */
#include "roots/roots.h"

#include "roots/irrational.h"
#include "roots/isolate.h"
#include "roots/iterations/methods.h"
#include "value/convert.h"

#include <math.h>

/* Below this degree all the roots cost no more than the search for the real ones. */
enum { MIN_REAL_SEARCH_DEGREE = 24 };

const RootMethod root_methods[] = {
    {.name = "auto"},
    {.name = "aberth", .approximate = approximate_aberth},
    {.name = "durand-kerner", .approximate = approximate_durand_kerner},
    {.name = "newton", .approximate = approximate_newton},
    {.name = "bairstow", .approximate = approximate_bairstow, .real_coefficients = true},
    {.name = "homotopy", .approximate = approximate_homotopy},
    {.name = "bisection", .choose = choose_middle},
    {.name = "regula-falsi", .choose = choose_secant},
    {.name = "rabin", .modular = true},
    {0}};

typedef struct {
    Roots *roots;
    const RootRequest *request;
    slong factor, multiplicity;
    Fault *fault;
} Search;

/* A zeroed root is valid but for its denominators. */
static Root *add_root(const Search *search, slong piece)
{
    Roots *roots = search->roots;
    RESERVE(roots->all, roots->all_capacity, roots->all_count + 1);
    Root *root = roots->all + roots->all_count++;
    *root = (Root){.log_slope = NAN,
                   .piece = piece,
                   .factor = search->factor,
                   .multiplicity = search->multiplicity,
                   .conjugate = -1};
    fmpq_init(root->exact + RE);
    fmpq_init(root->exact + IM);
    return root;
}

static void add_exact(const Search *search, const fmpq_t re, const fmpq *im)
{
    Root *root = add_root(search, -1);
    root->known[RE] = root->known[IM] = true;
    fmpq_set(root->exact + RE, re);
    if (im)
        fmpq_set(root->exact + IM, im);
}

/*
 * A disc that meets the real axis has its mirror image within its fence, which holds one root. So
 * for real coefficients that root is its own conjugate. The roots below the axis mirror those
 * above.
 */
static void add_discs(const Search *search, const Disc *discs, slong count, bool real)
{
    Roots *roots = search->roots;
    for (const Disc *disc = discs; disc < discs + count; disc++) {
        arf_srcptr height = arb_midref(acb_imagref(disc->center));
        const bool on_axis = real && arf_cmpabs_mag(height, disc->radius) <= 0;
        if (real && !on_axis && arf_sgn(height) < 0)
            continue;
        for (int mirrored = 0; mirrored <= (real && !on_axis); mirrored++) {
            Root *root = add_root(search, roots->piece_count - 1);
            disc_set(&root->disc, disc);
            if (mirrored)
                acb_conj(root->disc.center, root->disc.center);
            disc_set(&root->fence, &root->disc);
            mag_mul_ui_lower(root->fence.radius, root->fence.radius, FENCE_FACTOR);
            root->conjugate = mirrored ? roots->all_count - 2 : -1;
            root->known[IM] = on_axis;
            if (on_axis)
                arb_zero(acb_imagref(root->disc.center));
        }
    }
}

/* The discs are apart, so just one of them holds each rational root. */
static void mark_rational(const Roots *roots, const Piece *piece, const fmpq *values, slong count)
{
    acb_t ball;
    acb_init(ball);
    for (Root *root = roots->all + piece->first; root < roots->all + roots->all_count; root++) {
        disc_get_ball(ball, &root->disc);
        for (slong k = 0; k < count && root_is_real(root) && !root->known[RE]; k++) {
            root->known[RE] = arb_contains_fmpq(acb_realref(ball), values + k);
            if (root->known[RE])
                fmpq_set(root->exact + RE, values + k);
        }
    }
    acb_clear(ball);
}

static Piece *add_piece(const Search *search)
{
    Roots *roots = search->roots;
    RESERVE(roots->pieces, roots->piece_capacity, roots->piece_count + 1);
    Piece *piece = roots->pieces + roots->piece_count++;
    const RootMethod *method = search->request->method;
    *piece = (Piece){.method = method, .first = roots->all_count, .real_only = method->choose};
    return piece;
}

static bool seeks_real_alone(const RootRequest *request, slong degree)
{
    return request->real_only && !request->by_all_roots && request->method == root_methods &&
           degree >= MIN_REAL_SEARCH_DEGREE;
}

/* False if it takes all the roots to find the real ones. */
static bool add_real_alone(const Search *search, Piece *piece, Disc *discs)
{
    const slong found = isolate_real_roots(discs, &piece->p);
    if (found < 0)
        return false;
    add_discs(search, discs, found, true);
    piece->count = found;
    piece->real_only = true;
    return true;
}

static bool require_isolated(bool isolated, Fault *fault)
{
    return isolated || FAIL(fault, FAULT_NO_CONVERGENCE,
                            "the iteration did not isolate the roots; please report this input");
}

/* Under `auto` the discs are isolated already; a named method finds them anew. */
static bool add_by_method(const Search *search, Piece *piece, Disc *discs, bool real)
{
    const RootRequest *request = search->request;
    const RootMethod *method = request->method;
    const slong degree = piece->p.value.degree;
    slong found = degree;
    bool done = true;
    if (method->choose) {
        found = real ? brackets_find(discs, &piece->p, request) : 0;
        done = found == degree || request->real_only ||
               FAIL(search->fault, FAULT_UNSUPPORTED,
                    "%s finds only real roots, and there are others; add --real", method->name);
    } else if (method->approximate) {
        done = approximate_and_prove(discs, &piece->p, request, search->fault);
    }
    if (done)
        add_discs(search, discs, found, real);
    piece->count = search->roots->all_count - piece->first;
    return done;
}

static bool solve_piece(const Search *search, const fmpz_poly_t re, const fmpz_poly_t im,
                        const fmpq *rational, slong rational_count)
{
    Piece *piece = add_piece(search);
    evaluator_init(&piece->p, re, im);
    Disc *discs = discs_new(piece->p.value.degree);
    const bool done = (seeks_real_alone(search->request, piece->p.value.degree) &&
                       add_real_alone(search, piece, discs)) ||
                      ((piece->method->choose || piece->method->approximate ||
                        require_isolated(isolate_roots(discs, &piece->p), search->fault)) &&
                       add_by_method(search, piece, discs, im->length == 0));
    if (done)
        mark_rational(search->roots, piece, rational, rational_count);
    discs_free(discs, piece->p.value.degree);
    return done;
}

static bool solve_irrational(const Search *search, const Poly *f)
{
    const RootMethod *method = search->request->method;
    const bool real = ring_is_real(f->ring);
    if (!real && (method->real_coefficients || method->choose))
        return FAIL(search->fault, FAULT_UNSUPPORTED,
                    "%s needs real coefficients; use --method aberth", method->name);
    Piece *piece = add_piece(search);
    Disc *discs = discs_new(poly_degree(f));
    step_add(search->request->steps, "round",
             "Some coefficients are irrational. The iteration takes them to as many digits as keep "
             "the roots apart, and each proof allows for what that leaves out.");
    bool done = false;
    if (real && seeks_real_alone(search->request, poly_degree(f))) {
        evaluator_init_rounded(&piece->p, f, FIRST_ROUNDING_BITS);
        done = add_real_alone(search, piece, discs);
        if (!done)
            evaluator_clear(&piece->p);
    }
    done =
        done || (require_isolated(isolate_irrational(discs, &piece->p, f, method->choose != NULL),
                                  search->fault) &&
                 add_by_method(search, piece, discs, real));
    bool may_be_real = false;
    for (slong k = 0; k < poly_degree(f) && done && !real; k++)
        may_be_real |=
            arf_cmpabs_mag(arb_midref(acb_imagref(discs[k].center)), discs[k].radius) <= 0;
    if (may_be_real)
        roots_settle_line(search->roots, search->roots->piece_count - 1, IM, &(fmpq){0, 1});
    discs_free(discs, poly_degree(f));
    return done;
}

static bool solve_real(const Search *search, fmpz_poly_t f)
{
    const RootMethod *method = search->request->method;
    const slong degree = fmpz_poly_degree(f);
    fmpq *rational = vector_new(&ring_rationals, degree);
    fmpz_poly_t rest, zero;
    fmpz_poly_init(rest);
    fmpz_poly_init(zero);
    fmpz_poly_set(rest, f);
    slong count = take_rational_roots(rational, rest), terms = 0;
    for (slong k = 0; k <= degree; k++)
        terms += !fmpz_is_zero(f->coeffs + k);
    /* A named method must find them all itself, and a sparse polynomial is better left so. */
    if (!method->approximate && !method->choose &&
        !integer_poly_is_sparse(&(IntegerPoly){.degree = degree, .terms = terms})) {
        for (; count > 0; count--)
            add_exact(search, rational + count - 1, NULL);
        fmpz_poly_swap(f, rest);
    }
    const bool done = f->length < 2 || solve_piece(search, f, zero, rational, count);
    vector_free(&ring_rationals, rational, degree);
    fmpz_poly_clear(rest);
    fmpz_poly_clear(zero);
    return done;
}

/* What is left of a complex polynomial when its real factor is gone has no real root. */
static bool solve_complex(const Search *search, fmpz_poly_t re, fmpz_poly_t im)
{
    const RootRequest *request = search->request;
    const slong degree = FLINT_MAX(re->length, im->length) - 1;
    if (degree < 1 || request->real_only)
        return true;
    if (request->method->real_coefficients)
        return FAIL(search->fault, FAULT_UNSUPPORTED,
                    "%s needs real coefficients; use --method aberth", request->method->name);
    if (degree > 1 || request->method != root_methods)
        return solve_piece(search, re, im, NULL, 0);
    Poly linear;
    poly_init(&linear, &ring_gaussians);
    poly_set_integer_parts(&linear, re, im);
    poly_normalize(&linear, &linear);
    poly_neg(&linear, &linear);
    const Gaussian *root = poly_at(&linear, 0);
    add_exact(search, &root->re, &root->im);
    poly_clear(&linear);
    return true;
}

static bool solve_factor(const Search *search, Poly *f)
{
    const RootRequest *request = search->request;
    fmpz_poly_t re, im, real;
    fmpz_poly_init(re);
    fmpz_poly_init(im);
    fmpz_poly_init(real);
    Node *step = step_add(request->steps, "factor",
                          "The roots of this square-free factor have multiplicity %ld.",
                          search->multiplicity);
    node_put_poly(step, "polynomial", f, request->variable);
    const bool irrational = !ring_is_within_gaussians(f->ring);
    if (irrational) {
        take_rational_factor(real, f);
    } else {
        poly_get_integer_parts(re, im, f);
        fmpz_poly_gcd(real, re, im);
        fmpz_poly_div(re, re, real);
        fmpz_poly_div(im, im, real);
    }
    if (fmpz_is_zero(real->coeffs)) {
        step_add(request->steps, "zero", "The constant term is 0, so 0 is a root; divide it out.");
        add_exact(search, &(fmpq){0, 1}, NULL);
        fmpz_poly_shift_right(real, real, 1);
    }
    const bool done =
        (real->length < 2 || solve_real(search, real)) &&
        (irrational ? f->length < 2 || solve_irrational(search, f) : solve_complex(search, re, im));
    fmpz_poly_clear(re);
    fmpz_poly_clear(im);
    fmpz_poly_clear(real);
    return done;
}

void factor_init_univariate(Poly *out, const Factors *factors, slong index)
{
    const Ring *ring = factors->ring;
    if (ring->kind == RING_SYMBOLIC) {
        const char *variable = ring_first_parameter(ring);
        poly_init(out, ring_without_variable(ring, variable));
        poly_collect(out, variable, ring, factors->items[index].value);
    } else {
        poly_init_set(out, &factors->items[index].value->poly);
    }
    if (ring_is_within_gaussians(out->ring))
        return;
    Poly cleared;
    Element multiplier;
    elem_init(ring_integral(out->ring), multiplier);
    poly_init_cleared(&cleared, multiplier, out);
    elem_clear(cleared.ring, multiplier);
    poly_primitive(&cleared, &cleared);
    poly_change_ring(&cleared, ring_narrowed(cleared.ring, cleared.coeffs, cleared.length));
    poly_swap(out, &cleared);
    poly_clear(&cleared);
}

bool roots_init(Roots *roots, const Factors *factors, const RootRequest *request, Fault *fault)
{
    Poly *polys = NEW(Poly, factors->count);
    double degree = 0;
    *roots = (Roots){0};
    for (slong k = 0; k < factors->count; k++) {
        factor_init_univariate(polys + k, factors, k);
        degree += (double)poly_degree(polys + k);
    }
    bool done = require_memory(degree * (2.0 * sizeof(Root) + 6 * (double)request->digits),
                               "the roots", fault);
    for (slong k = 0; k < factors->count; k++) {
        done = done &&
               (polys[k].length < 2 ||
                solve_factor(&(Search){roots, request, k, factors->items[k].multiplicity, fault},
                             polys + k));
        poly_clear(polys + k);
    }
    flint_free(polys);
    if (!done)
        return false;
    roots_list(roots, request);
    return roots_require_sound(roots, fault);
}

void roots_clear(Roots *roots)
{
    for (Piece *piece = roots->pieces; piece < roots->pieces + roots->piece_count; piece++) {
        evaluator_clear(&piece->p);
        for (slong k = 0; k < piece->line_count; k++)
            fmpq_clear(&piece->lines[k].value);
        flint_free(piece->lines);
    }
    for (Root *root = roots->all; root < roots->all + roots->all_count; root++) {
        for (int part = RE; part <= IM; part++) {
            Disc *disc = part == RE ? &root->disc : &root->fence;
            acb_clear(disc->center);
            mag_clear(disc->radius);
            fmpq_clear(root->exact + part);
            decimal_clear(root->printed + part);
            decimal_clear(root->fine + part);
        }
        flint_free(root->fault);
    }
    flint_free(roots->pieces);
    flint_free(roots->all);
    flint_free(roots->listed);
    *roots = (Roots){0};
}

void root_put_parts(Node *object, const Decimal *parts)
{
    node_put_decimal(object, "re", parts + RE);
    node_put_decimal(object, "im", parts + IM);
}
