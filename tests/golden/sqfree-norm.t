## With --norm each, the variable's unit changes no multiplicity and no degree.
$ for u in 1e-6 1 1e6; do polyroots --tolerance 1e-9 --norm each --verify -e "(x-1e-6*$u)^2*(x-2e-6*$u)*(x-5e6*$u)^3+1e-12*$u^6" | jq -c '[.roots[].multiplicity]'; done
[2,1,3]
[2,1,3]
[2,1,3]
$ for u in 1e-6 1 1e6; do prs --tolerance 1e-6 --norm each --verify -e "x*(x-$u)*(x-1000*$u), x^2*(x-1.0000001*$u)*(x-1001*$u)" | jq .degree; done
2
2
2
$ for u in 1e-6 1e6; do sqfree --sweep --norm each --verify -e "(x-$u)*(x-1.001*$u)*(x^2+$u^2)" | jq -c '[.sweep[].multiplicities | length]'; done
[3,3,3,3,3,3,3,4,4,4,4,4,4,4,4]
[3,3,3,3,3,3,3,4,4,4,4,4,4,4,4]
## A root at 0 joins the factor of its multiplicity, and a zero coefficient may move.
$ sqfree --tolerance 1e-6 --norm each --digits 4 --verify -e 'x^2*(x-3)*(x-3.0001)' -e 'x*(x-3)*(x-3.0001)' -e '(x^2+I)^2+1e-8' | jq -c '[.factors[] | .multiplicity, (.polynomial | .[:3])]'
[2,"x^2"]
[1,"x",2,"x -"]
[2,"x^2"]
$ sqfree --norm each -e x; sqfree --norm each --method musser --sweep -e x
sqfree: --norm applies only with --tolerance or --sweep; see sqfree --help
sqfree: --norm cannot be used with --method musser; see sqfree --help
[2]

## The fit in the 2-norm is weighted at last, so the small coefficients of this gcd are right too.
## jq rounds the coefficients to doubles.
$ f=$(prs -e '(x-1)^20*(x-2)^14*(x-3)^10*(x-4)^5' | jq -r '.sequence[:2][]' |
>   jq -Rc '[splits(" (?=[-+])") | gsub("[ +]"; "") | sub("\\*?x.*"; "") | if . == "" then 1 else tonumber + 0 end]')
> for o in '' '--norm each'; do prs --tolerance 1e-14 --digits 8 --verify $o <<<"$f" 2>/dev/null | jq -c '[.gcd[:44], .backward_error != "0"]'; done
["x^45 - 88*x^44 + 3764*x^43 - 104282*x^42 + 2",true]
["x^45 - 88*x^44 + 3764*x^43 - 104282*x^42 + 2",true]

## The classical method.
$ sqfree --method musser --tolerance 1e-3 --digits 5 --steps --verify --format text -e '(x-1)*(x-1.001)*(x+2)'
# over Q, verified
Separate the factors of f by multiplicity. Allow a relative change of 1e-3 in the data.
  f(x) = x^3 - 0.001*x^2 - 3.001*x + 2.002
1. Run Euclid's algorithm on the monic polynomial and its derivative.
   polynomial: x^3 - 0.001*x^2 - 3.001*x + 2.002
2. This remainder is too large; make it monic, and divide by it.
   divisor: x^2 - 0.00066667*x - 1.0003
   remainder: -2.0007*x + 2.0017
3. No coefficient of this remainder is above the tolerance, so it counts as 0, and the divisor is the gcd.
   divisor: x - 1.0005
   remainder: -7.5e-07
4. That gcd is d. The quotient by it, e, has each cluster of roots once.
   d: x - 1.0005
   e: x^2 + 0.9995*x - 2.001
5. No coefficient of this remainder is above the tolerance, so it counts as 0, and the divisor is the gcd.
   divisor: x - 1.0005
   remainder: -2.25e-06
6. The gcd of e and d has the roots that occur again, so e over it has those of multiplicity 1. It is the next e, and divides d.
   factor: x + 2
   e: x - 1.0005
   d: 1
7. The gcd of e and d has the roots that occur again, so e over it has those of multiplicity 2. It is the next e, and divides d.
   factor: x - 1.0005
   e: 1
   d: 1
polynomial: (x + 2)*(x - 1.0005)^2
unit: 1
factors:
  polynomial  multiplicity
       x + 2             1
  x - 1.0005             2
part: x^2 + 0.9995*x - 2.001
backward error: 7.23e-07
$ sqfree --method musser --tolerance 1e-9 --digits 5 --verify -e '(3*x-1)^3*(x^2+1)' -e 'x+I' | jq -r .polynomial
27*(x^2 + 1)*(x - 0.33333)^3
x + I
$ sqfree --method musser --sweep --verify -e '(x-1)*(x-1.001)*(x-1.1)*(x+2)^2' -e '(x-1)*(x-1.1)*(x-1.2)*(x-1.4)*(x+5)' | jq -c '[.sweep[:7][].multiplicities]'
[[2,3],[1,2,2],[1,2,2],[1,2,2],[1,2,2],[1,1,1,2],[1,1,1,2]]
[null,null,[1,1,1,1,1],[1,1,1,1,1],[1,1,1,1,1],[1,1,1,1,1],[1,1,1,1,1]]

## The 2-norm hides the change of a small coefficient, and a note says so. Even sizes get none.
$ polyroots --tolerance 1e-12 --digits 4 -e '(s-1000)*(s-2000)*(s-3000)*(s-4000)' | jq -c '[.roots[].re]'
polyroots: -e: note: this is within the tolerance in the 2-norm, but changes a small coefficient by 6e-03 of its size; to bound each coefficient's change, give --norm each
["1001","1955","3491"]
$ prs --tolerance 1e-12 -e '(s-1000)*(s-2000)*(s-3000), (s-1001)*(s-4000)*(s-5000)' | jq '.degree > 0'
prs: -e: note: this is within the tolerance in the 2-norm, but changes a small coefficient by 3e-03 of its size; to bound each coefficient's change, give --norm each
true
$ sqfree --tolerance 1e-6 --digits 4 -e '(x-1)*(x-1.0001)*(x+2)' | jq -c '[.factors[].multiplicity]'
[1,2]
