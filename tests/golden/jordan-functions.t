$ printf '%s\n' '#!/bin/bash' 'jordan --verify "$@" | jq -c ".error.code // ([.matrix, .valid_from, .assuming] | map(values))"' >show; chmod +x show
> printf '%s\n' '[5,4;-1,1]' '[0,1;-5,-2]' '[0,2;1,0]' '[0,1,0;0,0,1;0,0,2]' '[I,1;0,I]' '[]' >numbers
> printf '%s\n' '[a,1;0,a]' '[1,a;0,1]' '[a,1;0,b]' '[a,-b;b,a]' '[0,1;-k/m,0]' >families

## Closed forms, as a textbook has them
$ ./show --exp numbers families
[[["(2*t + 1)*exp(3*t)","4*t*exp(3*t)"],["-t*exp(3*t)","(-2*t + 1)*exp(3*t)"]]]
[[["exp(-t)*cos(2*t) + 1/2*exp(-t)*sin(2*t)","1/2*exp(-t)*sin(2*t)"],["-5/2*exp(-t)*sin(2*t)","exp(-t)*cos(2*t) - 1/2*exp(-t)*sin(2*t)"]]]
[[["1/2*exp(-sqrt(2)*t) + 1/2*exp(sqrt(2)*t)","-1/2*sqrt(2)*exp(-sqrt(2)*t) + 1/2*sqrt(2)*exp(sqrt(2)*t)"],["-1/4*sqrt(2)*exp(-sqrt(2)*t) + 1/4*sqrt(2)*exp(sqrt(2)*t)","1/2*exp(-sqrt(2)*t) + 1/2*exp(sqrt(2)*t)"]]]
[[["1","t","-1/2*t - 1/4 + 1/4*exp(2*t)"],["0","1","-1/2 + 1/2*exp(2*t)"],["0","0","exp(2*t)"]]]
[[["exp(I*t)","t*exp(I*t)"],["0","exp(I*t)"]]]
[[]]
[[["exp(a*t)","t*exp(a*t)"],["0","exp(a*t)"]],[]]
[[["exp(t)","a*t*exp(t)"],["0","exp(t)"]],[]]
[[["exp(a*t)","1/(a - b)*exp(a*t) - 1/(a - b)*exp(b*t)"],["0","exp(b*t)"]],["a - b"]]
[[["exp(a*t)*cos(b*t)","-exp(a*t)*sin(b*t)"],["exp(a*t)*sin(b*t)","exp(a*t)*cos(b*t)"]],[]]
[[["cos(sqrt(k/m)*t)","m/k*sqrt(k/m)*sin(sqrt(k/m)*t)"],["-sqrt(k/m)*sin(sqrt(k/m)*t)","cos(sqrt(k/m)*t)"]],["k","m"]]
$ ./show --power numbers families
[[["(2*n + 3)*3^(n - 1)","4*n*3^(n - 1)"],["-n*3^(n - 1)","(-2*n + 3)*3^(n - 1)"]],0]
[[["sqrt(5)^n*cos(n*acos(-1/5*sqrt(5))) + 1/2*sqrt(5)^n*sin(n*acos(-1/5*sqrt(5)))","1/2*sqrt(5)^n*sin(n*acos(-1/5*sqrt(5)))"],["-5/2*sqrt(5)^n*sin(n*acos(-1/5*sqrt(5)))","sqrt(5)^n*cos(n*acos(-1/5*sqrt(5))) - 1/2*sqrt(5)^n*sin(n*acos(-1/5*sqrt(5)))"]],0]
[[["1/2*(-sqrt(2))^n + 1/2*sqrt(2)^n","-1/2*sqrt(2)*(-sqrt(2))^n + 1/2*sqrt(2)*sqrt(2)^n"],["-1/4*sqrt(2)*(-sqrt(2))^n + 1/4*sqrt(2)*sqrt(2)^n","1/2*(-sqrt(2))^n + 1/2*sqrt(2)^n"]],0]
[[["0","0","1/4*2^n"],["0","0","1/2*2^n"],["0","0","2^n"]],2]
[[["I^n","n*I^(n - 1)"],["0","I^n"]],0]
[[],0]
[[["a^n","n*a^(n - 1)"],["0","a^n"]],0,["a"]]
[[["1","a*n"],["0","1"]],0,[]]
[[["a^n","1/(a - b)*a^n - 1/(a - b)*b^n"],["0","b^n"]],0,["a - b"]]
[[["1/2*(a - b*I)^n + 1/2*(a + b*I)^n","-1/2*I*(a - b*I)^n + 1/2*I*(a + b*I)^n"],["1/2*I*(a - b*I)^n - 1/2*I*(a + b*I)^n","1/2*(a - b*I)^n + 1/2*(a + b*I)^n"]],0,[]]
[[["1/2*(-sqrt(k/m)*I)^n + 1/2*(sqrt(k/m)*I)^n","m/(2*k)*sqrt(k/m)*I*(-sqrt(k/m)*I)^n - m/(2*k)*sqrt(k/m)*I*(sqrt(k/m)*I)^n"],["-1/2*sqrt(k/m)*I*(-sqrt(k/m)*I)^n + 1/2*sqrt(k/m)*I*(sqrt(k/m)*I)^n","1/2*(-sqrt(k/m)*I)^n + 1/2*(sqrt(k/m)*I)^n"]],0,["k","m"]]
$ ./show --power -e '[1,-1;1,1]'
[[["sqrt(2)^n*cos(1/4*Pi*n)","-sqrt(2)^n*sin(1/4*Pi*n)"],["sqrt(2)^n*sin(1/4*Pi*n)","sqrt(2)^n*cos(1/4*Pi*n)"]],0]
$ jordan --exp -e '[0,0,1;1,0,1;0,1,0]' --digits 4 --verify | jq -c '.function, .eigenvalues[0], .matrix[0][1]'
"exp(t*A)"
{"value":"r1","polynomial":"x^3 - x - 1","multiplicity":1,"re":"1.325","im":"0"}
"1/(3*r1^2 - 1)*exp(r1*t) + 1/(3*r2^2 - 1)*exp(r2*t) + 1/(3*r3^2 - 1)*exp(r3*t)"
$ ./show --exp -e '[1,1,1,0;-2,-1,0,-1;0,0,-1,-1;0,0,2,1]' | jq -c '.[0][0]'
["cos(t) + sin(t)","sin(t)","2*t*cos(t) - sin(t)","t*cos(t) + (-t - 1)*sin(t)"]

