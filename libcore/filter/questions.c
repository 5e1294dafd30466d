#include "filter/questions.h"

/* The first that fits is asked, so each tool ends with one that always does. */
static const Question questions[] = {
    {"det", NULL, "Find the determinant of $A$.", "Determinant"},
    {"charpoly", "minimal", "Find the minimal polynomial of $A$.", "Minimal polynomial"},
    {"charpoly", NULL, "Find the characteristic polynomial of $A$.", "Characteristic polynomial"},
    {"prs", "tschirnhaus",
     "Find the polynomial whose roots are the values of ${tschirnhaus}$ at the roots of $f$.",
     "Tschirnhaus transformation"},
    {"prs", "depress=1", "Find a substitution that removes the second term of $f$.",
     "Tschirnhaus transformation"},
    {"prs", "depress",
     "Find a substitution that removes the {depress} terms of $f$ after the first.",
     "Tschirnhaus transformation"},
    {"prs", "discriminant", "Find the discriminant of $f$.", "Discriminant"},
    {"prs", "resultant", "Find the resultant of these polynomials.", "Resultant"},
    {"prs", "gcd tolerance", "Find the greatest common divisor of these polynomials.",
     "Greatest common divisor"},
    {"prs", NULL, "Find the remainder sequence of these polynomials.", "Remainder sequence"},
    {"sqfree", "apart", "Split $f$ into partial fractions.", "Partial fractions"},
    {"sqfree", "factor", "Split $f$ into irreducible factors.", "Irreducible factors"},
    {"sqfree", "sweep", "Find the multiplicities of the roots of $f$ at each tolerance.",
     "Multiplicities by tolerance"},
    {"sqfree", NULL, "Separate the factors of $f$ by multiplicity.", "Square-free decomposition"},
    {"smith", "rref", "Find the reduced row echelon form $R$ of $A$.", "Row echelon form", "R"},
    {"smith", "kernel", "Find a basis of the kernel of $A$, and write it as the rows of $K$.",
     "Kernel", "K"},
    {"smith", "solve",
     "Solve the linear system with the augmented matrix $A$, whose last column is the right-hand "
     "side. All solutions are one solution plus a combination of the rows of the kernel.",
     "Linear system"},
    {"smith", "hermite", "Find the row Hermite form $H$ of $A$.", "Hermite form", "H"},
    {"smith", NULL, "Find the Smith form $S$ of $A$, whose diagonal holds the invariants.",
     "Smith form", "S"},
    {"jordan", "exp", "Find ${function}$.", "Matrix exponential"},
    {"jordan", "power", "Find ${function}$.", "Matrix power"},
    {"jordan", "form=frobenius", "Find the Frobenius form $J$ of $A$.", "Frobenius form", "J"},
    {"jordan", "form=primary", "Find the primary form $J$ of $A$.", "Primary form", "J"},
    {"jordan", "form=real", "Find the real Jordan form $J$ of $A$.", "Real Jordan form", "J"},
    {"jordan", NULL, "Find the Jordan form $J$ of $A$.", "Jordan form", "J"},
    {"polyroots", "system", "Solve these equations.", "Two equations in two unknowns"},
    {"polyroots", "hurwitz",
     "Find the conditions for all roots of $p$ to have a negative real part, given that its "
     "leading coefficient is positive.",
     "Hurwitz conditions"},
    {"polyroots", "power-sums",
     "Find the sums of the powers of the roots of $p$, for exponents from 1 to {power-sums}.",
     "Power sums"},
    {"polyroots", "symmetric", "Find the value of ${symmetric}$ at the roots of $p$.",
     "Symmetric functions"},
    {"polyroots", "count", "Count the roots of $p$.", "Counts of roots"},
    {"polyroots", "interval", "Find the real roots of $p$ in [{interval}].", "Real roots"},
    {"polyroots", "real", "Find the real roots of $p$.", "Real roots"},
    {"polyroots", NULL, "Find the roots of $p$.", "Roots"},
    {NULL, NULL, "", "Results"}};

/* All that fit are added. */
static const Question additions[] = {
    {"charpoly", "adjugate", "Find its adjugate matrix too."},
    {"charpoly", "inverse", "Find its inverse matrix too."},
    {"prs", "extended", "Write each remainder as a combination of the two."},
    {"prs", "chain", "List all the subresultants."},
    {"prs", "interval", "Count the real roots of $f$ in [{interval}]."},
    {"prs", "precision", "Work in floating point, with precision {precision}."},
    {"prs", "inverse", "Write the old root as a polynomial in the new one."},
    {"smith", "transform inverse reduce", "Find the invertible matrices that take $A$ there."},
    {"jordan", "lower", "Put the ones below the diagonal."},
    {"polyroots", "input-basis", "It is given in the {input-basis} basis $B0$, $B1$, and so on."},
    {"polyroots", "basis-interval", "The basis is moved to [{basis-interval}]."},
    {"polyroots", "isolate", "Enclose each root between rational bounds."},
    {"polyroots", "condition", "Find the condition number of each root."},
    {"polyroots", "basis", "It refers to the coefficients in the {basis} basis."},
    {"polyroots jordan", "radicals", "Give formulas in radicals, up to degree 4."},
    {"prs sqfree polyroots", "tolerance", "Allow a relative change of {tolerance} in the data."},
    {"prs sqfree polyroots", "norm=each", "Each coefficient is measured against its own size."},
    {0}};

const char *settings_value(const Settings *settings, Span name)
{
    for (const Option *option = settings->tool->options; option->name; option++)
        if (span_equal(name, span_of(option->name)))
            return settings->values[option - settings->tool->options];
    return NULL;
}

static bool fits(const Settings *settings, const char *tools, const char *options)
{
    if (word_index(tools, settings->tool->name) < 0)
        return false;
    for (Span rest = span_of(options ? options : ""); !span_is_empty(rest);) {
        const Span word = take_word(&rest);
        char *const equals = span_find(word, "=");
        const char *value =
            settings_value(settings, (Span){word.start, equals ? equals : word.end});
        if (value && (!equals || span_equal(span_of(value), (Span){equals + 1, word.end})))
            return true;
    }
    return !options;
}

const Question *question_asked(const Settings *settings)
{
    const Question *question = questions;
    while (question->tool && !fits(settings, question->tool, question->options))
        question++;
    return question;
}

void question_write(Buffer *out, const Settings *settings, bool quotient)
{
    buffer_put(out, question_asked(settings)->sentence);
    if (quotient && fits(settings, "polyroots", NULL))
        buffer_put(out, " Do the same for its poles.");
    if (fits(settings, "prs", "discriminant") && fits(settings, "prs", "resultant"))
        buffer_put(out, " Find the resultant with its derivative too.");
    if (fits(settings, "prs", "discriminant resultant") && fits(settings, "prs", "gcd"))
        buffer_put(out, " Find the greatest common divisor too.");
    if (fits(settings, "polyroots", "system") && fits(settings, "polyroots", "real"))
        buffer_put(out, " Give only the real solutions.");
    if (fits(settings, "jordan", "transform generate") && !fits(settings, "jordan", "exp power"))
        buffer_put(out, " Find an invertible $P$ with $P^-1*A*P$ = $J$.");
    for (const Question *addition = additions; addition->tool; addition++)
        if (fits(settings, addition->tool, addition->options))
            buffer_format(out, " %s", addition->sentence);
}
