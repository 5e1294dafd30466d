## Poles and residues. A part that is zero or a tie is decided exactly.
$ printf '%s\n' '768/(s^2+6*s+25)^2' '(x^2-1)/((x-1)*(x^2-2)*x^2)' '1/(x^4+x^2-1)' '(x+I)/(x^2+2*I)' >quotients
> printf '%s\n' '#!/bin/bash' '"$corrupt/$1" "${@:2}" | jq -r ".passed // .error.message" | uniq' >try; chmod +x try
$ polyroots --verify --digits 5 --format text quotients
# over Z, degree 0, verified
Find the roots of p. Do the same for its poles.
  p(s) = 768/(s^4 + 12*s^3 + 86*s^2 + 300*s + 625)
roots: none
poles:
  re  im  multiplicity  real   residues
  -3  -4             2    no   3*I, -12
  -3   4             2    no  -3*I, -12

# over Z, degree 1, verified
Find the roots of p. Do the same for its poles.
  p(x) = (x + 1)/(x^4 - 2*x^2)
roots:
  re  im  multiplicity  real  exact
  -1   0             1   yes     -1
poles:
       re  im  multiplicity  real    residues  exact
  -1.4142   0             1   yes    0.073223
        0   0             2   yes  -0.5, -0.5      0
   1.4142   0             1   yes     0.42678

# over Z, degree 0, verified
Find the roots of p. Do the same for its poles.
  p(x) = 1/(x^4 + x^2 - 1)
roots: none
poles:
        re      im  multiplicity  real    residues
  -0.78615       0             1   yes    -0.28443
   0.78615       0             1   yes     0.28443
         0  -1.272             1    no  -0.17579*I
         0   1.272             1    no   0.17579*I

# over Q(I), degree 1, verified
Find the roots of p. Do the same for its poles.
  p(x) = (x + I)/(x^2 + 2*I)
roots:
  re  im  multiplicity  real
   0  -1             1    no
poles:
  re  im  multiplicity  real       residues
  -1   1             1    no  0.75 - 0.25*I
   1  -1             1    no  0.25 + 0.25*I
$ polyroots --verify --digits 2 -e 'x/(4*x^2-8)' | jq -c '[.poles[].residues]'
[[{"re":"0.12","im":"0"}],[{"re":"0.12","im":"0"}]]
$ polyroots --verify --interval 0,2 -e '1/(x^3-2*x)' | jq -c '[.poles[] | .re, .residues[].re]'
["0","-0.5","1.414213562373095","0.25"]
$ polyroots --verify --count -e '(s-1)/(s^2+s+1)' | jq -c '[.count.right, .pole_count.left]'
[1,2]
$ polyroots --verify --mod 3 -e '(x+1)/(x^3*(x-1))' | jq -c '.roots, .poles'
[{"exact":"2","multiplicity":1}]
[{"exact":"0","multiplicity":3,"residues":[{"exact":"1"},{"exact":"1"},{"exact":"2"}]},{"exact":"1","multiplicity":1,"residues":[{"exact":"2"}]}]
$ polyroots --verify --radicals -e '(x+b)/(x*(x^2-a))' -e 'x/(x^5-a)' | jq -c '.poles[1], .assuming'
{"exact":"sqrt(a)","multiplicity":1,"residues":[{"exact":"((sqrt(a)) + b)/(2*a)"}]}
["a","b","a - b^2"]
{"root_of":"-a + x^5","multiplicity":1,"residues":[{"value_of":"x^2/(5*a)"}]}
["a"]
$ polyroots --radicals --steps -e '1/(x^2+1)^2' | jq -c '.steps[-1]'
{"action":"residues","text":"Each root p of this factor is a pole of order 2. Multiply by that power of x - p and expand at p: the first Taylor coefficients, in reverse, are those of 1/(x - p), its square and so on. In terms of the root they are these.","factor":"x^2 + 1","residues":["-1/4*x","-1/4"]}
$ polyroots --format svg -e '(x^2+1)/((x+1)^2*(x^2-x+3))' | grep -oE '<circle|class="pole"|>poles<|×2' | sort | uniq -c
      2 <circle
      1 >poles<
      4 class="pole"
      1 ×2
$ for o in '--tolerance 1e-3' '--power-sums 2' --hurwitz '--input-basis legendre'; do polyroots $o -e '1/(x-1)' >/dev/null; done
polyroots: -e:1:1: --tolerance does not apply to a quotient; give its numerator or its denominator
polyroots: -e:1:1: --power-sums does not apply to a quotient; give its numerator or its denominator
polyroots: -e:1:1: --hurwitz does not apply to a quotient; give its numerator or its denominator
polyroots: -e:1:1: --input-basis does not apply to a quotient; give its numerator or its denominator
[1]
$ for o in '' --real --count --radicals; do ./try polyroots $o quotients; done; ./try polyroots --mod 7 -e '(x+1)/(x^2*(x-1))'
none
none
none
none
none
$ ./try polyroots --radicals -e '(x+b)/(x^2*(x^2-a))' -e 'x/(x^5-a)'
none

