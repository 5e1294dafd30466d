## The conditions are those that matter, and none where the answer always holds
$ printf '%s\n' '[a,1;0,a]' '[a,1;0,b]' '[1,a;0,1]' '[a,b;c,d]' '[1,a,b;0,1,c;0,0,1]' '[1,a,a+1;0,1,0;0,0,1]' '[1/a,1;0,1/a]' >families
> jordan families --verify | jq -c '[[.eigenvalues[].blocks], .assuming]'
[[[2]],[]]
[[[1],[1]],["a - b"]]
[[[2]],["a"]]
[[[1],[1]],["a^2 - 2*a*d + 4*b*c + d^2"]]
[[[3]],["a","c"]]
[[[2,1]],[]]
[[[2]],["a"]]
$ jordan families --transform --verify | jq -c '[.transform, .assuming]'
[[["1","0"],["0","1"]],[]]
[[["1","1"],["0","-a + b"]],["a - b"]]
[[["a","0"],["0","1"]],["a"]]
[[["d - r1","d - r2"],["-c","-c"]],["c","a^2 - 2*a*d + 4*b*c + d^2"]]
[[["a*c","b","0"],["0","c","0"],["0","0","1"]],["a","c"]]
[[["-1","0","0"],["0","1","a + 1"],["0","-1","-a"]],[]]
[[["1","0"],["0","1"]],["a"]]
$ for m in smith kernels; do for f in jordan frobenius primary; do jordan families --method $m --form $f --transform --steps --verify | jq .verified; done; done | uniq -c
     42 true

## Names that the entries hold are left to them
$ jordan -e '[x,1/r1;1,0]' -e '[r,1;1,0]' --transform --verify | jq -c '[.variable, .minimal_polynomial, .matrix]'
["y","(-r1*x*y + r1*y^2 - 1)/r1",[["s1","0"],["0","s2"]]]
[null,"-r*x + x^2 - 1",[["r1","0"],["0","r2"]]]
$ jordan -e '[x,1;1,0]' --var x
jordan: -e:1:1: the entries hold x; name another variable for the polynomial with --var
{"tool":"jordan","error":{"code":"domain","message":"the entries hold x; name another variable for the polynomial with --var"}}
[1]

## The real form, and what needs numbers
$ jordan -e '[a,-b;b,a]' -e '[a,1;1,0]' --form real --transform --verify | jq -c '.error.code // [.matrix, .transform, .assuming]'
jordan: -e:2:1: with parameters, --form real needs eigenvalues a + b*I whose a and b have no radicals; try --form primary, or --set
[[["a","-b"],["b","a"]],[["0","b"],["-b","0"]],["b"]]
"unsupported"
[1]
$ for o in --numeric '--digits 5' '--method homotopy'; do jordan -e '[a,1;1,0]' $o 2>/dev/null | jq -r .error.message; done
this option needs numbers, and here is the parameter a
this option needs numbers, and here is the parameter a
this option needs numbers, and here is the parameter a
[1]

## Modulo a prime
$ jordan --mod 2 -e '[a,1;1,0]' -e '[a,b;0,a]' -e '[0,a;1,0]' --transform --verify | jq -c '.error.code // [.matrix, .assuming]'
jordan: -e:3:1: an irreducible factor of the characteristic polynomial has a repeated root, as x^p - a has mod p; write the parameters as p-th powers, or use --set
[[["r1","0"],["0","r2"]],["a"]]
[[["a","1"],["0","a"]],["b"]]
"unsupported"
[1]

## Each value is checked
$ for o in '' '--form frobenius' '--mod 5'; do "$corrupt/jordan" families $o | jq -r .passed | uniq; done
none
none
none
$ for o in '' '--form real' '--form primary'; do "$corrupt/jordan" -e '[a,-2*b;b/2,a]' --transform $o | jq -r .passed; done
none
none
none

## Formulas, which may divide by more
$ jordan -e '[a,1;1,0]' -e '[0,0,q;1,0,p;0,1,0]' --radicals --verify | jq -c '[.eigenvalues[0].exact, .assuming]'
["1/2*a + 1/2*sqrt(a^2 + 4)",["a^2 + 4"]]
["(1/2*q + 1/18*sqrt(-12*p^3 + 81*q^2))^(1/3) + p/(3*(1/2*q + 1/18*sqrt(-12*p^3 + 81*q^2))^(1/3))",["p","4*p^3 - 27*q^2"]]
$ "$corrupt/jordan" -e '[a,1;1,0]' -e '[0,0,q;1,0,p;0,1,0]' --radicals | jq -r .passed
none
none
