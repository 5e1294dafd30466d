$ echo '[-3/2,0,0,0,0,0; 17/10,-49/10,-153/10,-51/10,153/10,0; -7/10,7/5,17/2,31/10,-9,7/10;
>   2/5,-4/5,-177/10,-57/10,114/5,-51/10; 0,0,-1,0,11/5,-1; 7/10,-7/5,-103/10,-31/10,13,-5/2]' > worked
$ jordan worked --method smith --transform --verify | jq -c '.invariant_factors, [.eigenvalues[] | [.value, .blocks]], .transform'
["x^2 + 13/10*x - 3/10","x^4 + 13/5*x^3 + 109/100*x^2 - 39/50*x + 9/100"]
[["-3/2",[2,1]],["1/5",[2,1]]]
[["0","0","2","0","0","0"],["0","153","1","0","31","1"],["-102","-154","0","-34","3","1"],["306","360","0","0","-40","2"],["0","0","0","-34","0","2"],["102","154","0","-34","31","3"]]
$ jordan worked --steps | jq -r '.steps[].action' | uniq | xargs
start characteristic scale pivot clear scale pivot clear scale pivot clear scale clear remainder scale pivot clear divisibility remainder scale pivot clear scale pivot clear divisibility remainder scale pivot clear scale smith invariants generators frobenius factor split chain check
$ jordan -e '[0,0,1;1,0,1;0,1,0]' --transform --digits 5
{"tool":"jordan","ring":"Q","size":3,"diagonalizable":true,"minimal_polynomial":"x^3 - x - 1","invariant_factors":["x^3 - x - 1"],"eigenvalues":[{"value":"r1","polynomial":"x^3 - x - 1","multiplicity":1,"blocks":[1],"re":"1.3247","im":"0"},{"value":"r2","polynomial":"x^3 - x - 1","multiplicity":1,"blocks":[1],"re":"-0.66236","im":"-0.56228"},{"value":"r3","polynomial":"x^3 - x - 1","multiplicity":1,"blocks":[1],"re":"-0.66236","im":"0.56228"}],"matrix":[["r1","0","0"],["0","r2","0"],["0","0","r3"]],"transform":[["-r1^2 + 1","-r2^2 + 1","-r3^2 + 1"],["-r1","-r2","-r3"],["-1","-1","-1"]]}
$ jordan -e '[0,-1;1,0]' --mod 3 --transform
{"tool":"jordan","ring":"Z/3","modulus":"3","size":2,"diagonalizable":true,"minimal_polynomial":"x^2 + 1","invariant_factors":["x^2 + 1"],"eigenvalues":[{"value":"r1","polynomial":"x^2 + 1","multiplicity":1,"blocks":[1]},{"value":"r2","polynomial":"x^2 + 1","multiplicity":1,"blocks":[1]}],"matrix":[["r1","0"],["0","r2"]],"transform":[["r1","r2"],["1","1"]]}
$ jordan -e '[I,1;0,I]' --lower --transform | jq -c '.matrix, .transform'
[["I","0"],["1","I"]]
[["0","1"],["1","0"]]
$ for f in frobenius primary real; do jordan -e '[1,-2,0;2,1,0;0,0,3]' --form $f --verify | jq -c .matrix; done
[["0","0","15"],["1","0","-11"],["0","1","5"]]
[["3","0","0"],["0","0","-5"],["0","1","2"]]
[["3","0","0"],["0","1","-2"],["0","2","1"]]
$ jordan -e '[1,1;1,0]' --radicals --numeric --transform --digits 6 | jq -c '[.eigenvalues[].exact], .matrix, .transform'
["1/2 - 1/2*sqrt(5)","1/2 + 1/2*sqrt(5)"]
[["-0.618034","0"],["0","1.61803"]]
[["-0.618034","1.61803"],["1","1"]]
$ jordan -e '[]' -e '[0]' | jq -c '[.minimal_polynomial, .matrix]'
["1",[]]
["x",[["0"]]]
$ jordan -e '[2,1;1,2]' --method homotopy --transform --digits 8 | jq -c '.matrix, .transform'
[["1","0"],["0","3"]]
[["0.70710678","0.70710678"],["-0.70710678","0.70710678"]]
$ jordan -e '[1,2;3,4]' --method homotopy | jq -r .error.code
jordan: -e:1:1: homotopy needs a real symmetric matrix; use --numeric for others
unsupported
[1]

