"""The print modes of the Python libraries. Each function gives {mode: text} for one value."""
import io

from values import EXACT, MODULUS, NUMERIC


def python(text):
    return text.replace("^", "**")


def trimmed(text):
    """As a terminal copies it."""
    return "\n".join(line.rstrip() for line in text.split("\n"))


def by_sympy(value):
    import sympy
    from sympy.polys.matrices import DomainMatrix
    x = sympy.Symbol("x")
    made = (sympy.Matrix(sympy.S(python(value.nested()))) if value.is_matrix
            else sympy.S(python(value.expression()))).expand()
    if value.kind == "residues":
        return {"residues": repr(DomainMatrix.from_Matrix(made).convert_to(sympy.GF(MODULUS)) if value.is_matrix
                                 else sympy.Poly(made, x, modulus=MODULUS))}
    prints = {"str": str(made), "repr": repr(made), "srepr": sympy.srepr(made), "latex": sympy.latex(made),
              "mathematica": sympy.mathematica_code(made), "maple": sympy.maple_code(made),
              "octave": sympy.octave_code(made), "julia": sympy.julia_code(made)}
    for name, unicode in ("pretty", True), ("ascii", False):
        prints[name] = sympy.pretty(made, use_unicode=unicode, num_columns=80)
        prints[name + "-trimmed"] = trimmed(prints[name])
        prints[name + "-wide"] = sympy.pretty(made, use_unicode=unicode, num_columns=120)
        prints[name + "-wide-trimmed"] = trimmed(prints[name + "-wide"])
        prints[name + "-unwrapped"] = sympy.pretty(made, use_unicode=unicode, wrap_line=False)
    # Julia's vector is a flat list, which does not say that it is a column.
    if value.shape == "column":
        del prints["julia"]
    if not value.is_matrix:
        prints["poly"] = str(sympy.Poly(made))
    return prints


def array_of(value):
    import numpy
    array = numpy.array(eval(value.nested("1j")))
    return array if value.is_matrix else array[0]


def by_numpy(value):
    import numpy
    import scipy.io
    array = array_of(value)
    prints = {"str": str(array), "repr": repr(array), "list": str(array.tolist())}
    writers = {"npy": lambda file: numpy.save(file, array), "savetxt": lambda file: numpy.savetxt(file, array),
               "csv": lambda file: numpy.savetxt(file, array, delimiter=",")}
    if value.is_matrix:
        writers["npy-columns"] = lambda file: numpy.save(file, numpy.asfortranarray(array))
        writers["mmwrite"] = lambda file: scipy.io.mmwrite(file, array)
    else:
        series = numpy.polynomial.Polynomial(array[::-1])
        prints.update({"poly1d": str(numpy.poly1d(array)), "poly1d-repr": repr(numpy.poly1d(array)),
                       "polynomial": str(series), "polynomial-ascii": format(series, "ascii"),
                       "polynomial-repr": repr(series)})
        # poly1d rounds to four digits.
        if abs(array).max() > 999:
            del prints["poly1d"]
    for mode, write in writers.items():
        file = io.BytesIO()
        write(file)
        prints[mode] = file.getvalue()
    return prints


def by_pandas(value):
    import pandas
    if not value.is_matrix:
        return {}
    frame = pandas.DataFrame(array_of(value))
    named = frame.rename(columns=lambda k: f"col{k}", index=lambda k: f"row{k}")
    prints = {"str": str(frame), "csv": frame.to_csv(), "named": named.to_string(), "named-csv": named.to_csv(),
              "wrapped": frame.to_string(line_width=80), "named-wrapped": named.to_string(line_width=80),
              "tsv": named.to_csv(sep="\t", index=False)}
    # tabulate drops imaginary parts.
    if value.kind != "complex":
        prints.update({"markdown": frame.to_markdown(), "boxed": named.to_markdown(tablefmt="fancy_grid")})
    return prints


def by_sage(value):
    import sage.all as sage
    base = {"integers": sage.ZZ, "long": sage.ZZ, "residues": sage.GF(MODULUS)}.get(value.kind, sage.QQ)
    ring = sage.PolynomialRing(base, "x,y")
    names = dict(zip("xy", ring.gens()))
    if not value.is_matrix:
        made = ring(sage.sage_eval(value.expression(), names))
        return {} if value.kind == "residues" else {"str": str(made), "latex": str(sage.latex(made))}
    made = sage.matrix(ring if "x" in value.flat() else base, sage.sage_eval(value.nested(), names))
    if value.kind == "residues":
        return {"input": str(sage.sage_input(made))}
    prints = {"str": made.str(), "latex": str(sage.latex(made)), "unicode": made.str(unicode=True)}
    if min(value.size()) > 1:
        made.subdivide(1, 1)
        prints.update({"blocks": made.str(), "blocks-latex": str(sage.latex(made))})
    return prints


LIBRARIES = {"sympy": (by_sympy, EXACT + ("residues",)), "numpy": (by_numpy, NUMERIC), "pandas": (by_pandas, NUMERIC),
             "sage": (by_sage, ("integers", "fractions", "symbolic", "bivariate", "long", "residues"))}
