## A gcd of many, and a quotient as a pair.
$ printf '%s\n' 'x^6-1, x^4-1, x^10-1' '6*a*b, 4*a^2, 10*a*c' '0, x^2-1, 0, 2*x+2' '{"polynomials":["t^2-1","t-1","t^3-1"]}' >many
> printf '%s\n' '#!/bin/bash' '"$corrupt/$1" "${@:2}" | jq -r ".passed // .error.message" | uniq' >try; chmod +x try
$ prs --gcd --verify many | jq -r .gcd; prs --gcd -e '[x^2-1, x-1, x^3-1]' | jq -r .gcd
x^2 - 1
2*a
x + 1
t - 1
x - 1
$ prs --gcd --extended --verify -e 'x^2-x, x^2+x, x^2-1' | jq -c '[.gcd, .cofactors]'
["1",["-1/2*x","1/2*x","-1"]]
$ prs --gcd --steps -e 'x^2-x, x^2+x, x^3' | jq -c '.steps[] | select(.action == "gcd")'
{"action":"gcd","text":"This is the gcd of the first 2 polynomials; what divides it and the next divides them all.","gcd":"x"}
{"action":"gcd","text":"This is the gcd of the first 3 polynomials.","gcd":"x"}
$ prs -e 'x, x+1, x+2' >/dev/null
prs: -e:1:9: a record holds at most two polynomials; put each further one on a line of its own, and a list of coefficients with names in [ ]
[1]
## Factors that would cancel stay as they are written; a polynomial is still one.
$ for e in '2*(s+2)/(s+1)/(s+2)' '\frac{s+1}{s^2-1}' '1/s + 1/(s+1)' '(x^3-1)/(x-1)'; do prs --verify -e "$e" 2>/dev/null | jq -c .sequence[:2]; done
["s^2 + 3*s + 2","2*s + 4"]
["s^2 - 1","s + 1"]
["s^2 + s","2*s + 1"]
["x^2 + x + 1","2*x + 1"]
$ prs --gcd -e '1/s + 1/(s+1)' >/dev/null; prs -e '1/x' -e 'x' >/dev/null; prs --discriminant -e '1/x' >/dev/null
prs: -e: note: brought this to one fraction in lowest terms, and took its numerator and its denominator as the pair
prs: -e:1:1: x is in a denominator, so this is no polynomial; a quotient is a pair, and needs a record of its own
prs: -e:1:1: x is in a denominator, so this is no polynomial; multiply it out
[1]
## Any cofactor will do for a zero.
$ for o in '' --extended; do ./try prs --gcd $o many; done; ./try prs -e '(x^2-1)/(x^3-1)'
none
none
.cofactors[0]=1 .cofactors[2]=1
none
none
