## Zero is decided exactly, and a rational result is printed as one
$ for entry in 'sqrt(3+2*sqrt(2)) - 1 - sqrt(2)' 'sqrt(2)*sqrt(3) - sqrt(6)' '4^(1/3)*2^(1/3)' '(2+sqrt(5))^(1/3) - (sqrt(5)-2)^(1/3)' '4*cos(Pi/5) - sqrt(5)' 'cos(Pi/7) - cos(2*Pi/7) + cos(3*Pi/7)' 'E(3) - E(3)^2 - sqrt(-3)' '(-8)^(1/3) - I*sqrt(3)' 'sqrt(-2)*sqrt(-3) + sqrt(6)' 'sqrt(E(3) + E(3)^2) - I' 'tan(Pi/8) - sqrt(2)' 'exp(Pi*I) + exp(0) + log(1)' 'abs(1 - sqrt(2)) - sqrt(2)' 'sqrt(10007^2*100003) - 10007*sqrt(100003)' '2*cos(Pi/257)*sin(Pi/257) - sin(2*Pi/257)'; do det -e "[[$entry]]" | jq -r .det; done | xargs
0 0 2 1 1 1/2 0 1 0 0 -1 0 -1 0 0

## Results are in the user's radicals, with rational denominators, whichever came first
$ det --verify --format text -e '[[1/(1+sqrt(2))]]' -e '[[sqrt(6)+sqrt(2)+sqrt(3)]]' -e '[[sqrt(3)+sqrt(2)+sqrt(6)]]' -e '[[1/2^(1/3)]]' -e '[[sqrt(1+sqrt(2))^3]]' -e '[[1/(1+2^(1/3))^(1/3)]]' -e '[[cos(3*Pi/7)]]' -e '[[E(5)^3]]' -e '[[1/(a+sqrt(2))]]' | grep -v '^#\|^$'
-1 + sqrt(2)
sqrt(2) + sqrt(3) + sqrt(6)
sqrt(2) + sqrt(3) + sqrt(6)
1/2*2^(2/3)
sqrt(1 + sqrt(2)) + sqrt(2)*sqrt(1 + sqrt(2))
1/3*((1 + 2^(1/3))^(1/3))^2 - 1/3*2^(1/3)*((1 + 2^(1/3))^(1/3))^2 + 1/3*2^(2/3)*((1 + 2^(1/3))^(1/3))^2
cos(3*Pi/7)
exp(6*Pi*I/5)
(a - sqrt(2))/(a^2 - 2)

## The I of a root of unity is not in its field
$ det -e '[[exp(2*Pi*I/5)]]' -e '[[E(5) + I]]' -e '[[sqrt(-3)]]' -e '[[cos(Pi/3)]]' | jq -r .ring
Q(exp(2*Pi*I/5))
Q(exp(2*Pi*I/5),I)
Q(sqrt(-3))
Q

## The ways to write them
$ det -e '[√2 0; 0 cos(π/5)]' -e 'np.array([[np.sqrt(2), 0], [0, np.cos(np.pi/5)]])' -e '[[2**0.5, 0], [0, cos(%pi/5)]]' -e '[[root(2, 2)*cos(pi/5)]]' | jq -r .det | uniq -c
      4 sqrt(2)*cos(Pi/5)
$ det -e '{{Sqrt[2], 1}, {Cos[Pi/5], Pi}}' | jq -r .det
sqrt(2)*Pi - cos(Pi/5)
$ printf '√2 π\n∛2 2√3\n' | det | jq -r .det
-2^(1/3)*Pi + 2*sqrt(6)
$ det -e '\begin{pmatrix}\sqrt{2}&\sqrt[3]{2}\\ \cos\frac{\pi}{5}&2\pi\sqrt[5]{3}\end{pmatrix}' | jq -r .det
2*sqrt(2)*3^(1/5)*Pi - 2^(1/3)*cos(Pi/5)
$ det -e '\begin{pmatrix}\cos^2 2\omega t&-\sin \theta\\ \sin\left(\theta\right)&\cos^{2}(0)\end{pmatrix}' | jq -r .det
cos(2*t*ω)^2 - cos(θ)^2 + 1
$ sqfree -e '1 sqrt(8) 2' -e 'x^2 - 2√2x + 2' | jq -r .polynomial
(x + sqrt(2))^2
(x - sqrt(2))^2

