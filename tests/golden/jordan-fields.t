$ printf '%s\n' '[1,sqrt(2);sqrt(2),1]' '[cos(Pi/7),-sin(Pi/7);sin(Pi/7),cos(Pi/7)]' '[1,-sqrt(2);sqrt(3),1]' '[Pi,1;0,Pi]' '[0,Pi;-Pi,0]' >real

## Eigenvalues in the field are in its radicals, and all have digits
$ jordan real --transform --digits 5 --verify | jq -c '[.eigenvalues[] | [.value, .re, .im]], .transform'
[["1 - sqrt(2)","-0.41421","0"],["1 + sqrt(2)","2.4142","0"]]
[["1","1"],["-1","1"]]
[["r1","0.90097","-0.43388"],["r2","0.90097","0.43388"]]
[["-r1 + cos(Pi/7)","-r2 + cos(Pi/7)"],["-sin(Pi/7)","-sin(Pi/7)"]]
[["r1","1","-1.5651"],["r2","1","1.5651"]]
[["-r1 + 1","-r2 + 1"],["-sqrt(3)","-sqrt(3)"]]
[["Pi","3.1416","0"]]
[["1","0"],["0","1"]]
[["r1","0","-3.1416"],["r2","0","3.1416"]]
[["-r1","-r2"],["Pi","Pi"]]
$ jordan real --form real --digits 5 --transform --verify | jq -c .matrix
[["1 - sqrt(2)","0"],["0","1 + sqrt(2)"]]
[["cos(Pi/7)","-sin(Pi/7)"],["sin(Pi/7)","cos(Pi/7)"]]
[["1","-1.5651"],["1.5651","1"]]
[["Pi","1"],["0","Pi"]]
[["0","-Pi"],["Pi","0"]]
$ for o in '--numeric --transform' '--radicals' '--method smith --transform' '--method kernels --transform --steps' --steps --exp --power '--exp --at 1 --numeric'; do
>   jordan real -e '[sqrt(2)*I,1;1,0]' $o --verify | jq .verified
> done | uniq -c
     48 true
$ jordan -e '[1,sqrt(2);sqrt(2),1]' -e '[1,Pi;Pi,1]' --method homotopy --transform --digits 5 --verify | jq -c '.matrix, .transform'
[["-0.41421","0"],["0","2.4142"]]
[["0.70711","0.70711"],["-0.70711","0.70711"]]
[["-2.1416","0"],["0","4.1416"]]
[["0.70711","0.70711"],["-0.70711","0.70711"]]

## Over a field that is not real, a symmetric matrix need not be diagonalizable
$ jordan -e '[sqrt(2),sqrt(-2);sqrt(-2),-sqrt(2)]' --verify | jq -c .matrix
[["0","1"],["0","0"]]

## Adjoined roots split factors, and keep their names
$ jordan -e '[0,1;-1,0]' --adjoin I --transform --verify | jq -c '.matrix, .transform'
[["-I","0"],["0","I"]]
[["I","I"],["1","-1"]]
$ jordan -e '[x,r1;1,0]' --adjoin 'x^2 = 3' --adjoin 'r1^2 = 2' --verify | jq -c '.minimal_polynomial, .matrix'
"y^2 - x*y - r1"
[["s1","0"],["0","s2"]]
$ jordan -e '[[t]]' --adjoin 't^2 = 2' --exp | jq -r .error.code
jordan: -e:1:1: the entries hold t; give another name with --at
domain
[1]
$ jordan -e '[a,1;0,a]' --adjoin 'a^3 = 2' --exp --verify | jq -c .matrix
[["exp(a*t)","t*exp(a*t)"],["0","exp(a*t)"]]

## A finite field
$ for o in --transform --power '--power --at 10^18'; do jordan -e '[a,1,0;0,a,0;0,0,1]' --mod 2 --adjoin 'a^2 + a + 1' $o --verify | jq -c .matrix; done
[["a","1","0"],["0","a","0"],["0","0","1"]]
[["a^n","n*a^(n - 1)","0"],["0","a^n","0"],["0","0","1"]]
[["a","0","0"],["0","a","0"],["0","0","1"]]

## Parameters beside them; a printed denominator is rational, so its conjugate factor is a condition too
$ jordan -e '[a,sqrt(2);0,Pi]' -e '[1/(a-I),1;0,0]' --transform --verify | jq -c '[.matrix, .assuming]'
[[["Pi","0"],["0","a"]],["Pi - a"]]
[[["0","0"],["0","(a + I)/(a^2 + 1)"]],["a + I","a - I"]]

## Rotations: angles are recognised, and a zero at a multiple of Pi is exact
$ jordan -e '[cos(Pi/7),-sin(Pi/7);sin(Pi/7),cos(Pi/7)]' --power --verify | jq -c .matrix
[["cos(1/7*Pi*n)","-sin(1/7*Pi*n)"],["sin(1/7*Pi*n)","cos(1/7*Pi*n)"]]
$ for t in Pi Pi/4 -Pi/5; do jordan -e '[0,1;-1,0]' --exp --at $t --verify | jq -c .matrix; done
[["-1","0"],["0","-1"]]
[["1/2*sqrt(2)","1/2*sqrt(2)"],["-1/2*sqrt(2)","1/2*sqrt(2)"]]
[["cos(1/5*Pi)","-cos(3/10*Pi)"],["cos(3/10*Pi)","cos(1/5*Pi)"]]
$ jordan -e '[0,-1,1;1,0,-1;-1,1,0]/sqrt(3)' --exp --at '2*Pi/3' --numeric --verify | jq -c .matrix
[["0","0","1"],["1","0","0"],["0","1","0"]]
$ jordan -e '[0,1;1,0]' --exp --at '-I*Pi/4' --numeric --digits 5 --verify | jq -c .matrix
[["0.70711","-0.70711*I"],["-0.70711*I","0.70711"]]

## Each value is checked
$ for o in '' '--form real' --numeric --exp --power; do "$corrupt/jordan" real $o | jq -r .passed | uniq; done
none
none
none
none
none
