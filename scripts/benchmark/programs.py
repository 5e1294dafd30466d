"""How each program is given a job, and how its answer is read.

A function here gives (arguments, input text, reader), or None if its program does not do the job.
A reader turns the output into a list: of numbers, of polynomials as text, or of roots as (re, im).
"""
import json
import re
import sys
from collections import namedtuple
from decimal import Decimal, localcontext
from operator import mul

from inputs import expression

Job = namedtuple("Job", "name command values modulus digits")


def dense(matrix):
    if isinstance(matrix, list):
        return matrix
    rows, columns, entries = matrix
    return [[entries.get((i, j), 0) for j in range(columns)] for i in range(rows)]


def grid(rows):
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def is_polynomial(job):
    return job.command[0] in ("prs", "sqfree", "polyroots")


def has_text(job):
    return not is_polynomial(job) and isinstance(job.values[0], list) and isinstance(job.values[0][0][0], str)


def is_sparse(job):
    return isinstance(job.values[0], tuple)


def sms(matrix):
    rows, columns, entries = matrix
    return grid([(rows, columns, "M"), *((i + 1, j + 1, value) for (i, j), value in entries.items()), (0, 0, 0)])


def is_too_large(job):
    """For the peers that take matrices dense."""
    return is_sparse(job) and job.values[0][0] * job.values[0][1] > 5 * 10**7


def is_symbolic(job):
    return job.name == "det" and has_text(job)


def integers(output):
    return [int(word) for word in output.split()]


def points(output):
    found = re.findall(r"-?\d+\.?\d*(?:e[-+]?\d+)?", output.lower().replace(" e", "e"))
    return list(zip(map(Decimal, found[::2]), map(Decimal, found[1::2])))


def terms(output):
    """A sum of products as a sorted list of (variables, coefficient), whoever printed it."""
    found = []
    for term in filter(None, re.sub(r"\s", "", output).replace("-", "+-").split("+")):
        factors = term.lstrip("-").split("*")
        size = int(factors.pop(0)) if factors[0].isdigit() else 1
        names = sorted(re.sub(r"\^1$", "", name) for name in factors if name != "x^0")
        found.append((names, -size if term[0] == "-" else size))
    return sorted(found)


def degree(text):
    """Of a polynomial in x, printed by falling powers."""
    top = re.search(r"x(?:\^(\d+))?", text)
    return int(top[1] or 1) if top else 0