## Roots modulo a composite.
$ for m in 81 36 360; do polyroots --verify --mod $m -e 'x^3' -e '6*x^2+3*x' -e 'x^2-2' | jq -r '[.roots[].exact] | length, .[:6] | tostring' | xargs; done
9 [0,9,18,27,36,45] 6 [0,13,27,40,54,67] 0 []
6 [0,6,12,18,24,30] 6 [0,4,12,16,24,28] 0 []
12 [0,30,60,90,120,150] 12 [0,40,72,112,120,160] 0 []
$ polyroots --verify --mod '1000003^2*(2^61-1)' -e 'x^2-4' --method rabin | jq -c '[.roots[].exact]'
["2","1127186760720440457839008790506","1178670083572061362407620455053","2305856844292501820246629245557"]
$ for m in 7 2^60 10^40; do polyroots --verify --mod $m --count -e 'x^2' | grep -o '"count":[0-9]*'; done
"count":1
"count":1073741824
"count":100000000000000000000
$ polyroots --mod 2^60 -e 'x^2' >/dev/null; polyroots --mod '(2^521-1)*(2^607-1)' --timeout 0.2 -e 'x^2-2' >/dev/null
polyroots: -e:1:1: there are too many roots to list in memory; use --count
polyroots: -e:1:1: no answer within 0.2 seconds; raise --timeout
[1]
$ polyroots --mod 6 --power-sums 2 -e 'x^2+1' >/dev/null
polyroots: -e:1:1: symmetric functions need a prime modulus, and this one is composite
[1]
$ polyroots --mod 24 --steps --format text -e 'x^2-4'
# over Z/24, degree 2
Find the roots of p.
  p(x) = x^2 + 20
1. Factor the modulus. By the Chinese remainder theorem, a root is a free choice of one root modulo each prime power.
   powers: 2^3, 3
2. Solve the equation modulo this prime power.
   polynomial: x^2 + 4
   modulo: 2^3
3. Find the roots modulo the prime.
   polynomial: x^2
   roots: 0
4. A multiple root may lift in many ways or in none. Substitute the digits that are known, and solve for the others.
   substitution: 2*x
   polynomial: 4*x^2 + 4
   modulo: 2^3
5. Divide the coefficients and the modulus by their common factor.
   polynomial: x^2 + 1
   modulo: 2
6. Find the roots modulo the prime.
   polynomial: x^2 + 1
   roots: 1
7. This root needs no lifting.
   lifts: 1
   solution: 2
   modulo: 2^2
8. So many residues modulo this power are in the solutions above.
   modulo: 2^3
   count: 2
9. Solve the equation modulo this prime power.
   polynomial: x^2 + 2
   modulo: 3
10. Find the roots modulo the prime.
   polynomial: x^2 + 2
   roots: 1, 2
11. This root needs no lifting.
   lifts: 1
   solution: 1
   modulo: 3
12. This root needs no lifting.
   lifts: 2
   solution: 2
   modulo: 3
13. So many residues modulo this power are in the solutions above.
   modulo: 3
   count: 2
14. Each of these is 1 modulo its own prime power and 0 modulo the others. Multiply each by a root modulo its power, and add up, in every way.
   multipliers: 9, 16
roots:
  exact
      2
     10
     14
     22
$ for o in '' --count; do for m in 7 72; do ./try polyroots $o --mod $m -e 'x^2-4' -e 'x^3'; done; done
none
none
none
none

## Hurwitz's conditions.
$ printf '%s\n' 'a*x^3+b*x^2+c*x+d' 'x^5+2*x^4+K*x^3+4*x^2+x+1' 'x^4+x^2+1' 'x^2+x/a+1' 'x+1/2' >stable
> polyroots --hurwitz --verify stable | jq -c .conditions; ./try polyroots --hurwitz stable
["a","b","-a*d + b*c","d"]
["1","2","2*K - 4","8*K - 18","-2*K^2 + 12*K - 17","1"]
["1","0"]
["1","a","1"]
["1","1/2"]
none
$ polyroots --hurwitz --steps --format text --var s -e 's^4+3*s^3+2*s^2+s+K'
# over Z[K], degree 4
Find the conditions for all roots of p to have a negative real part, given that its leading coefficient is positive.
  p(s) = s^4 + 3*s^3 + 2*s^2 + s + K
