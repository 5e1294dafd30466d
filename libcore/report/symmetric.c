/* Symmetric functions of the roots. */
#include "symmetric/symmetric.h"
#include "report/roots.h"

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