## Homotopy stays orthonormal on repeated eigenvalues, and on Wilkinson's close pairs
$ jq -nc '[range(6) | [range(6) | 1]],
>   [range(21) as $i | [range(21) - $i | if . == 0 then ($i - 10 | fabs) elif . * . == 1 then 1 else 0 end]]' |
> jordan --method homotopy --transform --verify | jq '.transform | map(map(tonumber)) | transpose | to_entries |
>   [.[] as $a | .[] | ([$a.value, .value] | transpose | map(.[0] * .[1]) | add) - (if .key == $a.key then 1 else 0 end) | fabs] | max < 1e-14'
true
true

## A seed names one exercise, everywhere
$ jordan --generate --seed 7 --count 2 --size 3 | jq -c .matrix
[["-5","-2","1"],["2","-1","-1"],["1","1","-3"]]
[["-2","2","2"],["-1","1","1"],["-1","1","1"]]
$ jordan --generate --blocks '2:2,2:1,-1/2:1' | jordan | jq -c '[.eigenvalues[] | [.value, .blocks]]'
[["-1/2",[1]],["2",[2,1]]]

## Homotopy follows every path of Wilkinson's matrix to t = 1, with no rescue
$ jq -nc '[range(21) as $i | [range(21) - $i | if . == 0 then ($i - 10 | fabs) elif . * . == 1 then 1 else 0 end]]' |
> jordan --method homotopy --steps | jq -c '[.steps[] | [.action, .path[-1].t]] | group_by(.)[] | .[0] + [length]'
["path","1",21]
["start",null,1]
["tridiagonal",null,1]

## Its eigenvectors verify at any scale, and with few digits
$ jordan -e '[1e-40,2e-40;2e-40,7e-40]' -e '[1e40,1;1,0]' -e '[0,0;0,0]' --method homotopy --transform --verify --digits 3 |
> jq -c '[.verified, .transform]'
[true,[["0.957","0.29"],["-0.29","0.957"]]]
[true,[["0","1"],["1","0"]]]
[true,[["1","0"],["0","1"]]]

## The columns of a multiple eigenvalue keep their released order.
$ jordan --method homotopy --transform --digits 4 -e '[[1,1,1],[1,1,1],[1,1,1]]' | jq -c .transform
[["0.8165","0","0.5774"],["-0.4082","0.7071","0.5774"],["-0.4082","-0.7071","0.5774"]]
$ jordan --method homotopy --transform -e '[[1,1,1],[1,1,1],[1,1,1]]' -e '[[0,1,0,1],[1,0,1,0],[0,1,0,1],[1,0,1,0]]' | cksum
2046467936 1210

## The kernels of the powers, also over the field of an eigenvalue
$ jordan worked --method kernels --steps --verify | jq -r '.steps[].action' | uniq | xargs
start eigenvalues shift kernel blocks head shift kernel blocks head chain check
$ jordan -e '[1,1,1,0;-2,-1,0,-1;0,0,-1,-1;0,0,2,1]' --method kernels --transform --steps --verify |
> jq -c '(.steps[] | .basis // .vector // empty), .transform'
[["r1 + 1"],["-2"],["0"],["0"]]
[["r1 + 1","-r1"],["-2","0"],["0","-r1 + 1"],["0","-2"]]
[["-r1"],["0"],["-r1 + 1"],["-2"]]
[["-2*r1","-r1","-2*r2","-r2"],["2*r1 + 2","0","2*r2 + 2","0"],["0","-r1 + 1","0","-r2 + 1"],["0","-2","0","-2"]]
$ for o in '--form real' --lower '--mod 3' '--form primary' --numeric; do
>   jordan -e '[1,1,1,0;-2,-1,0,-1;0,0,-1,-1;0,0,2,1]' -e '[0,0,0,0,1;1,0,0,0,1;0,1,0,0,0;0,0,1,0,0;0,0,0,1,0]' --method kernels --transform --steps --verify $o
> done | jq .verified | uniq -c
     10 true

## The lesson names each operation, and a worksheet shows one P
$ jordan -e '[3,1;-1,1]' --steps | jq -c '.steps[] | .operations // .factors // empty'
[{"row":"R2","becomes":"R2 + (x - 1)*R1"}]
[{"column":"C2","becomes":"C2 + (x - 3)*C1"}]
[{"row":"R1","becomes":"-R1"}]
[{"invariant_factor":"x^2 - 4*x + 4","product":"(x - 2)^2"}]
$ jordan --generate --size 3 --seed 5 --steps --format text | grep -A3 'transform P:' | tr -d ' ' | grep -v '^--$' | paste - - - - | uniq -c
      2 transformP:	[-111]	[-100]	[-10-1]
