"""Random matrices and polynomials of known worth, written as any system would take them."""
from dataclasses import dataclass
from fractions import Fraction

MODULUS = 7
NUMERIC = ("integers", "decimals", "complex")
EXACT = ("integers", "fractions", "complex", "symbolic", "bivariate", "long")
SHAPES = {"small": (3, 3), "pair": (2, 2), "oblong": (2, 4), "row": (1, 4), "column": (4, 1),
          "single": (1, 1), "wide": (3, 16), "wide-row": (1, 24), "tall": (12, 2)}
DEGREES = {"linear": 1, "quadratic": 2, "quartic": 4, "wide": 22, "sparse": 12}


@dataclass
class Value:
    kind: str
    shape: str
    rows: list  # of expressions in x, y and I; a polynomial has one row, from the highest power
    is_matrix: bool

    def entries(self, unit="I"):
        return [[entry.replace("I", unit) for entry in row] for row in self.rows]

    def nested(self, unit="I", brackets="[]"):
        left, right = brackets
        return left + ",".join(left + ",".join(row) + right for row in self.entries(unit)) + right

    def by_rows(self, unit="I"):
        return "[" + ";".join(",".join(row) for row in self.entries(unit)) + "]"

    def flat(self, unit="I"):
        return ",".join(entry for row in self.entries(unit) for entry in row)

    def size(self):
        return len(self.rows), len(self.rows[0])

    def expression(self, unit="I"):
        row = self.entries(unit)[0]
        return "+".join(f"({entry})*x^{len(row) - 1 - k}" for k, entry in enumerate(row))


def number(random, kind, wide):
    whole = random.choice([random.randint(-20, 20), random.randint(-9, 9)])
    if kind == "decimals":
        # Five digits at most, so that no program rounds them.
        return str(whole * random.choice([102.5, 0.5] if not wide else [102.5]))
    if kind == "fractions":
        return str(Fraction(whole, random.choice([1, 2, 23, 29])))
    if kind == "complex":
        return f"{whole}+({random.randint(-3, 3)})*I"
    if kind == "residues":
        return str(whole % MODULUS)
    if kind == "long":
        return str(whole * random.randint(1, 10 ** random.choice([3, 30, 90])))
    return str(whole * (1001 if wide else 1))


def polynomial_entry(random, names):
    terms = [f"({number(random, random.choice(['integers', 'integers', 'fractions']), False)})"
             + "".join(f"*{name}^{random.choice([0, 0, 1, 2, 3, 11])}" for name in names)
             for _ in range(random.randint(1, 3))]
    return "+".join(terms)


def matrix(random, kind, shape):
    rows, columns = SHAPES[shape]
    names = {"symbolic": "x", "bivariate": "xy"}.get(kind)
    return Value(kind, shape, [[polynomial_entry(random, names) if names else number(random, kind, "wide" in shape)
                                for _ in range(columns)] for _ in range(rows)], True)


def polynomial(random, kind, shape):
    def coefficient():
        return polynomial_entry(random, "y") if kind == "bivariate" else number(random, kind, shape == "wide")

    row = ["0" if shape == "sparse" and random.random() < 0.75 else coefficient() for _ in range(DEGREES[shape])]
    # GAP shows the field only in a coefficient that it prints.
    if kind == "residues" and row[-1] == "0":
        row[-1] = "1"
    return Value(kind, shape, [[random.choice(["1", "-1", "3", "-12"])] + row], False)


def draw(random):
    kinds = dict.fromkeys(NUMERIC + EXACT + ("residues",))
    # smith takes one variable, and is slow on many polynomials; charpoly takes the squares in two.
    shapes = {"symbolic": ("pair", "row", "column", "single", "wide-row"), "bivariate": ("pair", "single"),
              "long": ("pair", "row", "single")}
    return ([matrix(random, kind, shape) for kind in kinds for shape in shapes.get(kind, SHAPES)]
            + [polynomial(random, kind, shape) for kind in kinds if kind != "symbolic" for shape in DEGREES])
