#include "roots/multipole.h"

#include "base/parallel.h"

#include "base/complex_double.h"

#include <math.h>

/* A leaf's points cost about as much as a few multipoles. */
enum { LEAF_POINTS = 32 };

/*
 * A multipole serves from so many radii away, with an error under 2^-10 of its sum. An error e in
 * Aberth's sum leaves e·d² of a distance d to the root, so the iteration still converges fast.
 */
#define FAR_RADII 2.5

typedef struct {
    Multipoles *tree;
    slong cell, first, count;
} Branch;

void multipoles_init(Multipoles *tree, slong count)
{
    *tree = (Multipoles){points_new(count), NEW(slong, count), count,
                         NEW(KernelMultipole, 4 * (count / LEAF_POINTS + 1))};
    for (slong k = 0; k < count; k++)
        tree->order[k] = k;
}

void multipoles_clear(Multipoles *tree)
{
    points_free(tree->points);
    flint_free(tree->order);
    flint_free(tree->cells);
}

static void swap_points(Multipoles *tree, slong i, slong j)
{
    const double re = tree->points.re[i], im = tree->points.im[i];
    const slong index = tree->order[i];
    tree->points.re[i] = tree->points.re[j];
    tree->points.im[i] = tree->points.im[j];
    tree->order[i] = tree->order[j];
    tree->points.re[j] = re;
    tree->points.im[j] = im;
    tree->order[j] = index;
}

/* Hoare's selection: the lower half of the keys goes first. */
static void split_at_median(const Branch *branch, const double *keys)
{
    const slong middle = branch->first + branch->count / 2;
    for (slong low = branch->first, high = low + branch->count - 1; low < high;) {
        const double pivot = keys[middle];
        slong i = low, j = high;
        while (i <= j) {
            while (keys[i] < pivot)
                i++;
            while (keys[j] > pivot)
                j--;
            if (i <= j)
                swap_points(branch->tree, i++, j--);
        }
        low = j < middle ? i : low;
        high = middle < i ? j : high;
    }
}

/* Gives half the distance from the least to the greatest. */
static double find_middle(double *middle, const double *values, slong count)
{
    double least = values[0], most = values[0];
    for (slong k = 1; k < count; k++) {
        least = values[k] < least ? values[k] : least;
        most = values[k] > most ? values[k] : most;
    }
    *middle = (least + most) / 2;
    return (most - least) / 2;
}

static void add_point(KernelMultipole *cell, double re, double im)
{
    const double complex offset = CMPLX(re - cell->re, im - cell->im) / cell->radius;
    double complex power = 1;
    for (int m = 0; m < KERNEL_MOMENTS; m++) {
        cell->moments[m][0] += creal(power);
        cell->moments[m][1] += cimag(power);
        power *= offset;
    }
}

/* The moments about the new centre follow by the binomial theorem, as in Pascal's triangle. */
static void add_half(KernelMultipole *cell, const KernelMultipole *half)
{
    const double complex offset = CMPLX(half->re - cell->re, half->im - cell->im) / cell->radius;
    double complex moments[KERNEL_MOMENTS];
    double scale = 1;
    for (int m = 0; m < KERNEL_MOMENTS; m++) {
        moments[m] = CMPLX(half->moments[m][0], half->moments[m][1]) * scale;
        scale *= half->radius / cell->radius;
    }
    for (int done = 0; done < KERNEL_MOMENTS; done++) {
        cell->moments[done][0] += creal(moments[done]);
        cell->moments[done][1] += cimag(moments[done]);
        for (int m = KERNEL_MOMENTS - 1; m > done; m--)
            moments[m] += offset * moments[m - 1];
    }
}

static void build_branch(void *context, slong index)
{
    const Branch *branch = (Branch *)context + index;
    Multipoles *tree = branch->tree;
    const slong first = branch->first, count = branch->count;
    KernelMultipole *cell = tree->cells + branch->cell;
    *cell = (KernelMultipole){0};
    const double width = find_middle(&cell->re, tree->points.re + first, count),
                 height = find_middle(&cell->im, tree->points.im + first, count);
    cell->radius = fmax(hypot(width, height), DBL_MIN);
    if (count <= LEAF_POINTS) {
        for (slong k = first; k < first + count; k++)
            add_point(cell, tree->points.re[k], tree->points.im[k]);
        return;
    }
    Branch halves[2] = {{tree, 2 * branch->cell, first, count / 2},
                        {tree, 2 * branch->cell + 1, first + count / 2, count - count / 2}};
    split_at_median(branch, width > height ? tree->points.re : tree->points.im);
    parallel_for_work(2, build_branch, halves, 200 * (double)count);
    add_half(cell, tree->cells + halves[0].cell);
    add_half(cell, tree->cells + halves[1].cell);
}

/* The last order is nearly right, which makes the selections quick. */
void multipoles_build(Multipoles *tree, Points points)
{
    for (slong k = 0; k < tree->count; k++) {
        tree->points.re[k] = points.re[tree->order[k]];
        tree->points.im[k] = points.im[tree->order[k]];
    }
    build_branch(&(Branch){tree, 1, 0, tree->count}, 0);
}

static void add_branch(Points out, const Multipoles *tree, Points at, slong cell, slong first,
                       slong count)
{
    const KernelMultipole *multipole = tree->cells + cell;
    if (kernel()->add_multipole(out, at, POINT_GROUP, multipole, FAR_RADII * multipole->radius))
        return;
    if (count > LEAF_POINTS) {
        add_branch(out, tree, at, 2 * cell, first, count / 2);
        add_branch(out, tree, at, 2 * cell + 1, first + count / 2, count - count / 2);
        return;
    }
    double re[POINT_GROUP], im[POINT_GROUP];
    kernel()->repulsion((Points){re, im}, at, POINT_GROUP,
                        (Points){tree->points.re + first, tree->points.im + first}, count);
    for (slong k = 0; k < POINT_GROUP; k++) {
        out.re[k] += re[k];
        out.im[k] += im[k];
    }
}

void multipoles_sum(Points out, const Multipoles *tree, Points at)
{
    for (slong k = 0; k < POINT_GROUP; k++)
        out.re[k] = out.im[k] = 0;
    add_branch(out, tree, at, 1, 0, tree->count);
}
