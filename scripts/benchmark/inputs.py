"""The benchmark's inputs. A matrix is a list of rows; a polynomial lists its constant first."""
from itertools import combinations, permutations
from math import comb


def numbers(random, count, bits):
    return [random.getrandbits(bits) * random.choice((-1, 1)) for _ in range(count)]


def oblong(random, rows, columns, bits=8):
    return [numbers(random, columns, bits) for _ in range(rows)]


def square(random, size, bits=8):
    return oblong(random, size, size, bits)


def combination(coefficients, names):
    """The first coefficient stands alone."""
    first, *others = coefficients
    return str(first) + "".join(f"{value:+}*{name}" for value, name in zip(others, names) if value)


def surds(random, size):
    return [[combination(numbers(random, 2, 8), ["sqrt(5)"]) for _ in range(size)] for _ in range(size)]


def polynomial(random, degree, bits=16):
    return [value or 1 for value in numbers(random, degree + 1, bits)]


def multiply(f, g):
    product = [0] * (len(f) + len(g) - 1)
    for shift, factor in enumerate(f):
        for power, value in enumerate(g, shift):
            product[power] += factor * value
    return product


def hypercube(random, dimension):
    """The Laplacian without vertex 0, in a random order: its determinant counts spanning trees."""
    vertices = list(range(1, 2**dimension))
    random.shuffle(vertices)
    place = {vertex: k for k, vertex in enumerate(vertices)}
    rows = [[0] * len(vertices) for _ in vertices]
    for vertex, k in place.items():
        rows[k][k] = dimension
        for neighbour in (vertex ^ 2**bit for bit in range(dimension)):
            if neighbour:
                rows[k][place[neighbour]] = -1
    return rows


def invariants(random, size):
    """diag(1, ..., size) between two dense unimodular matrices."""
    def mix(rows):
        for order in (range(size), range(size - 1, -1, -1)):
            pending = list(order)
            while pending:
                target = pending.pop()
                for source in pending:
                    if sign := random.randint(-1, 1):
                        rows[target] = [a + sign * b for a, b in zip(rows[target], rows[source])]
        return [list(column) for column in zip(*rows)]
    return mix(mix([[(i + 1) * (i == j) for j in range(size)] for i in range(size)]))


def chessboard(_, side, dimension):
    """A boundary map of the complex of non-attacking rooks, as (rows, columns, entries)."""
    def placements(rooks):
        for ranks in combinations(range(side), rooks):
            for files in permutations(range(side), rooks):
                yield list(zip(ranks, files))
    column = {tuple(face): j for j, face in enumerate(placements(dimension))}
    entries = {}
    for i, face in enumerate(placements(dimension + 1)):
        for k, removed in enumerate(face):
            entries[i, column[tuple(rook for rook in face if rook != removed)]] = 1 - k % 2 * 2
    return len(entries) // (dimension + 1), len(column), entries


def matching(_, vertices, size):
    """A boundary map of the complex of sets of disjoint edges in a complete graph."""
    edges = list(combinations(range(vertices), 2))
    faces = [()]
    for _ in range(size):
        column = {face: j for j, face in enumerate(faces)}
        faces = [(*face, edge) for face in faces for edge in edges
                 if (not face or edge > face[-1]) and not any(set(edge) & set(other) for other in face)]
    return len(faces), len(column), {(i, column[face[:k] + face[k + 1:]]): 1 - k % 2 * 2
                                     for i, face in enumerate(faces) for k in range(size)}