## What has two readings, or none
$ det -e '[[cbrt(-8)]]' -e '[[√2i]]' -e '[[2^sqrt(2)]]' -e '[[E(0)]]' -e '[[tan(Pi/2)]]' -e '[[1/(sqrt(8) - 2*sqrt(2))]]' -e '[[1/(sin(t)^2 + cos(t)^2 - 1)]]' -e '[[log(0)]]' -e '[[sqrt 2]]' | jq -r .error.code | xargs
det: -e:1:3: the cube root of a negative number may be the real or the principal one; write -8^(1/3) or (-8)^(1/3)
det: -e:2:3: √2i may mean sqrt(2)*I or sqrt(2*I); write one of those
det: -e:3:5: a rational number is needed here
det: -e:4:3: E(n) needs a positive integer
det: -e:5:3: division by zero
det: -e:6:4: division by zero
det: -e:7:4: division by zero
det: -e:8:3: 0 has no logarithm
det: -e:9:3: 'sqrt' is a function; put its argument in brackets
unsupported syntax unsupported domain domain domain domain domain unsupported
[1]
$ det --mod 7 -e '[[sqrt(2)]]' -e '[[Pi]]' -e '[[cos(t)]]' 2>/dev/null | jq -r .error.code | xargs
unsupported unsupported unsupported
[1]
$ det -e '\begin{pmatrix}\sin^{-1} x\end{pmatrix}' >/dev/null
det: -e:1:17: this may be the inverse function or the reciprocal; write one of those
[1]

## The limit of the degree
$ roots() { for p in $(seq 2 120 | factor | awk 'NF == 2 { print $2 }' | head -n $1); do printf 'sqrt(%s%d)+' "$2" $p; done; }
> det -e "[[$(roots 30)0]]" -e "[[$(roots 30 -)0]]" -e "[$(roots 30 'sqrt(2)+')0]" -e '[[2^(1/2000)]]' -e '[[cos(Pi/10^30)]]' -e '[[E(10007)]]' 2>/dev/null | jq -r .error.code | xargs
> det -e "[[1/($(roots 8)0)]]" | jq -r "\"[(\" + .det + \")*($(roots 8)0)]\"" | det | jq -r .det
limit limit limit limit limit limit
1

## Our own formulas read back
$ for p in 'x^3 - 3x + 1' 'x^3 - 3x - 5' 'x^3 - 7x + I' 'x^4 + x + 1'; do polyroots --radicals -e "$p" | jq -r '[.roots[].exact | "(x - (" + . + "))"] | join("*")' | sqfree | jq -r .polynomial; done
x^3 - 3*x + 1
x^3 - 3*x - 5
x^3 - 7*x + I
x^4 + x + 1

## A named root travels down the pipe, with its value
$ charpoly --adjoin 'a^3 = 2 near -0.6+1.1*I' -e '[[a^4]]' | tee named | polyroots --digits 4 | jq -c '[.adjoin, .roots[0].re, .roots[0].im]'
[["a^3 - 2 near -0.6+1.1*I"],"-1.26","2.182"]
$ sqfree named --adjoin 'a^3 - 2' | jq -r .polynomial
x - 2*a
$ sqfree named --adjoin 'a^3 - 3' >/dev/null; sqfree named --adjoin 'a^3 = 2 near 1' >/dev/null
sqfree: named:1:1: cannot adjoin 'a^3 - 3': its name stands for another number already
sqfree: named:1:1: cannot adjoin 'a^3 = 2 near 1': its name stands for another number already
[1]
$ for root in 'a^4 = 2' 'a^2 + a + 1' 'a^2 = 2 near -1' 'a^2 = -sqrt(2)'; do det -e '[[a]]' --adjoin "$root" --digits 4 --verify | jq -r .decimal; done
1.189
-0.5 + 0.866*I
-1.414
1.189*I
$ det --adjoin 'a^2 = 2 near -1' --adjoin 'w^2 + 1' -e '[[a + sqrt(2)]]' -e '[[w - I]]' -e '[[1]]' | jq -c '[.ring, .det]'
["Q(a,w)","0"]
["Q(a,w)","0"]
["Q(a,w)","1"]
$ det --adjoin 'a^2 = 2' --adjoin 'sqrt(a)' -e '[[a]]' --format text --steps | head -n 1
# over Q(a,sqrt(a)), where a^2 - 2 = 0, size 1
$ for root in 'a^2 = 4' 'a^2 = b' 'a' 'Pi' 'a^2 = 2 near 0' 'a^2 = 2 near b' 'a^2 +' '(a^2 + 1)^2'; do det -e '[[1]]' --adjoin "$root" >/dev/null; done
det: -e:1:1: cannot adjoin 'a^2 = 4': the polynomial has the factor a - 2 over Q, so it makes no field; adjoin a root of an irreducible one
det: -e:1:1: cannot adjoin 'a^2 = b': give a radical such as sqrt(2), or a polynomial in one new name such as a^2 = 2
det: -e:1:1: cannot adjoin 'a': give a radical such as sqrt(2), or a polynomial in one new name such as a^2 = 2
det: -e:1:1: cannot adjoin 'Pi': give a radical such as sqrt(2), or a polynomial in one new name such as a^2 = 2
det: -e:1:1: cannot adjoin 'a^2 = 2 near 0': two roots are equally near that point; give a nearer one
det: -e:1:1: cannot adjoin 'a^2 = 2 near b': a number must follow 'near'
det: -e:1:1: cannot adjoin 'a^2 +': the text ends where a number or a variable should follow
det: -e:1:1: cannot adjoin '(a^2 + 1)^2': the polynomial has the factor a^2 + 1 over Q, so it makes no field; adjoin a root of an irreducible one
[1]
$ det -e '[[1]]' --mod 8 --adjoin 'a^2 + a + 1' >/dev/null; det -e '[[1]]' --mod 3 --adjoin 'a^2 + 1 near I' >/dev/null
det: -e:1:1: cannot adjoin 'a^2 + a + 1': a field needs a prime modulus, and this one is composite
det: -e:1:1: cannot adjoin 'a^2 + 1 near I': modulo a prime no root is nearer than another
[1]
$ charpoly -e '[[x]]' --mod 2 --adjoin 'x^2 + x + 1' >/dev/null; sqfree -e '1 0 1' --adjoin 'x^2 + 1' >/dev/null
charpoly: -e:1:1: the entries hold x; name another variable for the polynomial with --var
sqfree: -e:1:1: x is an adjoined root; name another variable with --var
[1]