## Modulo a prime
$ ./show --power --mod 2 -e '[1,1;1,0]' -e '[a,1,0;0,a,1;0,0,a]'; ./show --power --mod 5 --at k -e '[1,1;1,0]'
[[["r1*r1^n + r2*r2^n","r1^n + r2^n"],["r1^n + r2^n","(r1 + 1)*r1^n + (r2 + 1)*r2^n"]],0]
[[["a^n","n*a^(n - 1)","binomial(n, 2)*a^(n - 2)"],["0","a^n","n*a^(n - 1)"],["0","0","a^n"]],0,["a"]]
[[["(3*k + 3)*3^(k - 1)","k*3^(k - 1)"],["k*3^(k - 1)","(2*k + 3)*3^(k - 1)"]],0]

## Integer powers are exact; only those that stay small may have any exponent
$ ./show --power --at 10^18 -e '[1,1;0,1]' -e '[0,1;-1,1]' -e '[1,a;0,1]' -e '[1,1;1,0]' -e '[1/2]' -e '[a,1;0,b]' -e '[a]' 2>/dev/null
[[["1","1000000000000000000"],["0","1"]]]
[[["0","-1"],["1","-1"]]]
[[["1","1000000000000000000*a"],["0","1"]],[]]
"limit"
"limit"
"limit"
"limit"
$ ./show --power --at -2 -e '[a,1;0,b]' -e '[1,1;1,1]'
jordan: -e:2:1: the matrix has no inverse, and so no negative power
[[["1/a^2","(-a - b)/(a^2*b^2)"],["0","1/b^2"]],["a","b"]]
"domain"
$ ./show --power --at 10^18 --mod 10^9 -e '[1,1;1,0]'; ./show --power --at 0 -e '[0]'
[[["460937501","560546875"],["560546875","900390626"]]]
[[["1"]]]

