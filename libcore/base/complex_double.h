/* <complex.h>, with the CMPLX that glibc 2.36 hides from Clang. It defines I, so it comes last. */
#ifndef ALGPIPE_BASE_COMPLEX_DOUBLE_H
#define ALGPIPE_BASE_COMPLEX_DOUBLE_H

#include <complex.h>

#ifndef CMPLX
#define CMPLX(re, im) __builtin_complex((double)(re), (double)(im))
#endif

#endif
