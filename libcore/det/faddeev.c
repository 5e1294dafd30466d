/* The determinant as the last coefficient of Faddeev's recurrence. */
#include "charpoly/charpoly.h"
#include "det/det.h"

bool det_faddeev(void *det, const Matrix *a, Node *steps, Fault *fault)
{
    Poly charpoly;
    poly_init(&charpoly, a->ring);
    const bool done = charpoly_faddeev(&charpoly, a, "", steps, fault);
    poly_coefficient(det, &charpoly, 0);
    if (a->rows % 2 == 1)
        elem_neg(a->ring, det, det);
    node_put_element(
        step_add(steps, "finish", "The determinant is the last coefficient%s.",
                 a->rows % 2 == 1 ? ", with its sign changed because the size is odd" : ""),
        "det", a->ring, det);
    poly_clear(&charpoly);
    return done;
}