## Roots
$ ./show --power --at 1/2 -e '[33,24;48,57]' -e '[0,1;-1,0]' -e '[0,1;0,0]'
jordan: -e:3:1: the eigenvalue 0 has a block of size 2, so the exponent must be above 1
[[["5","2"],["4","7"]]]
[[["1/2*sqrt(2)","1/2*sqrt(2)"],["-1/2*sqrt(2)","1/2*sqrt(2)"]]]
"domain"
$ ./show --power --at -1/3 --numeric --digits 5 -e '[2,1;1,2]' -e '[-8]'
[[["0.84668","-0.15332"],["-0.15332","0.84668"]]]
[[["0.25 - 0.43301*I"]]]

## Decimals: zeros that only cancellation gives, in either part, and ties
$ ./show --exp --at 1 --numeric --digits 2 -e '[2,1;-1,0]' -e '[2+I,1;-1,I]' -e '[1+I,1;-1,1-I]' -e '[0,1/8;0,0]'
[[["5.4","2.7"],["-2.7","0"]]]
[[["2.9 + 4.6*I","1.5 + 2.3*I"],["-1.5 - 2.3*I","0"]]]
[[["0.42 + 1.9*I","1.9"],["-1.9","0.42 - 1.9*I"]]]
[[["1","0.12"],["0","1"]]]
$ ./show --exp --at 10^18 --numeric --digits 2 -e '[-1,1;7,-7]' -e '[[-1]]' -e '[[100]]'
jordan: -e:3:1: an entry is too large or too small to write as a decimal: its exponent has more than 18 digits
[[["0.88","0.12"],["0.87","0.13"]]]
[[["2.2e-434294481903251828"]]]
"limit"
$ ./show --power --at 10^18 --numeric --digits 2 -e '[1/2,1/2;1/14,13/14]' -e '[1,-1/3;3,1]'
[[["0.13","0.87"],["0.12","0.88"]]]
[[["4e+150514997831990597","0"],["0","4e+150514997831990597"]]]
$ ./show --power --at 3 --numeric --digits 2 -e '[1/2,1/3;0,1/3]' -e '[1/3,1/3;-1/3,-1/3]'
[[["0.12","0.18"],["0","0.037"]]]
[[["0","0"],["0","0"]]]

## Names
$ ./show --exp -e '[t]'; ./show --exp --at s -e '[t]'; ./show --exp --at 1/h -e '[2]'; ./show --power --at k -e '[k]'
jordan: -e:1:1: the entries hold t; give another name with --at
jordan: -e:1:1: the entries hold k; name another exponent with --at
"domain"
[[["exp(t*s)"]],[]]
[[["exp(2/h)"]],["h"]]
"domain"
$ ./show --exp --at r1 -e '[0,0,1;1,0,1;0,1,0]'
jordan: -e:1:1: r1 names an eigenvalue; give --at another name
"domain"