## Factors over extensions, in several variables too
$ sqfree --factor --verify --adjoin 'sqrt(2), sqrt(3)' -e 'x^4 - 10x^2 + 1' -e '(x^2 - 2y^2)^2*(y^2 - 3)' | jq -r .polynomial
(x - sqrt(2) - sqrt(3))*(x + sqrt(2) - sqrt(3))*(x - sqrt(2) + sqrt(3))*(x + sqrt(2) + sqrt(3))
(y + sqrt(3))*(y - sqrt(3))*(x + sqrt(2)*y)^2*(x - sqrt(2)*y)^2
$ sqfree --factor --verify --mod 2 --adjoin 'a^2 + a + 1' --adjoin 'b^2 + b + a' -e '(x + a)^4*(x^2 + b)' -e '(x^2 + x*y + y^2)*(x^2 + b*y^2)' | jq -c '[.ring, .polynomial]'
["GF(2^4)","(x + a + b + 1)^2*(x + a)^4"]
["GF(2^4)[y]","(x + (a + 1)*y)*(x + a*y)*(x + (a + b + 1)*y)^2"]

## Roots: a zero part is 0, ties go to even, and multiplicities are exact
$ polyroots --verify -e 'x^3 - sqrt(2)*x + I*sqrt(3)' -e '(x - sqrt(2))^2*(x - 1/2)*(x - E(3))' --digits 4 | jq -c '[.roots[] | [.re, .im, .multiplicity]]'
[["-1.388","-0.4131",1],["0","0.8261",1],["1.388","-0.4131",1]]
[["0.5","0",1],["1.414","0",2],["-0.5","0.866",1]]
$ polyroots --digits 1 -e '(x - 0.25)^2 + sqrt(2)' -e '(x - 0.35 - I*2^(1/3))*(x - sqrt(3) - 0.45*I)' | jq -c '[.roots[] | [.re, .im]]'
[["0.2","-1"],["0.2","1"]]
[["0.4","1"],["2","0.4"]]
$ polyroots --count -e 'x^2 - sqrt(2)*x + 1' -e '(x - E(5))*(x - sqrt(2)*I)*(x - 3^(1/3))' | jq -c '[.count[]]'
[0,0,0,2,0,2,0]
[1,0,1,2,0,1,2]
$ polyroots -e '(x - 1)^2 - sqrt(2)/10^100' --digits 53 | jq -r '.roots[].re'
0.99999999999999999999999999999999999999999999999998811
1.0000000000000000000000000000000000000000000000000119
$ for m in aberth durand-kerner newton bairstow homotopy bisection regula-falsi; do polyroots --verify --method $m -e 'x^3 - sqrt(7)*x + sqrt(2)/3' | jq -c '[.roots[].re]'; done | uniq -c
      7 ["-1.709253315811117","0.1803929166435856","1.528860399167531"]
$ det --digits 1 --verify -e '[[1/4 + E(3) - E(3)^2]]' -e '[[E(5) + E(5)^4]]' -e '[[(Pi/4 + I)/Pi]]' -e '[[(1 - sqrt(2))^100]]' -e '[[E(8)]]' | jq -r .decimal
0.2 + 2*I
0.6
0.2 + 0.3*I
5e-39
0.7 + 0.7*I

