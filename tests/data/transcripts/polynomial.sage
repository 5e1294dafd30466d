sage: R.<x> = GF(5)[]
sage: f = x^3 - 2
sage: f
x^3 + 3
