## Formulas in parameters, and the conditions under which they hold.
$ printf '%s\n' 'a*x^2+b*x+c' '(x+a)^2*(x-b)' 'x^2+4*a^2*b' 'x^3-a' 'x^4+a*x^2+b' 'x^2/a+x+1' >letters
> polyroots --radicals --verify letters | jq -c '[.roots[] | .exact, .multiplicity], .assuming'
["-b/(2*a) + sqrt(-4*a*c + b^2)/(2*a)",1,"-b/(2*a) - sqrt(-4*a*c + b^2)/(2*a)",1]
["a","4*a*c - b^2"]
["b",1,"-a",2]
["a + b"]
["2*a*sqrt(-b)",1,"-2*a*sqrt(-b)",1]
["a","b"]
["a^(1/3)",1,"-1/2*a^(1/3) + 1/2*I*sqrt(3)*a^(1/3)",1,"-1/2*a^(1/3) - 1/2*I*sqrt(3)*a^(1/3)",1]
["a"]
["sqrt(-1/2*a + 1/2*sqrt(a^2 - 4*b))",1,"-sqrt(-1/2*a + 1/2*sqrt(a^2 - 4*b))",1,"sqrt(-1/2*a - 1/2*sqrt(a^2 - 4*b))",1,"-sqrt(-1/2*a - 1/2*sqrt(a^2 - 4*b))",1]
["b","a^2 - 4*b"]
["-1/2*a + 1/2*sqrt(a^2 - 4*a)",1,"-1/2*a - 1/2*sqrt(a^2 - 4*a)",1]
["a","a - 4"]
$ polyroots --radicals -e 'x^3+3*p*x+2*q' -e 'x^3+a*x+1' | jq -c '.roots[0].exact, .assuming'
"(-q + sqrt(p^3 + q^2))^(1/3) - p/(-q + sqrt(p^3 + q^2))^(1/3)"
["p","p^3 + q^2"]
"(-1/2 + 1/18*sqrt(12*a^3 + 81))^(1/3) - a/(3*(-1/2 + 1/18*sqrt(12*a^3 + 81))^(1/3))"
["a","4*a^3 + 27"]
$ polyroots --radicals --verify -e '(x^2-2)*(x^5-a)' | jq -c '.roots[1,2], .assuming'
{"exact":"-sqrt(2)","multiplicity":1}
{"root_of":"-a + x^5","multiplicity":1}
["a","a^2 - 32"]
$ polyroots --radicals --verify -e 'a*x^4+b*x^3+c*x^2+d*x+e' | jq -c '[(.roots | length), .verified]'
[4,true]
$ polyroots --radicals --steps --format text -e 'x^2+a*x+1' -e 'x^3-3*x-5' | grep -v '(1/3)'
# over Z[a], degree 2
Find the roots of p. Give formulas in radicals, up to degree 4.
  p(x) = x^2 + a*x + 1
1. Factor the polynomial, with the parameters as letters.
   polynomial: a*x + x^2 + 1
   factors:
        polynomial  multiplicity
     a*x + x^2 + 1             1
2. Solve this factor, of degree 2.
   polynomial: a*x + x^2 + 1
3. The roots of a quadratic with the coefficients A, B and C are (-B +- sqrt(D))/(2A), where the discriminant D is B^2 - 4AC.
   A: 1
   B: a
   C: 1
   D: a^2 - 4
4. That gives these roots.
   formulas: -1/2*a + 1/2*sqrt(a^2 - 4), -1/2*a - 1/2*sqrt(a^2 - 4)
5. The roots stay distinct while these discriminants and resultants of the factors are not 0. Assume that, and that no divisor above is 0.
   conditions: a^2 - 4
roots:
                       exact  multiplicity
  -1/2*a + 1/2*sqrt(a^2 - 4)             1
  -1/2*a - 1/2*sqrt(a^2 - 4)             1
assuming: a + 2 != 0, a - 2 != 0

# over Z, degree 3
Find the roots of p. Give formulas in radicals, up to degree 4.
  p(x) = x^3 - 3*x - 5
1. The polynomial is irreducible over the field of its coefficients.
   polynomial: x^3 - 3*x - 5
2. Solve this factor, of degree 3.
   polynomial: x^3 - 3*x - 5
3. For x^3 + 3px + 2q and D = q^2 + p^3, a root is u + v with u^3 and v^3 = -q +- sqrt(D) and uv = -p (Cardano).
   p: -1
   q: -5/2
   D: 21/4
4. With w = (-1 + I*sqrt(3))/2, a cube root of 1, the roots are u + v, wu + w^2 v and w^2 u + wv. So Lagrange's resolvents x1 + w^2 x2 + w x3 and x1 + w x2 + w^2 x3 are 3u and 3v.
5. As p is negative, the real root u + v also follows from cosh(3a) = 4 cosh(a)^3 - 3 cosh(a).
   root: 2*cosh(acosh(5/2)/3)
6. With any shift undone, that gives these roots.
   formulas:
roots:
                  re                   im  multiplicity  real                                                                                                                                       exact
$ for o in '' '--radicals --real' '--radicals --format svg' '--radicals --mod 7' '--radicals --method newton'; do polyroots $o -e 'x^2-a' >/dev/null; done
polyroots: -e:1:1: the coefficients hold a, and must be numbers; for formulas use --radicals, and for two equations in two unknowns --system
polyroots: -e:1:1: --real does not apply to coefficients with parameters
polyroots: -e:1:1: a picture needs numbers, and here is the parameter a
polyroots: --radicals cannot be used with --mod; see polyroots --help
polyroots: -e:1:1: a named method needs numbers, and here is the parameter a
[1]
$ polyroots --radicals -e 'x^5-x-a' -e 's^2-a' >/dev/null
polyroots: -e:1:1: the formulas are for irreducible factors of degree up to 4, and here is none; for digits, give the parameters values with --set
polyroots: -e:2:1: none of the variables is x; say with --var which one to solve for
[1]
$ polyroots --verify --symmetric 'x1/2+x2/2+I*x1*x2' -e 'a*x^2+b*x+c' | jq -c '[.elementary, .value]'
["1/2*e1 + I*e2","(-b + 2*I*c)/(2*a)"]
$ echo 'x^4+a*x+1' >>letters; for o in --radicals '--power-sums 3'; do "$corrupt/polyroots" $o letters | jq -r '.passed // .error.message' | uniq; done
none
none
$ "$corrupt/polyroots" --symmetric '(x1-x2)^2' -e 'a*x^2+b*x+c' | jq -r .passed
none

## Newton's identities in reverse.
$ sqfree --from power-sums --verify -e '0 2 0' -e '[a, b]' -e '1, 2' -e 5 | jq -r .polynomial
x^3 - x
1/2*(a^2 - 2*a*x - b + 2*x^2)
1/2*(2*x^2 - 2*x - 1)
x - 5
$ polyroots --power-sums 3 -e '2*x^3+x+sqrt(2)' | polyroots --from power-sums --field power_sums --power-sums 4 2>&1 | jq -c .power_sums
["0","-1","-3/2*sqrt(2)","1/2"]
$ sqfree --from power-sums --mod 2 -e '1 1' >/dev/null; sqfree --from power-sums -e 'x^2-1' >/dev/null
sqfree: -e:1:1: power sums give the polynomial only modulo a prime above the degree
sqfree: -e:1:1: power sums are a list from p1 on, without --ascending; put those with names in [ ]
[1]