def mesh(_, side):
    """The Laplacian of a square grid without its last vertex."""
    size, entries = side * side - 1, {}
    for i in range(size):
        near = [j for j in (i - side, i + side) if 0 <= j <= size] + [j for j in (i - 1, i + 1) if j // side == i // side]
        entries.update({(i, j): -1 for j in near if j < size})
        entries[i, i] = len(near)
    return size, size, entries


def tridiagonal(random, size):
    places = [(i, j) for i in range(size) for j in (i - 1, i, i + 1) if 0 <= j < size]
    return size, size, dict(zip(places, polynomial(random, len(places) - 1, 4)))


def scattered(random, size):
    """The diagonal, and two more entries anywhere in each row."""
    places = sorted({(i, j) for i in range(size) for j in (i, *random.sample(range(size), 2))})
    return size, size, dict(zip(places, polynomial(random, len(places) - 1, 4)))


def fewnomial(random, degree):
    f = [0] * degree + [1]
    for k, value in zip([0, *random.sample(range(1, degree), 4)], polynomial(random, 4, 8)):
        f[k] = value
    return f


def shear(random, matrices, count):
    """Conjugates the matrices alike, by so many elementary ones."""
    size = len(matrices[0])
    for _ in range(count):
        (target, source), sign = random.sample(range(size), 2), random.choice((-1, 1))
        for rows in matrices:
            for k in range(size):
                rows[target][k] += sign * rows[source][k]
            for k in range(size):
                rows[k][source] -= sign * rows[k][target]


def blocks(random, size):
    """Jordan blocks of up to six rows for a few small eigenvalues, under 6·size shears."""
    rows = [[0] * size for _ in range(size)]
    left = 0
    for k in range(size):
        if left:
            rows[k - 1][k] = 1
        else:
            left, eigenvalue = random.randint(1, 6), random.randint(-3, 3)
        rows[k][k], left = eigenvalue, left - 1
    shear(random, [rows], 6 * size)
    return rows


def symbolic_blocks(random, size, names):
    """Jordan blocks of up to three rows, whose eigenvalues combine the names, under 6·size shears."""
    layers = [[[0] * size for _ in range(size)] for _ in range(len(names) + 1)]
    left = 0
    for k in range(size):
        if left:
            layers[0][k - 1][k] = 1
        else:
            left, eigenvalue = random.randint(1, 3), [random.choice((-2, -1, 1, 2)) for _ in layers]
        left -= 1
        for rows, value in zip(layers, eigenvalue):
            rows[k][k] = value
    shear(random, layers, 6 * size)
    return [[combination(entry, names) for entry in zip(*rows)] for rows in zip(*layers)]


def repeated(random, degree):
    """f·g²·h³."""
    product = power = [1]
    for _ in range(3):
        power = multiply(power, polynomial(random, degree // 6, 64))
        product = multiply(product, power)
    return product


def mandelbrot(_, degree):
    f = [1]
    while len(f) <= degree:
        f = [1, *multiply(f, f)]
    return f


def wilkinson(_, degree):
    """Plus 1, so that no root is rational."""
    f = [1]
    for root in range(degree):
        f = multiply([-1 - root, 1], f)
    return [f[0] + 1, *f[1:]]


def chebyshev(_, degree):
    f = [0] * (degree + 1)
    for k in range(degree // 2 + 1):
        f[degree - 2 * k] = (-1)**k * degree * comb(degree - k, k) * 2**(degree - 2 * k) // (2 * (degree - k))
    return f


def mignotte(_, degree):
    return multiply([-2], multiply([-1, 2**32], [-1, 2**32])) + [0] * (degree - 3) + [1]


def curve(random, degree):
    powers = [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]
    return "".join(f"{value:+}*x^{i}*y^{j}" for (i, j), value in zip(powers, polynomial(random, len(powers))))


def expression(f):
    return f if isinstance(f, str) else "".join(f"{f[k]:+}*x^{k}" for k in reversed(range(len(f))) if f[k])


# Each kind gives the list of values that one run reads.
KINDS = {
    "dense": lambda random, size: [square(random, size)],
    "wide": lambda random, size: [square(random, size, 2000)],
    "residues": lambda random, size: [square(random, size, 30)],
    "words": lambda random, size: [square(random, size, 62)],
    "bits": lambda random, size: [[[random.getrandbits(1) for _ in range(size)] for _ in range(size)]],
    "oblong": lambda random, size: [oblong(random, size, size * 3 // 2)],
    "system": lambda random, size: [oblong(random, size, size + 1)],
    "biquadratic": lambda random, size: [symbolic_blocks(random, size, ["sqrt(2)", "sqrt(3)"])],
    "parameters": lambda random, size: [symbolic_blocks(random, size, "abc")],
    "batch": lambda random, count: [square(random, 4) for _ in range(count)],
    "quartics": lambda random, size: [[[expression(polynomial(random, 4, 8)) for _ in range(size)] for _ in range(size)]],
    "quadratics": lambda random, size: [[[expression(polynomial(random, 2, 4)) for _ in range(size)] for _ in range(size)]],
    "generic": lambda _, size: [[[f"a{i}_{j}" for j in range(size)] for i in range(size)]],
    "pair": lambda random, degree: [polynomial(random, degree - k, 32) for k in (0, 1)],
    "curves": lambda random, degree: [curve(random, degree) for _ in range(2)],
    "random": lambda random, degree: [polynomial(random, degree)],
    **{make.__name__: lambda *arguments, make=make: [make(*arguments)]
       for make in (surds, hypercube, invariants, chessboard, matching, mesh, tridiagonal, scattered,
                    blocks, repeated, fewnomial, mandelbrot, wilkinson, chebyshev, mignotte)},
}


def make(name, random):
    kind, *sizes = name.split("-")
    return KINDS[kind](random, *map(int, sizes))
