"""The print modes of other programs. Each function gives {mode: statements} for one value."""
import re
import subprocess
import tempfile
from collections import namedtuple
from pathlib import Path

from values import EXACT, MODULUS, NUMERIC

MARK = "@@@@"
System = namedtuple("System", "command opening mark modes kinds")


def for_gp(value):
    made = f"Mat({value.by_rows()})" if value.is_matrix else f"({value.expression()})"
    made += f"*Mod(1,{MODULUS})" * (value.kind == "residues")
    modes = {"screen": made, "print": f"print({made})"}
    return modes if value.kind == "residues" else {**modes, "tex": f"printtex({made})"}


def for_maxima(value):
    made = f"expand(matrix({value.nested('%i')[1:-1]}))" if value.is_matrix else f"expand({value.expression('%i')})"
    return {"screen": f"display2d:true$ linel:79$ disp({made})$", "labelled": f"display2d:true$ linel:79$ ldisp({made})$",
            "wide": f"display2d:true$ linel:400$ disp({made})$", "linear": f"display2d:false$ linel:79$ disp({made})$",
            "grind": f"linel:79$ grind({made})$", "tex": f"tex({made})$"}


def for_octave(value):
    made = f"format short; fixed_point_format(false); A = {value.by_rows('1i')};"
    modes = {"screen": "A", "disp": "disp(A)", "long": "format long; A", "long-g": "format long g; A",
             "compact": "format compact; A\nformat loose", "mat2str": "disp(mat2str(A))"}
    # These round what is too fine for them.
    if value.kind == "decimals" and value.shape.startswith("wide"):
        modes["scaled"] = "fixed_point_format(true); A"
    if value.kind == "decimals" and not value.shape.startswith("wide"):
        modes.pop("screen"), modes.pop("disp"), modes.pop("compact")
    if value.is_matrix:
        modes.update({"save": "save('-text', '-', 'A')", "ascii": "dlmwrite(stdout, A)",
                      "sparse": "format long; S = sparse(A)"})
    elif value.kind != "complex":
        modes["polyout"] = "format long; polyout(A, 'x')"
    return {mode: f"{made} {statement}" for mode, statement in modes.items()}


def for_r(value):
    if not value.is_matrix:
        return {"print": f"print(c({value.flat('1i')}))", "dput": f"dput(c({value.flat('1i')}))"}
    made = f"A <- matrix(c({value.flat('1i')}), {value.size()[0]}, byrow=TRUE);"
    modes = {"print": "print(A)", "dput": "dput(A)", "frame": "print(as.data.frame(A))", "csv": "write.csv(A)",
             "csv2": "write.csv2(A)", "table": "write.table(A)",
             "named": "colnames(A) <- paste0('col', 1:ncol(A)); print(A)"}
    return {mode: made + statement for mode, statement in modes.items()}


def for_gap(value):
    if value.kind == "residues":
        made = (f"{value.nested()}*Z({MODULUS})^0" if value.is_matrix
                else f"UnivariatePolynomial(GF({MODULUS}), Reversed({value.nested()}[1])*Z({MODULUS})^0, 1)")
        return {"view": f"{made};"}
    made = value.nested("E(4)") if value.is_matrix else value.expression("E(4)")
    return {"view": f"{made};", "print": f'Print({made}, "\\n");', "display": f"Display({made});"}


def for_singular(value):
    rows, columns = value.size()
    # Singular divides integers with a remainder.
    entries = re.sub(r"(\d+)/", r"number(\1)/", value.flat() if value.is_matrix else value.expression())
    made = f"matrix m[{rows}][{columns}] = {entries};" if value.is_matrix else f"poly m = {entries};"
    shows = {"screen": "m;", "print": "print(m);"} if value.is_matrix else {"screen": "m;"}
    return {mode + suffix: f"short = {short}; {made} {show} kill m;"
            for mode, show in shows.items() for suffix, short in (("", 0), ("-short", 1))}


def for_macaulay2(value):
    made = (f"matrix{value.nested(brackets='{}')}" if value.is_matrix else value.expression())
    made = re.sub(r"(?<![\^\d])(\d+)/(\d+)", r"(\1/\2)", made)
    return {"screen": made, "string": f"print toString({made})"}


RATIONAL = tuple(kind for kind in EXACT if kind != "complex")
SYSTEMS = {
    "gp": System(["gp", "-q", "-f"], "", f'print("{MARK}")', for_gp, EXACT + ("residues",)),
    "maxima": System(["maxima", "--very-quiet"], "", f'?princ("\n{MARK}\n")$', for_maxima, EXACT),
    "octave": System(["octave", "-q", "--no-gui", "-f"], "", f'disp("{MARK}")', for_octave, NUMERIC),
    "r": System(["R", "--no-echo", "--vanilla"], "", f'cat("{MARK}\\n")', for_r, NUMERIC),
    "gap": System(["gap", "-q"], 'x := Indeterminate(Rationals, "x");; y := Indeterminate(Rationals, "y");;'
                  f'z := Indeterminate(GF({MODULUS}), 1);; SetName(z, "x");',
                  f'Print("{MARK}\\n");', for_gap, EXACT + ("residues",)),
    "singular": System(["Singular", "-q"], "ring r = 0, (x, y), dp;", f'print("{MARK}");', for_singular, RATIONAL),
    "macaulay2": System(["M2", "--silent", "--no-readline", "-q", "--no-prompts", "--print-width", "80"], "R = QQ[x, y];",
                        f'print "{MARK}"', for_macaulay2, RATIONAL),
}


def run_system(system, values):
    """Gives (value, mode, text) for each print, all from one run of the program."""
    jobs = [(value, mode, statement) for value in values if value.kind in system.kinds
            for mode, statement in system.modes(value).items()]
    script = [system.opening, system.mark] + [f"{statement}\n{system.mark}" for _, _, statement in jobs]
    done = subprocess.run(system.command, input="\n".join(script) + "\n", capture_output=True, text=True, timeout=600)
    # Macaulay2 repeats its input.
    typed = set(filter(None, "\n".join(script).split("\n"))) if system.command[0] == "M2" else ()
    texts = "\n".join(line for line in done.stdout.split("\n") if line not in typed).split(MARK + "\n")[1:-1]
    if len(texts) != len(jobs):
        raise SystemExit(f"{system.command[0]} made {len(texts)} of {len(jobs)} prints: {done.stderr[-300:]}")
    return [(value, mode, text) for (value, mode, _), text in zip(jobs, texts)
            if "display: failed" not in text]


def run_4ti2(values):
    """4ti2 prints only what it has read, so it is given the transpose to turn back."""
    prints = []
    for value in (value for value in values if value.is_matrix and value.kind == "integers"):
        rows, columns = value.size()
        with tempfile.TemporaryDirectory() as directory:
            def output(option, name):
                subprocess.run(["4ti2-output", option, name], cwd=directory, check=True, capture_output=True, timeout=60)

            Path(directory, "a").write_text(f"{columns} {rows}\n" + "\n".join(map(" ".join, zip(*value.rows))) + "\n")
            output("--transpose", "a")
            for option in "maple", "mathematica", "macaulay2":
                output("--" + option, "a.tra")
            prints += [(value, path.suffix[1:], path.read_text()) for path in sorted(Path(directory).glob("a.*"))]
    return prints
