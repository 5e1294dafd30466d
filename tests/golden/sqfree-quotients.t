## Quotients: negative multiplicities, and partial fractions.
$ printf '%s\n' '(x^2-1)/(3*(x-1)^3)' '(x^4+1)/((x-1)^2*(x^2+1))' '1/(x*(x+I)^2)' '1/((x-a)*(b*x-1))' 'x/a' >quotients
> printf '%s\n' '#!/bin/bash' '"$corrupt/$1" "${@:2}" | jq -r ".passed // .error.message" | uniq' >try; chmod +x try
$ sqfree --verify quotients | jq -c '[.polynomial, .unit, [.factors[].multiplicity]]'
["(x + 1)/(3*(x - 1)^2)","1/3",[-2,1]]
["(x^4 + 1)/((x^2 + 1)*(x - 1)^2)","1",[-2,-1,1]]
["1/(x*(x + I)^2)","1",[-2,-1]]
["-1/(a*b*x - a - b*x^2 + x)","-1",[-1]]
["x/a","1",[-1,1]]
$ sqfree --apart --verify quotients -e 'x/2' -e 'x-x' | jq -c '[.sum, .assuming // empty]'
["1/2*x"]
["0"]
["1/(3*(x - 1)) + 2/(3*(x - 1)^2)"]
["1 + 1/(x - 1) + 1/(x - 1)^2 + x/(x^2 + 1)"]
["-1/x + 1/(x + I) + I/(x + I)^2"]
["-b/((a*b - 1)*(b*x - 1)) + 1/((a*b - 1)*(-a + x))",["b","a*b - 1"]]
["x/a",["a"]]
$ sqfree --apart --verify --mod 2 -e '1/(x^4+x^2)' -e 'x^5/(x^2+x+1)^2' | jq -r .sum
1/x^2 + 1/(x + 1)^2
x + (x + 1)/(x^2 + x + 1) + (x + 1)/(x^2 + x + 1)^2
$ sqfree --apart -e '(x^2+1)/(x^3-x)' | jq -r .sum | sqfree --factor | jq -r .polynomial
(x^2 + 1)/((x - 1)*x*(x + 1))
$ sqfree --apart --steps --format text -e '1/(x^2*(x^2+1))'
# over Q
Split f into partial fractions.
  f(x) = 1/(x^4 + x^2)
1. Divide the numerator by the denominator. That gives the whole part, and a rest of lower degree than the denominator.
   numerator: 1
   denominator: x^4 + x^2
   whole: 0
   rest: 1
2. Factor the denominator. Each power of each factor, up to its multiplicity, gets a numerator of lower degree than the factor.
   factors:
     polynomial  multiplicity
              x             2
        x^2 + 1             1
3. Cover up this factor's power in the denominator, which leaves the cofactor. The numerator over that power is the value of rest/cofactor at the factor's root.
   factor: x
   power: 2
   rest: 1
   cofactor: x^2 + 1
   numerator: 1
4. Subtract that term: the rest less its numerator times the cofactor divides by the factor. The quotient is the new rest, which gives the next lower power alike.
   factor: x
   power: 1
   rest: -x
   numerator: 0
5. Cover up this factor's power in the denominator, which leaves the cofactor. The numerator over that power is the rest times the cofactor's inverse modulo the factor.
   factor: x^2 + 1
   power: 1
   rest: 1
   cofactor: x^2
   inverse: -1
   numerator: -1
whole: 0
terms:
  numerator  denominator  power
          1            x      2
         -1      x^2 + 1      1
sum: 1/x^2 - 1/(x^2 + 1)
$ sqfree --apart --format latex -e '(x+3)/(2*x^3+2*x)' | grep frac
\par\noindent Split $f$ into partial fractions.
\par\smallskip\noindent\quad $f\left(x\right)$ $=$ $\frac{x + 3}{2{x}^{3} + 2x}$\par\smallskip
\rule{0pt}{2.6ex}$\frac{3}{2}$ & $x$ & 1 \\
\rule{0pt}{2.6ex}$-\frac{3}{2}x + \frac{1}{2}$ & ${x}^{2} + 1$ & 1 \\
$\frac{3}{2x} - \frac{3x - 1}{2\left({x}^{2} + 1\right)}$
$ sqfree --apart -e '1/(s*(s+a))' >/dev/null; sqfree --tolerance 1e-3 -e '1/x' >/dev/null; sqfree --apart --factor -e '1/x'
sqfree: -e:1:1: none of the variables is x; say with --var which one the fractions are in
sqfree: -e:1:1: x is in a denominator, so this is no polynomial; multiply it out
sqfree: --apart cannot be used with --factor; see sqfree --help
[2]
$ for o in '' --factor --apart; do ./try sqfree $o quotients; ./try sqfree $o --mod 5 -e '(x+1)/(x^2*(x^2+2))'; done
none
none
none
none
none
none