def kernel_facts(job, entries):
    """Bases differ, so each is reduced to its size and to whether its sum is in the kernel."""
    width = len(job.values[0][0])
    total = [sum(entries[k::width]) for k in range(width)]
    return [len(entries) // width, all(sum(map(mul, row, total)) == 0 for row in job.values[0])]


def value_at_half(formula):
    """A formula in t and exp at t = 1/2, to twenty digits."""
    exact = re.sub(r"\d+", r"Decimal(\g<0>)", formula.replace("^", "**"))
    with localcontext() as context:
        context.prec = 200
        return f"{eval(exact, {'Decimal': Decimal, 'exp': Decimal.exp, 't': Decimal('0.5')}):.19e}"


def reader(job):
    """For the peers that print one number on each line."""
    return {"kernel": lambda output: kernel_facts(job, integers(output)), "solve": str.split}.get(job.name, integers)


def algpipe(job, _):
    first = job.values[0]
    if is_polynomial(job):
        text = "".join(expression(f) + "\n" for f in job.values)
    elif is_sparse(job):
        text = sms(first)
    elif len(job.values) > 1 or has_text(job):
        text = "".join(json.dumps(matrix) + "\n" for matrix in job.values)
    else:
        text = grid(first)

    def read(output):
        results = [json.loads(line) for line in output.splitlines()]
        result = results[0]
        if is_symbolic(job):
            return terms(result["det"])
        if "solutions" in result:
            return [(Decimal(each["y"]["re"]), Decimal(each["y"]["im"])) for each in result["solutions"]]
        return {
            "det": lambda: [int(each["det"]) for each in results],
            "charpoly": lambda: [int(value) for value in result["coefficients"]],
            "smith": lambda: [int(value) for value in result["invariants"]],
            "hermite": lambda: [int(value) for row in result["matrix"] for value in row],
            "rank": lambda: [result["rank"]],
            "pencil": lambda: terms("+".join(result["invariants"])),
            "transform": lambda: [int(value) for value in result["invariants"]],
            "kernel": lambda: kernel_facts(job, [int(value) for row in result["matrix"] for value in row]),
            "solve": lambda: result["solution"],
            "inverse": lambda: [value for row in result["matrix"] for value in row],
            "cofactors": lambda: [re.sub(r"\s", "", f) for f in result["cofactors"]],
            "surds": lambda: terms(result["det"].replace("sqrt(5)", "w")),
            "eigenvalues": lambda: terms("+".join(row[k] for k, row in enumerate(result["matrix"]))),
            "exp": lambda: [value_at_half(result["matrix"][0][0])],
            "jordan": lambda: terms("+".join(result["invariant_factors"])),
            "resultant": lambda: [int(result["resultant"])],
            "eliminant": lambda: terms(result["resultant"]),
            "gcd": lambda: [degree(result["gcd"])],
            "factor": lambda: sorted(degree(each["polynomial"]) for each in result["factors"]),
            "sequence": lambda: terms("+".join(result["sequence"])),
            "sqfree": lambda: terms("+".join(f"{each['polynomial']}+m{each['multiplicity']}" for each in result["factors"])),
        }.get(job.name, lambda: [(Decimal(root["re"]), Decimal(root["im"])) for root in result["roots"]])()
    return job.command, text, read


def sized(job):
    if is_polynomial(job):
        return grid([len(f), *f] for f in job.values)
    rows = dense(job.values[0])
    return grid([(len(rows), len(rows[0])), *rows])


def flint(job, peers):
    if job.name in ("jordan", "exp", "sequence", "real", "rank", "gcd", "factor", "inverse", "cofactors") \
            or isinstance(job.values[0], str):
        return None
    if is_too_large(job) or has_text(job) or len(job.values) > 2:
        return None
    if job.name == "transform" and len(job.values[0]) == len(job.values[0][0]):
        return None
    read = {"roots": points, "sqfree": terms}.get(job.name, reader(job))
    return [f"{peers}/flint", job.name, str(job.modulus or job.digits or 0)], sized(job), read


def linbox(job, peers):
    if is_sparse(job) and job.name in ("det", "charpoly", "rank"):
        return [f"{peers}/linbox", f"sparse-{job.name}", str(job.modulus or 0)], sms(job.values[0]), integers
    if job.name not in ("det", "charpoly", "smith") or is_symbolic(job) or is_too_large(job) or len(job.values) > 1:
        return None
    # Its fastest field takes primes of up to 26 bits.
    if int(job.modulus or 0) >> 26:
        return None
    return [f"{peers}/linbox", job.name, str(job.modulus or 0)], sized(job), integers


def valence(job, peers):
    if is_sparse(job) and job.name == "smith":
        return [f"{peers}/linbox", "sparse-smith", "0"], sms(job.values[0]), integers
    return None


def ntl(job, peers):
    if job.name in ("gcd", "factor"):
        return [f"{peers}/fields", job.name, job.modulus], sized(job), lambda output: sorted(integers(output))
    if job.name not in ("det", "charpoly") or int(job.modulus or 2) == 2:
        return None
    return [f"{peers}/fields", job.name, job.modulus], sized(job), integers


def m4ri(job, peers):
    return ([f"{peers}/fields", job.name, "2"], sized(job), integers) if (job.name, job.modulus) == ("det", "2") else None


def recurrence(job, _):
    """What a user of gp would write for a tridiagonal matrix."""
    if not is_sparse(job) or any(abs(i - j) > 1 for i, j in job.values[0][2]):
        return None
    size, _, entries = job.values[0]
    diagonal = [entries[i, i] for i in range(size)]
    across = [0] + [entries[i, i - 1] * entries[i - 1, i] for i in range(1, size)]
    entry = "d[k]" if job.name == "det" else "(x-d[k])"
    text = f"d={diagonal};e={across};a=0;b=1;for(k=1,#d,[a,b]=[b,{entry}*b-e[k]*a]);foreach(Vec(b),v,print(v));\n"
    return ["gp", "-q", "-f", "-s", "1G"], text, integers


def mpsolve(job, _):
    if job.name not in ("roots", "real"):
        return None
    f = job.values[0]
    text = f"Degree={len(f) - 1};\nMonomial;\nReal;\nInteger;\n\n" + grid([value] for value in f)
    return ["mpsolve", "-as", "-Ga", "-j2", f"-o{job.digits}"], text, points


def gp(job, _):
    modulus = f"*Mod(1,{job.modulus})" if job.modulus else ""
    each, read = {
        "det": (f"[lift(matdet(a{modulus}))]" if job.modulus else "[matdet(a)]", integers),
        "charpoly": (f"Vec(lift(charpoly(a{modulus})))", integers),
        "smith": ("Vecrev(matsnf(a))", integers),
        "transform": ("my(s=matsnf(a,1));write(\"/dev/null\",s);Vecrev(vector(#a~,k,s[3][k,k+#a-#a~]))", integers),
        # Over Q, which asks less than our basis over Z; its matkerint takes far longer.
        "kernel": ("concat(Vec(matker(a,1)))", reader(job)),
        "solve": ("matsolve(a[,1..-2],a[,#a])", reader(job)),
        # Without the characteristic polynomial, which asks less than our answer.
        "inverse": ("concat(Vec((1/a)~))", str.split),
        "cofactors": ("my(e=gcdext(a,b));e[1..2]/e[3]", lambda output: output.replace(" ", "").split()),
        "surds": ("[lift(matdet(a*Mod(1,w^2-5)))]", terms),
        "pencil": ("[Str(\"+\",f)|f<-matsnf(a,2)]", terms),
        "jordan": ("my(s=matfrobenius(a,2));[Str(\"+\",f)|f<-matfrobenius(s[1],1)]", terms),
        "resultant": ("[polresultant(a,b)]", integers),
        "eliminant": ("[polresultant(a,b)]", terms),
        # Only the second coordinates, which asks less than our pairs.
        "system": ("[Str(real(z),\" \",imag(z))|z<-polroots(polresultant(a,b))]", points),
        "real-system": ("[Str(z,\" 0\")|z<-polrootsreal(polresultant(a,b))]", points),
        "roots": ("[Str(real(z),\" \",imag(z))|z<-polroots(a)]", points),
        "real": ("[Str(z,\" 0\")|z<-polrootsreal(a)]", points),
    }.get(job.name, (None, None))
    if not each or is_too_large(job):
        return None
    if is_symbolic(job):
        # In several variables it prints nested sums, which `terms` cannot read.
        read = terms if "x" in job.values[0][0][0] else None
    text = f"default(realprecision,{max(job.digits or 0, 38)});\nshow(a,b)=foreach((()->{each})(),v,print(v));\n"
    if is_polynomial(job):
        text += f"show({','.join(map(expression, job.values))});\n"
    else:
        text += "".join(f"show([{';'.join(','.join(map(str, row)) for row in dense(a))}]);\n" for a in job.values)
    text = text.replace("sqrt(5)", "w")
    return ["gp", "-q", "-f", "-D", "nbthreads=2", "-D", "parisizemax=8G", "-D", "threadsizemax=2G",
            *(["-s", "1G"] if len(text) > 1000 else [])], text, read


def sympy(job, _):
    if job.name in ("eigenvalues", "exp"):
        work, read = {
            "eigenvalues": ("p, j = a.jordan_form(); print(p, file=open('/dev/null', 'w')); "
                            "print('+'.join(map(str, j.diagonal())))", terms),
            "exp": ("e = (a * sympy.Symbol('t')).exp(); print(e, file=open('/dev/null', 'w')); print(e[0, 0])",
                    lambda output: [value_at_half(output)]),
        }[job.name]
        program = f"import json, sys, sympy; a = sympy.Matrix(sympy.sympify(json.load(sys.stdin))); {work}"
        return [sys.executable, "-c", program], json.dumps(job.values[0]), read
    if job.name != "sequence":
        return None
    program = ("import sys, sympy; sys.set_int_max_str_digits(0); x = sympy.Symbol('x'); "
               "f, g = (sympy.Poly([int(c) for c in line.split()][:0:-1], x) for line in sys.stdin); "
               "print('+'.join(f'{c}*x^{k}' for p in f.subresultants(g) for (k,), c in p.terms()))")
    return [sys.executable, "-c", program], sized(job), terms


# The likely fastest come first, since they set the time that the others get.
PEERS = {"M4RI": m4ri, "gp's recurrence": recurrence, "LinBox's valence": valence, "LinBox": linbox,
         "NTL": ntl, "MPSolve": mpsolve, "FLINT": flint, "PARI/GP": gp, "SymPy": sympy}