1. With a positive leading coefficient, all roots lie to the left just when the leading minors of this matrix are positive (Hurwitz). The last is the one before it times the constant term, so that term will do.
   matrix:
     [3  1  0  0]
     [1  2  K  0]
     [0  3  1  0]
     [0  1  2  K]
2. Routh's table starts with the coefficients, dealt into two rows. From its second row on, the first entries are those minors.
   first row: 1, 2, K
   second row: 3, 1
3. Under rows that start a, b and c, d, the next starts cb - ad, and goes on so with each further column. Its first entry is the minor of order 2.
   row: 5, 3*K
4. Form the next row alike. Its first entry is the minor of order 3.
   row: -9*K + 5
stability conditions: 1 > 0, 3 > 0, 5 > 0, -9*K + 5 > 0, K > 0
$ polyroots --hurwitz -e 'x+I' -e 's^2+K' >/dev/null
polyroots: -e:1:1: --hurwitz needs real coefficients; complex roots are counted by --count
polyroots: -e:2:1: none of the variables is x; say with --var which one to solve for
[1]

## Other bases.
$ for b in monomial chebyshev-t chebyshev-u legendre laguerre hermite; do polyroots --verify --radicals --input-basis $b --basis-interval 0,2 -e '1 0 0' | jq -c '[.roots[].exact]'; done
["1"]
["1 - 1/2*sqrt(2)","1 + 1/2*sqrt(2)"]
["1/2","3/2"]
["1 - 1/3*sqrt(3)","1 + 1/3*sqrt(3)"]
["4 - 2*sqrt(2)","4 + 2*sqrt(2)"]
["1 - 1/2*sqrt(2)","1 + 1/2*sqrt(2)"]
$ polyroots --input-basis legendre --basis-interval 0,1 --steps --count -e '1 0 2' | jq -c '.steps[:2][]'
{"action":"basis","text":"Multiply each coefficient by its member of the basis, and add up.","terms":[{"coefficient":"2","member":"1"},{"coefficient":"1","member":"3/2*x^2 - 1/2"}],"polynomial":"3/2*x^2 + 3/2"}
{"action":"interval","text":"This substitution takes the interval onto the basis's own.","substitution":"2*x - 1","polynomial":"6*x^2 - 6*x + 3"}
$ printf '%s\n' 'Degree=3;' 'Chebyshev;' 'Real;' 'Integer;' 1 0 0 1 >t3.pol; sqfree t3.pol | jq -r .polynomial
> polyroots t3.pol --input-basis chebyshev-t --basis-interval 0,4 | jq -c '[.roots[].exact]'; polyroots t3.pol --input-basis hermite >/dev/null
polyroots: t3.pol:1:1: this file names its basis, which is chebyshev-t
(x + 1)*(2*x - 1)^2
["0","3"]
[1]

## Real solutions. With complex coefficients, a real x may have a complex y.
$ polyroots --system --real --verify -e 'x^2+y^2-2, y-x^2' -e 'x^2-x, y-I*x' -e 'x^2+y^2+1, x-y' | jq -c '[.solutions[] | [.x.re, .y.re]]'
[["-1","1"],["1","1"]]
[["0","0"]]
[]
$ ./try polyroots --system --real -e 'x^2+y^2-2, y-x^2'
none
$ polyroots --system -e 'x+y+z, x-y, z-1' -e 'x*y*z, x-1' -e 'x, y, x+y' >/dev/null
polyroots: -e:1:1: --system solves for two unknowns, and here are three: x, y and z; eliminate one with prs --resultant --var, or give it a value with --set
polyroots: -e:2:1: --system solves for two unknowns, and here are three: x, y and z; eliminate one with prs --resultant --var, or give it a value with --set
polyroots: -e:3:1: --system needs two polynomials in two unknowns, such as x and y
[1]

## Each coefficient's share of a condition number.
$ polyroots --condition --steps -e 'x^3-6*x^2+11*x-6' | jq -c '(.steps[] | select(.action == "condition") | [.root, .shares]), [.roots[].condition]'
["1",["3","5.5","3"]]
["2",["3","11","12"]]
["3",["1","5.5","9"]]
["11.5","26","15.5"]

## At high degree the roots on the unit circle are counted by symmetry: all, two, and those of a factor
$ polyroots --count --verify -e 'x^130 - 1' -e 'x^200 + x + 1' -e '(x^2 - 3*x + 1)*(x^100 + x^50 + 1)' -e '(x^70 - I)*(2*x^9 + 1)' | jq -c '.count | [.inside, .on, .outside]'
[0,130,0]
[66,2,132]
[1,100,1]
[9,70,0]