## Functions
$ det --verify -e '[cos(t), sin(-t); sin(t), cos(-t)]' -e '[sqrt(m+1), 1; m, sqrt(1+m)]' -e '[m^(1/3), 1; m, m^(2/3)]' -e '[exp(k), 1; 1, 1/cos(1)]' | jq -r .det
1
1
0
(-cos(1) + exp(k))/cos(1)
$ charpoly --verify --inverse -e '[cos(t), -sin(t); sin(t), cos(t)]' | jq -c .matrix
[["cos(t)","sin(t)"],["-sin(t)","cos(t)"]]
$ charpoly -e '[[cos(x)]]' >/dev/null; charpoly --minimal -e '[[cos(t)]]' >/dev/null; charpoly --inverse -e '[[cos(t)]]' >/dev/null
charpoly: -e:1:1: the entries hold x; name another variable for the polynomial with --var
charpoly: -e:1:1: --minimal must decide whether an expression with cos(t) is zero, which cannot be done
charpoly: -e:1:1: --inverse must decide whether an expression with cos(t) is zero, which cannot be done; try --adjugate
[1]
$ for tool in smith jordan; do $tool -e '[[cos(t)]]'; done 2>/dev/null | jq -r .error.code; sqfree -e 'x - cos(1)' >/dev/null
sqfree: -e:1:1: whether an expression with cos(1) is zero cannot be decided, so only det and charpoly take it; write a letter or a decimal for it
unsupported
unsupported
[1]
$ det -e '[exp(k), acos(t); tan(t), 2^(2/5)*(1+m)^(1/5)]' --format latex | grep -F operatorname
{\mathrm{e}}^{k} & \operatorname{arccos}\left(t\right) \\
\operatorname{tan}\left(t\right) & {2}^{\frac{2}{5}}\sqrt[5]{m + 1}
${2}^{\frac{2}{5}}\sqrt[5]{m + 1}{\mathrm{e}}^{k} - \operatorname{arccos}\left(t\right)\operatorname{tan}\left(t\right)$

## --set
$ det --set a=2 --set 'b = a + 1, t = Pi/3' -e '[a, b; cos(t), x^a]' -e '[[1/(a - 2)]]' -e '[[a*b*t]]' --verify | jq -c '.det // .error.code'
det: -e:2:4: division by zero
"2*x^2 - 3/2"
"domain"
"2*Pi"
[1]
$ det --set a=a+1 --set b=1 -e '[[a]]' --verify | jq -r .det
det: -e: note: --set gives b a value, and this record has no such name
a + 1
$ det --set a -e '[[1]]'; det --set a=1 --set a=2 -e '[[1]]'
det: --set needs a name and a value, as in a=2; see det --help
det: --set gives a twice; see det --help
[2]

## --verify fails for any other value
$ for tool in det charpoly; do
>   $corrupt/$tool -e '[sqrt(2), 1; I, 2^(1/3)]' -e '[a, sqrt(2); Pi, 1/(a + sqrt(2))]' -e '[cos(t), sin(t); sqrt(m), sin(t)]'
>   $corrupt/$tool -e '[a, 1; 1, a]' -e '[a, t; t, 1]' --mod 2 --adjoin 'a^3 + a + 1'
> done | jq -r .passed | uniq -c
     10 none
$ $corrupt/sqfree --factor -e 'x^4 + 1' -e 'x^2 - 2y^2' --adjoin 'sqrt(2)' | jq -r .passed
none
none

## Resultants over number fields by primes are those of the subresultant chain
$ line() { "$source/tests/make-input" entries "$1" 1 "$2" "$3" | sed 's/^.//; s/.$//'; }
> for entry in '#-#*I' '#/#+#*sqrt(2)' '#*2^(1/3)-#*sqrt(5)' '#*cos(2*pi/7)+#/2' '(#+#*sqrt(-3))*10^30'; do
>   { line 1 26 "$entry"; line 2 24 "$entry"; } >pair
>   { prs --resultant --verify pair | jq -r .resultant; prs --chain pair | jq -r .resultant; } | uniq -c | awk '{ print $1, (length > 50) }'
> done
2 1
2 1
2 1
2 1
2 1

## TeX's roots and fractions are read in any entry
$ det -e '[\sqrt{2}, 1; 1, \frac{1}{2}]' -e '[[\sqrt[3]{8}, \dfrac{1}{3}], [3, 1]]' -e '[\sqrt, 1; 1, 1]' | jq -c '.det // .error.code'
det: -e:3:7: an argument is missing here
"-1 + 1/2*sqrt(2)"
"1"
"syntax"
[1]
$ polyroots -e '[1, -\frac{1}{2}]' | jq -c '.roots[0].exact'
"1/2"
