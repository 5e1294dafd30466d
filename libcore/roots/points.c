/* The points that the iterations move, and where they start. */
#include "roots/isolate.h"

#include <math.h>

Points points_new(slong count)
{
    const slong padded = count + POINT_GROUP;
    double *storage = NEW(double, 2 * padded);
    return (Points){storage, storage + padded};
}

void points_free(Points points)
{
    flint_free(points.re);
}

void starting_points(acb_ptr points, const double *log_sizes, slong degree)
{
    slong *hull = NEW(slong, degree + 1), corners = 0;
    for (slong k = 0; k <= degree; k++) {
        if (!isfinite(log_sizes[k]))
            continue;
        for (; corners > 1; corners--) {
            const slong a = hull[corners - 2], b = hull[corners - 1];
            if ((log_sizes[b] - log_sizes[a]) * (double)(k - a) >
                (log_sizes[k] - log_sizes[a]) * (double)(b - a) + 1e-3)
                break;
        }
        hull[corners++] = k;
    }
    for (slong edge = 0; edge + 1 < corners; edge++) {
        const slong first = hull[edge], count = hull[edge + 1] - first;
        const double log_radius = (log_sizes[first] - log_sizes[first + count]) / (double)count;
        const double scale = exp2(log_radius - floor(log_radius));
        /* Each circle is turned by the golden angle, so no symmetry of the polynomial traps the
         * points. */
        for (slong k = 0; k < count; k++) {
            const double angle =
                2 * M_PI * (double)k / (double)count + 0.7 + 2.399963 * (double)edge;
            acb_set_d_d(points + first + k, scale * cos(angle), scale * sin(angle));
            acb_mul_2exp_si(points + first + k, points + first + k, (slong)floor(log_radius));
        }
    }
    flint_free(hull);
}
