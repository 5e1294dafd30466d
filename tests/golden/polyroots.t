$ polyroots -e '(x^2 - 2)*(3x - 1)^2*(x^2 + 4)' --digits 20 --verify
{"tool":"polyroots","ring":"Z","variable":"x","degree":6,"roots":[{"re":"-1.4142135623730950488","im":"0","multiplicity":1,"real":true},{"re":"0.33333333333333333333","im":"0","multiplicity":2,"real":true,"exact":"1/3"},{"re":"1.4142135623730950488","im":"0","multiplicity":1,"real":true},{"re":"0","im":"-2","multiplicity":1,"real":false},{"re":"0","im":"2","multiplicity":1,"real":false}],"verified":true}
$ polyroots -e '[7]' -e '[0]' | jq -c '.roots // .error.code'
polyroots: -e:2:1: every number is a root of the zero polynomial
[]
"domain"
[1]

## Ties go to even; a part is 0 only if it is 0
$ polyroots -e '(8x - 1)*(8x - 3)*((x - 1/8)^2 + 2)' --digits 2 | jq -r '.roots[] | .re + " " + .im'
0.12 0
0.38 0
0.12 -1.4
0.12 1.4
$ polyroots -e '(x - 1)^2 + 1/10^80' -e 'x^2 + x/10^80 + 2' --digits 3 | jq -r '.roots[] | .re + " " + .im'
1 -1e-40
1 1e-40
-5e-81 -1.41
-5e-81 1.41
$ polyroots -e 'x^3 - x' --interval 0,1 --isolate | jq -c '[.roots[].interval]'
[["-1/10000000000000000","1/10000000000000000"],["999999999999999/1000000000000000","1000000000000001/1000000000000000"]]
$ polyroots -e '(x^4 - 1)*(x - 2)^2*(2x + 1)' --count
{"tool":"polyroots","ring":"Z","variable":"x","degree":7,"count":{"real":5,"left":2,"imaginary":2,"right":3,"inside":1,"on":4,"outside":2}}
$ polyroots -e 'x^3 - 3x + 1' -e 'x^3 - 2' -e 'x^4 - 10x^2 + 1' -e 'x^2 - I' --radicals | jq -r '.roots[0].exact'
2*cos((acos(-1/2) + 2*Pi)/3)
2^(1/3)
-sqrt(5 + 2*sqrt(6))
-sqrt(I)
$ for m in auto rabin; do polyroots -e '(x^2 - 4)*(x - 3)^2' --mod '10^50 + 151' --method $m | jq -c .roots; done | uniq -c
      2 [{"exact":"2","multiplicity":1},{"exact":"3","multiplicity":2},{"exact":"100000000000000000000000000000000000000000000000149","multiplicity":1}]
$ polyroots -e 'x^2 + x' --mod 2 --method rabin | jq -c '[.roots[].exact]'
["0","1"]
$ polyroots -e 'x^3 - x - 1' --power-sums 8 --verify | jq -c .power_sums
["0","2","3","2","5","5","7","10"]
$ polyroots -e 'x^3 - 2x^2 + 3x - 5' --symmetric 'x1^3 + x2^3 + x3^3' --verify
{"tool":"polyroots","ring":"Z","variable":"x","degree":3,"elementary":"e1^3 - 3*e1*e2 + 3*e3","value":"5","verified":true}
$ polyroots -e 'x^2 + y^2 = 5, x*y = 2' -e 'y = x^2, y = 0' --system --verify | jq -c '[.solutions[] | [.x.re, .y.re, .multiplicity]]'
polyroots: -e: note: read 'y =' as part of an equation; if it names the polynomial, give --labels
polyroots: -e: note: read 'y =' as part of an equation; if it names the polynomial, give --labels
[["-2","-1",1],["-1","-2",1],["1","2",1],["2","1",1]]
[["0","0",2]]
$ polyroots -e 'x*y, x*(y + 1)' --system | jq -r .error.code
polyroots: -e:1:1: the equations have a common factor, so there are infinitely many solutions; prs --gcd gives it
domain
[1]
$ polyroots -e 'x^2 + y^2 = 5, x*y = 2' --system --steps | jq -r '[.steps[].action] | join(" ")'
pencil degenerate cut cut shear eliminate shear eliminate shear eliminate substitute substitute substitute substitute

