AM_CPPFLAGS = -I$(srcdir)/libcore
# The error bounds of the kernel count each rounding, so the compiler must not fuse operations.
AM_CFLAGS = -std=c11 -pthread -ffp-contract=off -fno-math-errno -ftree-vectorize

# CFLAGS come after those, and may be given to make as well as to configure.
BUILT_SOURCES = check-arithmetic
.PHONY: check-arithmetic
check-arithmetic:
	@$(SHELL) $(srcdir)/scripts/check-arithmetic $(COMPILE) $(LDFLAGS)

bin_PROGRAMS = bin/det bin/charpoly bin/prs bin/sqfree bin/smith bin/jordan bin/polyroots
bin_det_SOURCES = cmd/det.c
bin_charpoly_SOURCES = cmd/charpoly.c
bin_prs_SOURCES = cmd/prs.c
bin_sqfree_SOURCES = cmd/sqfree.c
bin_smith_SOURCES = cmd/smith.c
bin_jordan_SOURCES = cmd/jordan.c
bin_polyroots_SOURCES = cmd/polyroots.c

noinst_LIBRARIES = libcore.a
LDADD = $(noinst_LIBRARIES)

# Only these two files get wider instructions; the choice among them is made at run time.
if X86_KERNELS
noinst_LIBRARIES += libavx2.a libavx512.a
libavx2_a_SOURCES = libcore/kernel/form_avx2.c
libavx2_a_CFLAGS = $(AM_CFLAGS) -mavx2 -mfma
libavx512_a_SOURCES = libcore/kernel/form_avx512.c
libavx512_a_CFLAGS = $(AM_CFLAGS) -mavx512f -mfma
endif

dist_man_MANS = \
	man/det.1 man/charpoly.1 man/prs.1 man/sqfree.1 man/smith.1 man/jordan.1 man/polyroots.1 \
	man/algpipe-formats.5 man/algpipe.7 man/algpipe-internals.7

EXTRA_DIST = .clang-format .clang-tidy .ci/run \
	scripts/run scripts/test scripts/lint scripts/fuzz scripts/bench scripts/setup.sh \
	scripts/check-arithmetic scripts/test-aarch64 tests/make-input \
	scripts/benchmark/compare.py scripts/benchmark/inputs.py scripts/benchmark/programs.py \
	scripts/prints scripts/printing/check.py scripts/printing/libraries.py \
	scripts/printing/systems.py scripts/printing/values.py \
	scripts/benchmark/linbox.cpp scripts/benchmark/fields.cpp \
	tests/run tests/golden tests/data tests/stand-ins

# Each installed tool prints its own completions, so they carry the name that it was given.
bash_completions = $(datadir)/bash-completion/completions
zsh_completions = $(datadir)/zsh/site-functions
installed_names = `for tool in $(bin_PROGRAMS); do basename $$tool; done | $(SED) '$(transform)'`

if NATIVE
install-exec-hook:
	$(MKDIR_P) "$(DESTDIR)$(bash_completions)" "$(DESTDIR)$(zsh_completions)"
	set -e; for name in $(installed_names); do \
	  "$(DESTDIR)$(bindir)/$$name" --completion bash >"$(DESTDIR)$(bash_completions)/$$name"; \
	  "$(DESTDIR)$(bindir)/$$name" --completion zsh >"$(DESTDIR)$(zsh_completions)/_$$name"; \
	done
endif

uninstall-local:
	for name in $(installed_names); do \
	  rm -f "$(DESTDIR)$(bash_completions)/$$name" "$(DESTDIR)$(zsh_completions)/_$$name"; \
	done

check_PROGRAMS = tests/unit/unit \
	tests/corrupt/det tests/corrupt/charpoly tests/corrupt/prs tests/corrupt/sqfree \
	tests/corrupt/smith tests/corrupt/jordan tests/corrupt/polyroots

