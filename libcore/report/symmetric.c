/* What the coefficients say of the roots: symmetric functions, and the signs of the real parts. */
#include "symmetric/symmetric.h"
#include "report/roots.h"
#include "roots/hurwitz.h"
#include "roots/real.h"

bool report_power_sums(const Report *report, const Poly *f, slong count)
{
    void *sums = vector_new(f->ring, count);
    const bool done = power_sums(sums, f, count, report->steps, report->fault);
    if (done)
        node_put_vector(report->result, "power_sums", f->ring, sums, count);
    vector_free(f->ring, sums, count);
    return done;
}

bool report_symmetric(const Report *report, const Poly *f, const Matrix *expression)
{
    Matrix elementary, value;
    const bool done =
        symmetric_reduce(&elementary, &value, expression, f, report->steps, report->fault);
    if (done) {
        node_put_element(report->result, "elementary", elementary.ring, elementary.entries);
        node_put_element(report->result, "value", value.ring, value.entries);
    }
    matrix_clear(&elementary);
    matrix_clear(&value);
    return done;
}

bool report_hurwitz(const Report *report, const Poly *f)
{
    const double length = (double)f->length;
    if (!poly_is_real(f))
        return FAIL(report->fault, FAULT_UNSUPPORTED,
                    "--hurwitz needs real coefficients; complex roots are counted by --count");
    /* The minor of order k is about k coefficients long, and so is each entry of its row. */
    if (!require_memory(length * poly_bits(f) / 16, "the conditions", report->fault) ||
        !steps_require_room(report->steps, length * length, report->fault))
        return false;
    void *conditions = vector_new(f->ring, f->length);
    const slong count = hurwitz_conditions(conditions, f, report->steps);
    node_put_vector(report->result, "conditions", f->ring, conditions, count);
    vector_free(f->ring, conditions, f->length);
    return true;
}
