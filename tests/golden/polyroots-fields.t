## A root in the field of the coefficients is exact. Pi is never the variable.
$ printf '%s\n' 'x^2-2*sqrt(2)*x+2' '(x-Pi)*(x^2+Pi)/Pi' '(x-E(3))*(x^2-x-2^(1/3))' >numbers
> printf '%s\n' '#!/bin/bash' '"$corrupt/$1" "${@:2}" | jq -r ".passed // .error.message" | uniq' >try; chmod +x try
$ polyroots --verify --digits 4 numbers -e 't^2-pi*t' -e 'pi' | jq -c '[.variable, (.roots[] | .exact // .re)]'
["t","0","Pi"]
["x"]
["x","sqrt(2)"]
["x","Pi","0","0"]
["x","-0.7288","1.729","exp(2*Pi*I/3)"]
$ polyroots --verify --real numbers | jq -c '[.roots[].exact]'; polyroots --verify --adjoin I -e 'x^2+1' | jq -c '[.roots[].exact]'
["sqrt(2)"]
["Pi"]
[null,null]
["-I","I"]
$ polyroots --verify --radicals numbers -e 'x^3-3*x+sqrt(3)/2' -e 'x^2-sqrt(2)*a*x+1' | jq -c '[.roots[-1].exact, .assuming // empty]'
["2*cos(acos(-1/4*sqrt(3))/3)"]
["1/2*sqrt(2)*a - 1/2*sqrt(2*a^2 - 4)",["a + sqrt(2)","a - sqrt(2)"]]
["sqrt(2)"]
["I*sqrt(Pi)"]
["exp(2*Pi*I/3)"]
$ polyroots --verify --radicals --adjoin 'w^3=w+1' -e 'x^2-w' -e 'x^2-w*a' | jq -c '[.roots[].exact]'
["-sqrt(w)","sqrt(w)"]
["sqrt(w*a)","-sqrt(w*a)"]
$ polyroots --verify --count -e '(x^2+sqrt(2))*(x^2+sqrt(2)*x+1)*(x-1)' -e 'x^2+Pi/4*x+1' | jq -c '[.count[]]'
[1,2,2,1,0,3,2]
[0,2,0,0,0,2,0]
$ polyroots --verify --digits 4 -e '(x-Pi)/(x^2+sqrt(2))^2' | jq -c '.poles[1]'
{"re":"0","im":"1.189","multiplicity":2,"real":false,"residues":[{"re":"0","im":"0.467"},{"re":"0.5554","im":"-0.2102"}]}
$ polyroots --verify --hurwitz -e 'x^3+sqrt(2)*x^2+K*x+Pi' | jq -c .conditions
["1","sqrt(2)","sqrt(2)*K - Pi","Pi"]
$ polyroots --verify --symmetric 'sqrt(3)*(x1^2+x2^2)' -e 'x^2+sqrt(2)*x+Pi' | jq -c '[.elementary, .value]'
["sqrt(3)*e1^2 - 2*sqrt(3)*e2","-2*sqrt(3)*Pi + 2*sqrt(3)"]
$ polyroots --verify --system --steps --digits 4 -e 'x^2+y^2=Pi, x*y=1/Pi' -e 'x^2=sqrt(2), y^2=x' | jq -c '[.steps[0].action, (.solutions[] | select(.real) | .y.re)]'
["pencil","-0.1805","-1.763","1.763","0.1805"]
["pencil","-1.091","1.091"]
$ polyroots --verify --tolerance 1e-6 --digits 4 -e '(x-sqrt(2))*(x-1.4142)' -e '(x-Pi)*(x-1)' | jq -c '[.roots[] | .exact // .re, .multiplicity]'
["1.414",2]
["1",1,"Pi",1]
$ polyroots --verify --mod 2 --adjoin 'w^2+w+1' -e 'x/(x^3+1)' | jq -c '[.poles[] | .exact, .residues[].exact]'
["1","1","w","w + 1","w + 1","w"]
$ for o in '' --radicals --count --condition; do ./try polyroots $o numbers -e '1/(x^2+sqrt(2))'; done
> ./try polyroots --mod 2 --adjoin 'w^2+w+1' -e 'x/(x^3+1)'; ./try polyroots --system -e 'x^2=sqrt(2), y=Pi*x'
polyroots: -e: note: read 'y =' as part of an equation; if it names the polynomial, give --labels
none
none
none
none
none
none

## Sturm's count in a real field, and the other tools' options.
$ prs --verify --method sturm --interval 1,2 -e '(x-sqrt(2))^2*(x-Pi/2)*(x-3)' -e 'x^2-sqrt(2)*I' | jq -c '.real_roots // empty'
prs: -e:2:1: sturm counts real roots, so it needs real numbers as coefficients
2
[1]
$ prs --verify --method sturm --adjoin I -e 'x^3-x' | jq .real_roots; ./try prs --method sturm -e 'x^3-Pi*x+sqrt(2)'
3
none
$ prs --verify --method givens --gcd --digits 6 -e 'x^2-2, x^2-sqrt(2)*x' | jq -r .gcd
x - 1.41421
$ prs --verify --gcd -e '(x-√2)/(x^2-2)' | jq -r .gcd; prs --verify --gcd --set a=2 -e '(x-a)/(x^2-4)' | jq -r .gcd
x - sqrt(2)
x - 2
$ sqfree --verify --apart --adjoin 'sqrt(2)' -e '1/(x^4+1)' -e '1/(x^2-Pi^2)' | jq -r .sum
-(sqrt(2)*x - 2)/(4*(x^2 - sqrt(2)*x + 1)) + (sqrt(2)*x + 2)/(4*(x^2 + sqrt(2)*x + 1))
1/(2*Pi*(-Pi + x)) - 1/(2*Pi*(Pi + x))
$ ./try sqfree --apart --adjoin 'sqrt(2)' -e '1/(x^4+1)'
none