# Each tool again, with a main loop that tests --verify on corrupted results.
corrupting = $(AM_CPPFLAGS) -Dtool_main=corrupting_main
tests_corrupt_det_SOURCES = cmd/det.c tests/corrupt/main.c
tests_corrupt_det_CPPFLAGS = $(corrupting)
tests_corrupt_charpoly_SOURCES = cmd/charpoly.c tests/corrupt/main.c
tests_corrupt_charpoly_CPPFLAGS = $(corrupting)
tests_corrupt_prs_SOURCES = cmd/prs.c tests/corrupt/main.c
tests_corrupt_prs_CPPFLAGS = $(corrupting)
tests_corrupt_sqfree_SOURCES = cmd/sqfree.c tests/corrupt/main.c
tests_corrupt_sqfree_CPPFLAGS = $(corrupting)
tests_corrupt_smith_SOURCES = cmd/smith.c tests/corrupt/main.c
tests_corrupt_smith_CPPFLAGS = $(corrupting)
tests_corrupt_jordan_SOURCES = cmd/jordan.c tests/corrupt/main.c
tests_corrupt_jordan_CPPFLAGS = $(corrupting)
tests_corrupt_polyroots_SOURCES = cmd/polyroots.c tests/corrupt/main.c
tests_corrupt_polyroots_CPPFLAGS = $(corrupting)

test-programs: $(check_PROGRAMS)
.PHONY: test-programs

check-local: $(check_PROGRAMS)
	$(srcdir)/tests/run .

# scripts/fuzz and scripts/bench build these.
EXTRA_PROGRAMS = tests/fuzz/readers peers/flint peers/peak
peers_flint_SOURCES = scripts/benchmark/flint.c
peers_peak_SOURCES = scripts/benchmark/peak.c
tests_fuzz_readers_SOURCES = tests/fuzz/readers.c
tests_fuzz_readers_LDFLAGS = -fsanitize=fuzzer

tests_unit_unit_SOURCES = \
	tests/unit/batches.c \
	tests/unit/charpoly.c \
	tests/unit/check.h \
	tests/unit/det.c \
	tests/unit/inexact.c \
	tests/unit/jordan.c \
	tests/unit/kernel.c \
	tests/unit/large_roots.c \
	tests/unit/main.c \
	tests/unit/minors.c \
	tests/unit/prs.c \
	tests/unit/radicals.c \
	tests/unit/rings.c \
	tests/unit/roots.c \
	tests/unit/samples.c \
	tests/unit/samples.h \
	tests/unit/shapes.c \
	tests/unit/shapes.h \
	tests/unit/shortcuts.c \
	tests/unit/smith.c \
	tests/unit/smith_linear.c \
	tests/unit/smith_parameters.c \
	tests/unit/smith_routes.c \
	tests/unit/smith_tests.h \
	tests/unit/sparse.c \
	tests/unit/sqfree.c \
	tests/unit/text.c \
	tests/unit/towers.c \
	tests/unit/towers.h

