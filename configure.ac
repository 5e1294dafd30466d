AC_PREREQ([2.69])
AC_INIT([algpipe], [0.1.0])
AC_CONFIG_SRCDIR([cmd/det.c])
AC_CONFIG_AUX_DIR([.build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign no-define subdir-objects no-dist-gzip dist-xz tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_SED
AC_CHECK_SIZEOF([long])
AS_IF([test "$ac_cv_sizeof_long" != 8], [AC_MSG_ERROR([algpipe needs a 64-bit system])])

dnl ALGPIPE_MISSING(NAME, DEBIAN-PACKAGE)
AC_DEFUN([ALGPIPE_MISSING], [AC_MSG_ERROR([$1 is missing; on Debian 12 or later, install $2])])

AC_SEARCH_LIBS([log2], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])

# What the code needs beyond C11 and POSIX.1-2008. It uses Linux's own calls only where they exist.
AC_DEFUN([ALGPIPE_LACKING], [AC_MSG_ERROR([algpipe needs $1, which this system lacks])])
m4_foreach_w([name], [memmem strsep],
  [AC_CHECK_FUNC(name, [], [ALGPIPE_LACKING(name)])
])
m4_foreach_w([name], [MAP_ANONYMOUS _SC_NPROCESSORS_ONLN _SC_PHYS_PAGES],
  [AC_CHECK_DECL(name, [], [ALGPIPE_LACKING(name)], [[#include <sys/mman.h>
#include <unistd.h>]])
])
AC_CHECK_DECL([malloc_usable_size], [],
  [AC_CHECK_DECL([malloc_size], [], [ALGPIPE_LACKING([malloc_usable_size in <malloc.h>])],
                 [[#include <malloc/malloc.h>]])],
  [[#include <malloc.h>]])
AC_CACHE_CHECK([for vector types], [algpipe_cv_vectors],
  [AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[typedef double Pair __attribute__((vector_size(16)));]],
                                      [[Pair x = {0, 1}; return (x * x)[0] > 0;]])],
                     [algpipe_cv_vectors=yes], [algpipe_cv_vectors=no])])
AS_IF([test "$algpipe_cv_vectors" = no], [ALGPIPE_LACKING([the vector types of GCC or Clang])])

AC_CHECK_HEADER([gmp.h], [], [ALGPIPE_MISSING([GMP], [libgmp-dev])])
AC_SEARCH_LIBS([__gmpz_init], [gmp], [], [ALGPIPE_MISSING([GMP], [libgmp-dev])])
AC_CHECK_HEADER([jansson.h], [], [ALGPIPE_MISSING([jansson], [libjansson-dev])])
AC_SEARCH_LIBS([json_loadb], [jansson], [], [ALGPIPE_MISSING([jansson], [libjansson-dev])])
AC_CHECK_HEADER([flint/nmod.h], [], [ALGPIPE_MISSING([FLINT 2.9 or later], [libflint-dev])])
AC_SEARCH_LIBS([fmpz_mod_mpoly_factor], [flint], [],
               [ALGPIPE_MISSING([FLINT 2.9 or later], [libflint-dev])])

# FLINT 3 includes Arb; beside FLINT 2.9 it is a library of its own.
AC_CHECK_HEADER([flint/acb.h], [],
                [AC_CHECK_HEADER([acb.h], [], [ALGPIPE_MISSING([Arb], [libflint-arb-dev])])])
AC_SEARCH_LIBS([acb_poly_evaluate], [flint-arb arb], [], [ALGPIPE_MISSING([Arb], [libflint-arb-dev])])

AC_CACHE_CHECK([for x86-64], [algpipe_cv_x86],
  [AC_COMPILE_IFELSE([AC_LANG_PROGRAM([[#ifndef __x86_64__
#error another processor
#endif]])], [algpipe_cv_x86=yes], [algpipe_cv_x86=no])])
AS_IF([test "$algpipe_cv_x86" = yes],
      [AC_DEFINE([HAVE_X86_KERNELS], [1], [Define to build the AVX2 and AVX-512 kernels.])])
AM_CONDITIONAL([X86_KERNELS], [test "$algpipe_cv_x86" = yes])
AM_CONDITIONAL([NATIVE], [test "$cross_compiling" != yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