## Options that do not apply
$ for o in '--at 1' '--exp --power' '--exp --transform' '--exp --mod 5' '--exp --numeric' '--exp --at 1+' '--power --at n+1' \
>   '--power --at 2 --digits 5' '--power --at 2 --method smith' '--power --at 2 --radicals'; do jordan -e '[1]' $o; done
jordan: --at applies only with --exp or --power; see jordan --help
jordan: --exp cannot be used with --power; see jordan --help
jordan: --exp cannot be used with --transform; see jordan --help
jordan: --exp cannot be used with --mod; see jordan --help
jordan: --numeric needs a number for t, as in --at 1; see jordan --help
jordan: --at needs a number or a name: the text ends where a number or a variable should follow; see jordan --help
jordan: with --power, --at needs a rational number or a name; see jordan --help
jordan: an integer power is exact; --digits needs --numeric; see jordan --help
jordan: an integer power is found by squaring; leave out --method; see jordan --help
jordan: --radicals needs a closed form, which lists eigenvalues; see jordan --help
[2]
$ ./show --power --mod 6 -e '[1]'; ./show --power --at 1/2 --mod 5 -e '[1]'; ./show --exp -e '[Mod(1,5)]'; ./show --exp --at 1 --numeric -e '[a]'
jordan: -e:1:1: a closed form needs a prime modulus; give an exponent with --at
jordan: -e:1:1: a power of residues needs an integer exponent
jordan: -e:1:1: residues have no exponential; --power works with them
jordan: -e:1:1: this option needs numbers, and here is the parameter a
"domain"
"domain"
"domain"
"unsupported"

## The working
$ jordan --exp --steps -e '[3,1,0;-1,1,0;0,1,1]' | jq -c '.steps[] | del(.text, .input, .term)'
{"action":"start","function":"exp(t*A)"}
{"action":"minimal","characteristic_polynomial":"(x - 2)^2*(x - 1)","minimal_polynomial":"(x - 2)^2*(x - 1)"}
{"action":"plan"}
{"action":"projector","eigenvalue":"1","s":1,"rest":"x^2 - 4*x + 4","inverse_of_its_value":"1","idempotent":"x^2 - 4*x + 4","projector":[["0","0","0"],["0","0","0"],["-1","-2","1"]]}
{"action":"modes"}
{"action":"projector","eigenvalue":"2","s":2,"rest":"x - 1","series_of_its_inverse":"1 - (x - 2)","idempotent":"-x^2 + 4*x - 3","projector":[["1","0","0"],["0","1","0"],["1","2","0"]]}
{"action":"nilpotent","matrix":[["1","1","0"],["-1","-1","0"],["-1","-1","0"]]}
{"action":"modes"}
$ for o in '--power' '--power --at -5' '--exp --at 1 --numeric' '--power --at 5 --numeric' '--exp --method kernels'; do
>   jordan -e '[0,1;-5,-2]' --steps --verify $o | jq -r '.steps[].action' | xargs
> done
start minimal plan projector modes
start inverse binary square square
start minimal plan projector modes sum
start squaring
start eigenvalues shift kernel minimal plan projector modes

## Exercises
$ jordan --generate --exp --size 3 --seed 2 --verify | jq -c '.function, .matrix, .solution.matrix[0]'
"exp(t*A)"
[["-1","-1","-1"],["2","2","2"],["-1","-1","-1"]]
["-t + 1","-t","-t"]
$ jordan --generate --method kernels --count 20 --steps --verify |
> jq '[.steps[] | (.power, .reduced, .basis, .chain, .inverse) // empty | .[][] | scan("[0-9]+") | tonumber] | max' | sort -n | tail -1
3

## Each value is checked
$ for o in --exp --power '--exp --at 2' '--power --at 5' '--exp --radicals'; do "$corrupt/jordan" numbers families -e '[0,0,1;1,0,1;0,1,0]' $o | jq -r .passed | uniq; done
none
none
none
none
none
$ for o in '--exp --at 1 --numeric' '--power --at 50 --numeric' '--power --mod 2' '--power --mod 7' '--power --at 9 --mod 6'; do
>   "$corrupt/jordan" -e '[5,4;-1,1]' -e '[1,1;1,0]' -e '[2,1;-1,0]' $o | jq -r .passed | uniq
> done
none
none
none
none
none
$ "$corrupt/jordan" --generate --exp --size 3 | jq -r .passed
none
