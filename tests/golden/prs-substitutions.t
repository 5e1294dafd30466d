## Three terms removed. The parameters' degrees are listed, and the powers of x that are left.
$ printf '%s\n' 'x^5+x^4-2*x^3+3*x^2+x+1' 'x^4+x+1' 'x^4-5*x^2+4' 'x^6+x^3+2' 'x^5+5*x^4+10*x^3+10*x^2+1' 'x^4+a*x+1' >long
> printf '%s\n' '#!/bin/bash' '"$corrupt/$1" "${@:2}" | jq -r ".passed // .error.message" | uniq' >try; chmod +x try
$ prs --depress 3 --inverse --verify long | jq -c '[.parameters[] | .name as $b | [.polynomial | scan($b + "\\^(\\d)")[]] | max], ([.polynomial | scan("x\\^\\d")] | unique)' | paste - -
["2","2","3"]	["x^5"]
["3","2"]	["x^4"]
["2"]	["x^4"]
["2","3"]	["x^2","x^6"]
[]	["x^5"]
["3","2"]	["x^4"]
$ prs --depress 3 --verify --mod 7 -e 'x^5+x^3+2*x+1' | jq -c '[.verified, (.parameters | length)]'
[true,2]
$ prs --depress 3 --steps -e 'x^5+x^2+1' -e 'x^4+x+1' | jq -c '[.steps[].action]'
["directions","orthogonal","cut","cut","cut","newton"]
["directions","cut","tangent","cut","newton"]
$ prs --depress 3 -e 'x^3+x+1' -e '(x^2+1)^2' >/dev/null; prs --depress 3 --mod 5 -e 'x^5+x^2+1' >/dev/null
prs: -e:1:1: --depress 3 needs a degree of at least 4
prs: -e:2:1: no substitution was found for this quartic; take its square-free part first
prs: -e:1:1: --depress 3 divides by the numbers up to the degree, so the modulus must be larger
[1]

## The way back. A multiple root is no obstacle, and merged roots are.
$ prs --depress 1 --inverse --verify -e '(x-2)^2*(x+1)' | jq -r .inverse
> prs --depress 2 --inverse --verify -e 'x^3+3*p*x+2*q' | jq -r .inverse
x + 1
(2*b*p^2*x - b*p*x^2 + 2*p*q*x - 2*q*x^2)/(4*p^3 + 4*q^2)
$ prs --tschirnhaus 'x^2' --inverse --verify -e 'x^2*(x-2)' -e 'x^4+3*x^2+1' | jq -r '.inverse // .error.code'
prs: -e:2:1: the substitution takes two different roots to the same value, so it has no inverse
1/2*x
domain
[1]
$ prs --tschirnhaus 'x^2' --inverse --steps --format text -e 'x^3-x-1'
# over Z
Find the polynomial whose roots are the values of x^2 at the roots of f. Write the old root as a polynomial in the new one.
  f(x) = x^3 - x - 1
1. At the roots of f the substitution equals its remainder by f.
   substitution: x^2
2. The resultant of f and y - G vanishes just when y is G at a root; make it monic.
   polynomial: x^3 - 2*x^2 + x - 1
3. At a root of this polynomial, the powers of the substitution equal these remainders. Look for the combination of them that is x.
   polynomial: x^3 - x - 1
   powers: 1, x^2, x^2 + x
4. Its coefficients are those of the inverse.
   inverse: x^2 - x
polynomial: x^3 - 2*x^2 + x - 1
inverse: x^2 - x
$ for o in '--depress 1' '--tschirnhaus x^2+x'; do ./try prs $o --inverse -e 'x^4+x^3+1'; done
none
none
## The negative of a parameter's polynomial has the same roots.
$ ./try prs --depress 3 --inverse -e 'x^4+x^2+1'
.parameters[0].polynomial=-b1^2 + 6*b1 + 18