libcore_a_SOURCES = \
	libcore/adjoin/adjoin.c \
	libcore/adjoin/adjoin.h \
	libcore/adjoin/angles.c \
	libcore/adjoin/named.c \
	libcore/adjoin/radicals.c \
	libcore/audit/assumptions.c \
	libcore/audit/assumptions.h \
	libcore/audit/audit.c \
	libcore/audit/audit.h \
	libcore/audit/closed_forms.c \
	libcore/audit/eigenvectors.c \
	libcore/audit/forms.c \
	libcore/audit/formulas.c \
	libcore/audit/formulas.h \
	libcore/audit/fractions.c \
	libcore/audit/functions.c \
	libcore/audit/functions.h \
	libcore/audit/generic_roots.c \
	libcore/audit/generic_spectrum.c \
	libcore/audit/linear.c \
	libcore/audit/linear.h \
	libcore/audit/matrices.c \
	libcore/audit/modular_powers.c \
	libcore/audit/modular_roots.c \
	libcore/audit/points.c \
	libcore/audit/points.h \
	libcore/audit/poles.c \
	libcore/audit/polynomials.c \
	libcore/audit/polynomials.h \
	libcore/audit/polyroots.h \
	libcore/audit/root_count.c \
	libcore/audit/root_extras.c \
	libcore/audit/roots.c \
	libcore/audit/spectrum.c \
	libcore/audit/spectrum.h \
	libcore/audit/substitutions.c \
	libcore/base/buffer.c \
	libcore/base/buffer.h \
	libcore/base/cgroup.c \
	libcore/base/cgroup.h \
	libcore/base/complex_double.h \
	libcore/base/fault.c \
	libcore/base/fault.h \
	libcore/base/memory.c \
	libcore/base/memory.h \
	libcore/base/parallel.c \
	libcore/base/parallel.h \
	libcore/base/random.h \
	libcore/base/span.c \
	libcore/base/span.h \
	libcore/charpoly/adjugate.c \
	libcore/charpoly/berkowitz.c \
	libcore/charpoly/charpoly.c \
	libcore/charpoly/charpoly.h \
	libcore/charpoly/faddeev.c \
	libcore/charpoly/hessenberg.c \
	libcore/charpoly/modular.c \
	libcore/charpoly/primary.c \
	libcore/charpoly/primary.h \
	libcore/charpoly/sparse.c \
	libcore/charpoly/verify.c \
	libcore/compat.h \
	libcore/det/band.c \
	libcore/det/band.h \
	libcore/det/band_order.c \
	libcore/det/condense.c \
	libcore/det/det.c \
	libcore/det/det.h \
	libcore/det/echelon_by_coordinates.c \
	libcore/det/echelon_by_cramer.c \
	libcore/det/echelon_by_primes.c \
	libcore/det/embeddings.c \
	libcore/det/faddeev.c \
	libcore/det/fraction_free.c \
	libcore/det/fraction_free.h \
	libcore/det/gauss.c \
	libcore/det/generic.c \
	libcore/det/generic.h \
	libcore/det/integer.c \
	libcore/det/interpolation.c \
	libcore/det/laplace.c \
	libcore/det/lopsided.c \
	libcore/det/modular.c \
	libcore/det/modular.h \
	libcore/det/pivot.c \
	libcore/det/planned.c \
	libcore/det/quantity.c \
	libcore/det/rank.c \
	libcore/det/rank_embedded.c \
	libcore/det/ranks.c \
	libcore/det/ranks.h \
	libcore/det/reductions.c \
	libcore/det/reductions.h \
	libcore/det/verify.c \
	libcore/factor/assumptions.c \
	libcore/factor/assumptions.h \
	libcore/factor/congruence.c \
	libcore/factor/congruence.h \
	libcore/factor/congruence_list.c \
	libcore/factor/degrees.c \
	libcore/factor/factor.h \
	libcore/factor/finite_roots.c \
	libcore/factor/finite_roots.h \
	libcore/factor/irreducible.c \
	libcore/factor/modulus.c \
	libcore/factor/multivariate.c \
	libcore/factor/norms.c \
	libcore/factor/parameters.c \
	libcore/factor/parameters.h \
	libcore/factor/verify.c \
	libcore/factor/whole.c \
	libcore/factor/whole.h \
	libcore/filter/answer.c \
	libcore/filter/answer.h \
	libcore/filter/help.c \
	libcore/filter/input.c \
	libcore/filter/input.h \
	libcore/filter/job_report.h \
	libcore/filter/loop.c \
	libcore/filter/option_values.c \
	libcore/filter/options.c \
	libcore/filter/options.h \
	libcore/filter/questions.c \
	libcore/filter/questions.h \
	libcore/filter/statement.c \
	libcore/filter/statement.h \
	libcore/filter/terminal.c \
	libcore/filter/terminal.h \
	libcore/filter/tool.h \
	libcore/filter/unpack.c \
	libcore/filter/unpack.h \
	libcore/filter/worker.c \
	libcore/filter/worker.h \
	libcore/formulas/formula.c \
	libcore/formulas/formula.h \
	libcore/formulas/formula_text.c \
	libcore/formulas/generic.c \
	libcore/formulas/generic.h \
	libcore/formulas/radicals.c \
	libcore/formulas/radicals.h \
	libcore/formulas/radicands.c \
	libcore/formulas/solve.c \
	libcore/formulas/solve.h \
	libcore/inexact/floating_gcd.c \
	libcore/inexact/floating_prs.c \
	libcore/inexact/floating_prs.h \
	libcore/inexact/floating_verify.c \
	libcore/inexact/givens.c \
	libcore/inexact/least_squares.c \
	libcore/inexact/least_squares.h \
	libcore/inexact/near_factors.c \
	libcore/inexact/near_gcd.c \
	libcore/inexact/near_musser.c \
	libcore/inexact/near_refine.c \
	libcore/inexact/near_verify.c \
	libcore/inexact/pairing.c \
	libcore/inexact/pairing.h \
	libcore/inexact/proposal.c \
	libcore/inexact/proposal.h \
	libcore/inexact/relative.c \
	libcore/inexact/relative.h \
	libcore/inexact/relative_fit.c \
	libcore/inexact/relative_gcd.c \
	libcore/inexact/rounded.c \
	libcore/inexact/rounded.h \
	libcore/inexact/tolerance.c \
	libcore/inexact/tolerance.h \
	libcore/inexact/triple.c \
	libcore/inexact/triple.h \
	libcore/inexact/units.c \
	libcore/jordan/balls.c \
	libcore/jordan/balls.h \
	libcore/jordan/blocks.c \
	libcore/jordan/blocks.h \
	libcore/jordan/by_hand.c \
	libcore/jordan/by_hand.h \
	libcore/jordan/chains.c \
	libcore/jordan/corrector.c \
	libcore/jordan/corrector.h \
	libcore/jordan/eigenpaths.c \
	libcore/jordan/eigenpaths.h \
	libcore/jordan/eigenvalues.c \
	libcore/jordan/exercise.c \
	libcore/jordan/forms.c \
	libcore/jordan/functions/closed.c \
	libcore/jordan/functions/closed.h \
	libcore/jordan/functions/components.c \
	libcore/jordan/functions/components.h \
	libcore/jordan/functions/decimals.c \
	libcore/jordan/functions/decimals.h \
	libcore/jordan/functions/exact_parts.c \
	libcore/jordan/functions/functions.c \
	libcore/jordan/functions/functions.h \
	libcore/jordan/functions/modes.c \
	libcore/jordan/functions/numeric.c \
	libcore/jordan/functions/powers.c \
	libcore/jordan/functions/projectors.c \
	libcore/jordan/functions/share.h \
	libcore/jordan/functions/terms.c \
	libcore/jordan/functions/terms.h \
	libcore/jordan/functions/waves.c \
	libcore/jordan/generators.c \
	libcore/jordan/homotopy.c \
	libcore/jordan/jordan.c \
	libcore/jordan/jordan.h \
	libcore/jordan/kernels.c \
	libcore/jordan/parameters.c \
	libcore/jordan/parameters.h \
	libcore/jordan/quadratic.c \
	libcore/jordan/quadratic.h \
	libcore/jordan/reduction.c \
	libcore/jordan/reduction.h \
	libcore/jordan/report.c \
	libcore/jordan/report.h \
	libcore/jordan/smith_route.c \
	libcore/jordan/tie_value.c \
	libcore/jordan/tridiagonal.c \
	libcore/jordan/tridiagonal.h \
	libcore/jordan/vectors.c \
	libcore/jordan/verify.c \
	libcore/kernel/annulus_template.h \
	libcore/kernel/bits.c \
	libcore/kernel/bits.h \
	libcore/kernel/bounds.c \
	libcore/kernel/dispatch.c \
	libcore/kernel/echelon.c \
	libcore/kernel/echelon.h \
	libcore/kernel/euclid.c \
	libcore/kernel/euclid.h \
	libcore/kernel/form_portable.c \
	libcore/kernel/form_template.h \
	libcore/kernel/grid.c \
	libcore/kernel/grid.h \
	libcore/kernel/images.c \
	libcore/kernel/images.h \
	libcore/kernel/kernel.h \
	libcore/kernel/krylov.c \
	libcore/kernel/krylov.h \
	libcore/kernel/lifting.c \
	libcore/kernel/lifting.h \
	libcore/kernel/product_template.h \
	libcore/kernel/residue_template.h \
	libcore/kernel/residues.c \
	libcore/kernel/residues.h \
	libcore/kernel/roots_template.h \
	libcore/kernel/sparse_template.h \
	libcore/kernel/word_template.h \
	libcore/kernel/words.c \
	libcore/prs/bezout.c \
	libcore/prs/bring.c \
	libcore/prs/inverse.c \
	libcore/prs/many.c \
	libcore/prs/many.h \
	libcore/prs/prs.h \
	libcore/prs/resultant.c \
	libcore/prs/sequence.c \
	libcore/prs/sylvester.c \
	libcore/prs/sylvester.h \
	libcore/prs/tower.c \
	libcore/prs/tower.h \
	libcore/prs/tschirnhaus.c \
	libcore/prs/verify.c \
	libcore/quotients/apart.c \
	libcore/quotients/apart.h \
	libcore/quotients/quotient.c \
	libcore/quotients/quotient.h \
	libcore/quotients/residues.c \
	libcore/read/format.h \
	libcore/read/formats.c \
	libcore/read/formats/arguments.c \
	libcore/read/formats/arguments.h \
	libcore/read/formats/bordered.c \
	libcore/read/formats/columns.c \
	libcore/read/formats/constructors.c \
	libcore/read/formats/gathering.c \
	libcore/read/formats/gathering.h \
	libcore/read/formats/grid.c \
	libcore/read/formats/grid.h \
	libcore/read/formats/grid_blocks.c \
	libcore/read/formats/grid_integers.c \
	libcore/read/formats/grid_labels.c \
	libcore/read/formats/indexed.c \
	libcore/read/formats/integer_rows.c \
	libcore/read/formats/json.c \
	libcore/read/formats/latex.c \
	libcore/read/formats/layouts.h \
	libcore/read/formats/lists.c \
	libcore/read/formats/literal.c \
	libcore/read/formats/literal.h \
	libcore/read/formats/matrix_market.c \
	libcore/read/formats/mpsolve.c \
	libcore/read/formats/npy.c \
	libcore/read/formats/octave.c \
	libcore/read/formats/polynomial.c \
	libcore/read/formats/power_sums.c \
	libcore/read/formats/quotient.c \
	libcore/read/formats/quotient.h \
	libcore/read/formats/sized.c \
	libcore/read/formats/skipped.c \
	libcore/read/formats/sms.c \
	libcore/read/formats/stacked.c \
	libcore/read/formats/unread.c \
	libcore/read/formats/wrapped.c \
	libcore/read/read.h \
	libcore/read/reader.c \
	libcore/read/stream/captions.c \
	libcore/read/stream/captions.h \
	libcore/read/stream/decode.c \
	libcore/read/stream/decode.h \
	libcore/read/stream/frame.c \
	libcore/read/stream/frame.h \
	libcore/read/stream/modes.c \
	libcore/read/stream/prompts.c \
	libcore/read/stream/prompts.h \
	libcore/read/stream/signature.c \
	libcore/read/stream/signature.h \
	libcore/read/stream/splitter.c \
	libcore/read/stream/splitter.h \
	libcore/read/stream/surroundings.c \
	libcore/read/stream/surroundings.h \
	libcore/read/stream/transcript.c \
	libcore/read/stream/units.c \
	libcore/read/stream/units.h \
	libcore/read/syntax/adjoined.c \
	libcore/read/syntax/call_values.c \
	libcore/read/syntax/calls.c \
	libcore/read/syntax/calls.h \
	libcore/read/syntax/canvas.c \
	libcore/read/syntax/canvas.h \
	libcore/read/syntax/cells.c \
	libcore/read/syntax/cells.h \
	libcore/read/syntax/comments.c \
	libcore/read/syntax/comments.h \
	libcore/read/syntax/doubts.c \
	libcore/read/syntax/doubts.h \
	libcore/read/syntax/expansion.c \
	libcore/read/syntax/expansion.h \
	libcore/read/syntax/expression.c \
	libcore/read/syntax/expression.h \
	libcore/read/syntax/flatten.c \
	libcore/read/syntax/functions.c \
	libcore/read/syntax/json_strings.c \
	libcore/read/syntax/json_strings.h \
	libcore/read/syntax/labels.c \
	libcore/read/syntax/labels.h \
	libcore/read/syntax/lexer.c \
	libcore/read/syntax/lexer.h \
	libcore/read/syntax/marks.c \
	libcore/read/syntax/numeral.c \
	libcore/read/syntax/numeral.h \
	libcore/read/syntax/parser.h \
	libcore/read/syntax/rings.c \
	libcore/read/syntax/rings.h \
	libcore/read/syntax/scope.c \
	libcore/read/syntax/scope.h \
	libcore/read/syntax/sums.c \
	libcore/read/syntax/table.c \
	libcore/read/syntax/tex.c \
	libcore/read/syntax/tex.h \
	libcore/report/factors.c \
	libcore/report/factors.h \
	libcore/report/formulas.c \
	libcore/report/fractions.c \
	libcore/report/matrices.c \
	libcore/report/matrices.h \
	libcore/report/modular_roots.c \
	libcore/report/near_gcd.c \
	libcore/report/plot.c \
	libcore/report/poles.c \
	libcore/report/remainders.c \
	libcore/report/remainders.h \
	libcore/report/report.h \
	libcore/report/roots.c \
	libcore/report/roots.h \
	libcore/report/substitutions.c \
	libcore/report/symmetric.c \
	libcore/report/system.c \
	libcore/report/tolerance.c \
	libcore/report/tolerance.h \
	libcore/roots/aberth_double.c \
	libcore/roots/algebraic.c \
	libcore/roots/annuli.c \
	libcore/roots/annuli.h \
	libcore/roots/approximations.c \
	libcore/roots/basis.c \
	libcore/roots/basis.h \
	libcore/roots/boxes.c \
	libcore/roots/cluster.c \
	libcore/roots/condition.c \
	libcore/roots/condition.h \
	libcore/roots/crossings.c \
	libcore/roots/discs.c \
	libcore/roots/discs.h \
	libcore/roots/evaluate.c \
	libcore/roots/evaluate.h \
	libcore/roots/hurwitz.c \
	libcore/roots/hurwitz.h \
	libcore/roots/in_field.c \
	libcore/roots/in_field.h \
	libcore/roots/irrational.c \
	libcore/roots/irrational.h \
	libcore/roots/isolate.c \
	libcore/roots/isolate.h \
	libcore/roots/iterations/bairstow.c \
	libcore/roots/iterations/brackets.c \
	libcore/roots/iterations/homotopy.c \
	libcore/roots/iterations/methods.c \
	libcore/roots/iterations/methods.h \
	libcore/roots/iterations/newton.c \
	libcore/roots/iterations/simultaneous.c \
	libcore/roots/loci.c \
	libcore/roots/multipole.c \
	libcore/roots/multipole.h \
	libcore/roots/narrowing.c \
	libcore/roots/points.c \
	libcore/roots/rational.c \
	libcore/roots/real.c \
	libcore/roots/real.h \
	libcore/roots/real_rooted.c \
	libcore/roots/roots.c \
	libcore/roots/roots.h \
	libcore/roots/rounding.c \
	libcore/roots/secular.c \
	libcore/roots/secular.h \
	libcore/roots/secular_cluster.c \
	libcore/roots/secular_zoom.c \
	libcore/roots/subdivision.c \
	libcore/roots/verify.c \
	libcore/smith/by_hand.c \
	libcore/smith/by_lattices.c \
	libcore/smith/conditions.c \
	libcore/smith/conditions.h \
	libcore/smith/conditions_of_forms.c \
	libcore/smith/congruences.c \
	libcore/smith/congruences.h \
	libcore/smith/elimination.c \
	libcore/smith/hermite.c \
	libcore/smith/hermite_by_minors.c \
	libcore/smith/hermite_integer.c \
	libcore/smith/hermite_integer.h \
	libcore/smith/hermite_regular.c \
	libcore/smith/ideal.c \
	libcore/smith/ideal.h \
	libcore/smith/integer.c \
	libcore/smith/invariants.c \
	libcore/smith/kernel_dense.c \
	libcore/smith/kernel_sparse.c \
	libcore/smith/lesson.c \
	libcore/smith/linear.c \
	libcore/smith/linear.h \
	libcore/smith/linear_verify.c \
	libcore/smith/linearize.c \
	libcore/smith/lll.c \
	libcore/smith/lll.h \
	libcore/smith/minors.c \
	libcore/smith/minors.h \
	libcore/smith/narration.c \
	libcore/smith/operations.c \
	libcore/smith/operations.h \
	libcore/smith/pairs.c \
	libcore/smith/peeled.c \
	libcore/smith/peeled.h \
	libcore/smith/pencil.c \
	libcore/smith/polynomial.c \
	libcore/smith/polynomial.h \
	libcore/smith/reduced.c \
	libcore/smith/reduced.h \
	libcore/smith/rings.c \
	libcore/smith/rings.h \
	libcore/smith/routes.c \
	libcore/smith/short_euclid.c \
	libcore/smith/short_gaussian.c \
	libcore/smith/short_transform.c \
	libcore/smith/smith.h \
	libcore/smith/sparse.h \
	libcore/smith/sparse_integer.c \
	libcore/smith/sparse_local.c \
	libcore/smith/sparse_rank.c \
	libcore/smith/verify.c \
	libcore/sparse/blocks.c \
	libcore/sparse/blocks.h \
	libcore/sparse/hermite.c \
	libcore/sparse/markowitz.c \
	libcore/sparse/markowitz.h \
	libcore/sparse/peeling.c \
	libcore/sparse/peeling.h \
	libcore/sparse/plan.c \
	libcore/sparse/plan.h \
	libcore/sparse/plan_runs.c \
	libcore/sparse/rows.c \
	libcore/sparse/rows.h \
	libcore/sparse/schur.c \
	libcore/sqfree/factors.c \
	libcore/sqfree/modular.c \
	libcore/sqfree/musser.c \
	libcore/sqfree/sqfree.c \
	libcore/sqfree/sqfree.h \
	libcore/sqfree/verify.c \
	libcore/sqfree/yun.c \
	libcore/symmetric/symmetric.c \
	libcore/symmetric/symmetric.h \
	libcore/systems/conics.c \
	libcore/systems/equations.c \
	libcore/systems/simple.c \
	libcore/systems/simple.h \
	libcore/systems/system.c \
	libcore/systems/system.h \
	libcore/value/convert.c \
	libcore/value/convert.h \
	libcore/value/decimal.c \
	libcore/value/decimal.h \
	libcore/value/element.c \
	libcore/value/field.h \
	libcore/value/fields/basis_names.c \
	libcore/value/fields/embed.c \
	libcore/value/fields/enclose.c \
	libcore/value/fields/gcd.c \
	libcore/value/fields/layers.c \
	libcore/value/fields/product.c \
	libcore/value/fields/residue_fields.c \
	libcore/value/fields/small_finite.c \
	libcore/value/fields/surd.c \
	libcore/value/fields/tower.c \
	libcore/value/floating.h \
	libcore/value/functions.c \
	libcore/value/functions.h \
	libcore/value/gaussian_integers.h \
	libcore/value/image.c \
	libcore/value/image.h \
	libcore/value/layers.h \
	libcore/value/matrices/denominators.c \
	libcore/value/matrices/echelon.c \
	libcore/value/matrices/matrix.c \
	libcore/value/matrices/product.c \
	libcore/value/matrix.h \
	libcore/value/node.c \
	libcore/value/node.h \
	libcore/value/poly.h \
	libcore/value/polys/division.c \
	libcore/value/polys/flint.c \
	libcore/value/polys/gcd.c \
	libcore/value/polys/poly.c \
	libcore/value/residue_fields.h \
	libcore/value/ring.c \
	libcore/value/ring.h \
	libcore/value/rings/algebraic.c \
	libcore/value/rings/gaussian_gcd.c \
	libcore/value/rings/gaussian_integers.c \
	libcore/value/rings/integer.c \
	libcore/value/rings/integer_product.c \
	libcore/value/rings/integer_shortcuts.c \
	libcore/value/rings/mpoly.c \
	libcore/value/rings/rational.c \
	libcore/value/rings/rational_shortcuts.c \
	libcore/value/rings/relations.c \
	libcore/value/rings/shortcuts.h \
	libcore/value/rings/substitute.c \
	libcore/value/rings/symbolic.c \
	libcore/value/rings/symbolic_terms.c \
	libcore/value/rings/symbolic_text.c \
	libcore/value/rings/tower_shortcuts.c \
	libcore/value/rings/univariate.c \
	libcore/value/surd.h \
	libcore/value/symbolic.h \
	libcore/value/term.c \
	libcore/value/term.h \
	libcore/write/curves.c \
	libcore/write/curves.h \
	libcore/write/formula.c \
	libcore/write/html.c \
	libcore/write/json.c \
	libcore/write/latex.c \
	libcore/write/layout.c \
	libcore/write/layout.h \
	libcore/write/markup.h \
	libcore/write/mathml.c \
	libcore/write/notation.c \
	libcore/write/notation.h \
	libcore/write/style.c \
	libcore/write/svg.c \
	libcore/write/tex.c \
	libcore/write/tex.h \
	libcore/write/text.c \
	libcore/write/view.c \
	libcore/write/view.h \
	libcore/write/write.h \
	libcore/write/writers.c