## After one sweep of Durand and Kerner the iterates have the sum of the roots
$ polyroots -e 'x^3 - 7x^2 + x + 1' --method durand-kerner --steps | jq '[.steps[2].iterates[] | split(" ")[0] | tonumber] | add * 1e9 | round'
7000000000

## Gautschi's condition numbers
$ worst() { jq -nr "[$1 | \"(x - (\\(.))/$2)\"] | join(\"*\")" | polyroots --condition --digits 4 "${@:3}" | jq -r '[.roots[].condition] | max_by(tonumber)'; }
> worst 'range(1;11)' 1
> worst 'range(1;21)' 1
> worst 'range(1;21)' 20 --basis chebyshev-u --basis-interval 0,1
> worst 'range(1;11) | (., -.)' 1
> worst 'range(1;21) | (., -.)' 1
> worst 'range(1;11) | (., -.)' 10 --basis chebyshev-u
> worst 'range(1;21) | "2^(-\(.))"' 1
> worst 'range(1;21) | "2^\(.)"' 1 --basis laguerre
2.324e+06
5.395e+13
1.402e+04
6279
5.729e+08
325.2
135.5
129.2
$ polyroots -e 'x^8 - 1' --condition | jq -c '[.roots[].condition] | unique'
["0.125"]

## Wilkinson's perturbation leaves ten real roots
$ jq -nr '[range(1;21) | "(x - \(.))"] | join("*") + " - x^19/2^23"' | polyroots --count | jq .count.real
10

## Each step of regula falsi says what it tried
$ polyroots -e 'x^9 - 5' --real --method regula-falsi --steps | jq -r '[.steps[] | select(.action == "narrow").text] | unique[]'
Halve the value at the end that stays (the Illinois rule), try the point where that line meets the axis, and keep the side on which the sign changes.
One end keeps creeping, so try the middle instead, and keep the side on which the sign changes.
Try the point where the chord meets the axis, and keep the side on which the sign changes.
$ polyroots -e '2x - 1' --method bisection --steps | jq -r '.steps[-1].text'
Try the middle; it is the root.

## Bairstow's restarts and damped steps, and the shaking at a new precision, are shown
$ polyroots -e 'x^3 - 2x + 2' -e 'x^30 - 2' --method bairstow --steps | jq -sr '[.[].steps[] | select(.action | test("start|bairstow")).text | sub("/[0-9]+"; "/N")] | unique[]'
Correct the quadratic by 1/N of Newton's step, since more would not lower |p| at its roots.
Correct the quadratic by Newton's method, which lowers |p| at its roots.
No part of Newton's correction lowers |p| at the quadratic's roots, so take all of it, to leave this valley.
Start from a quadratic with roots of about the least size.
That reaches no factor, so start again from another quadratic.
$ polyroots -e '(x - 1)^8*10^80 + 1' --method aberth --steps | jq -c '[.steps[].action] | unique'
["factor","precision","prove","shake","start","sweep"]
$ polyroots -e 'x^2 + x' --mod 2 --method rabin --steps | jq -r '.steps[-1].text'
The trace cx + (cx)^2 + ... + (cx)^(q/2) is 0 or 1, and the gcd with it has the roots at which it is 0.

## A sparse polynomial is evaluated by its terms. The small root is 1/3 + 3^-201 + ...
$ polyroots --verify --digits 110 -e 'x^200 - 3*x + 1' | jq -r '.verified, .roots[0].re'
true
0.33333333333333333333333333333333333333333333333333333333333333333333333333333333333333333333333458828731653301
$ polyroots --verify --real -e 'x^5 - 3*x + 1' | jq -c '[.verified, .roots[].re]'
[true,"-1.388791984407254","0.3347341419433527","1.214648042698462"]
