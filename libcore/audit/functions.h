/* The checks of exp(t·A) and A^n. */
#ifndef ALGPIPE_AUDIT_FUNCTIONS_H
#define ALGPIPE_AUDIT_FUNCTIONS_H

#include "audit/spectrum.h"
#include "jordan/functions/functions.h"

/* `matrix` and what goes with it. `a` is as function_prepare left it. */
bool audit_function(Audit *audit, const Node *object, const Matrix *a, const Function *function,
                    bool numeric);

/* Whether the printed entries, by rows, are the function. A power starts at `valid_from`. */
bool formulas_hold_in_balls(const Node *rows, Node **entries, Spectrum *spectrum,
                            const Function *function, slong valid_from);
bool formulas_hold_modulo(Node **entries, const Spectrum *spectrum, const Function *function,
                          slong valid_from);

#endif
