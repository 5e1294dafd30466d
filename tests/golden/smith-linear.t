$ smith -e '[2,4,1;4,8,5]' -e '[1,2;2,4;0,0]' -e '[]' --rref --verify
{"tool":"smith","ring":"Q","rows":2,"columns":3,"rank":2,"pivots":[1,3],"matrix":[["1","2","0"],["0","0","1"]],"verified":true}
{"tool":"smith","ring":"Q","rows":3,"columns":2,"rank":1,"pivots":[1],"matrix":[["1","2"],["0","0"],["0","0"]],"verified":true}
{"tool":"smith","ring":"Q","rows":0,"columns":0,"rank":0,"pivots":[],"matrix":[],"verified":true}
$ smith -e '[[2,4,6]]' -e '[1,2;3,4]' -e '[x^2,x,x+1]' --kernel --verify
{"tool":"smith","ring":"Z","rows":1,"columns":3,"nullity":2,"matrix":[["1","1","-1"],["0","3","-2"]],"verified":true}
{"tool":"smith","ring":"Z","rows":2,"columns":2,"nullity":0,"matrix":{"rows":0,"columns":2,"entries":[]},"verified":true}
{"tool":"smith","ring":"Q[x]","variable":"x","rows":1,"columns":3,"nullity":2,"matrix":[["1","1","-x"],["0","x + 1","-x"]],"verified":true}
$ smith -e '[[6,10,15,1]]' -e '[2,1,1;1,3,0]' -e '[1,1,1;1,1,2]' --solve --verify
{"tool":"smith","ring":"Z","rows":1,"columns":4,"solvable":true,"solution":["1","1","-1"],"nullity":2,"kernel":[["5","0","-2"],["0","3","-2"]],"verified":true}
{"tool":"smith","ring":"Z","rows":2,"columns":3,"solvable":false,"solvable_in_fractions":true,"nullity":0,"kernel":[],"verified":true}
{"tool":"smith","ring":"Z","rows":2,"columns":3,"solvable":false,"solvable_in_fractions":false,"nullity":1,"kernel":[["1","-1"]],"verified":true}
$ smith -e '[2,1,1;1,3,0]' -e '[1,1,1]' --solve --ring Q --verify | jq -c '[.solution, .kernel]'
[["3/5","-1/5"],[]]
[["1","0"],[["1","-1"]]]

## Modulo 4 the kernel of (1, 2) is cyclic, and its Howell form has two rows
$ smith -e '[[1,2]]' --kernel --mod 4 --verify | jq -c '[.nullity, .matrix]'
[2,[["2","1"],["0","2"]]]
$ smith -e '[[8,4]]' -e '[[8,2]]' --solve --mod 12 --verify | jq -c '[.solvable, .solution, .kernel]'
[true,["2"],[["3"]]]
[false,null,[["3"]]]

## Bezout's identity for polynomials, and eigenvectors
$ smith -e '[[x^2+1,x-1,1]]' --solve --verify | jq -c '.solution, .kernel'
["1/2","-1/2*x - 1/2"]
[["x - 1","-x^2 - 1"]]
$ smith -e '[2,1;0,2]' --characteristic --kernel | jq -c '[.ring, .nullity]'
["Q[x]",0]

## The next tool reads a kernel, also an empty one
$ smith -e '[[2,4,6]]' -e '[1,2;3,4]' --kernel | smith --kernel | jq -c .matrix
[["1","2","3"]]
[["1","0"],["0","1"]]

## Short transforms
$ "$source/tests/make-input" matrix 1 20 30 255 >oblong
> for o in --transform --reduce; do smith $o --verify oblong | jq '[.left[][], .right[][] | length] | max'; done
106
7
$ "$source/tests/make-input" matrix 2 40 90 255 | smith --reduce | cksum
1097030964 67188
$ smith -e '[6,10,15]' -e '[x^2,x+1;x,x^3]' --reduce --inverse --verify | jq -c .right
[["1","0","-5"],["1","-3","0"],["-1","2","2"]]
[["x^3 - x^2 - 1","-x^4 + x^3 + x + 1"],["1","-x"]]
$ smith -e '[101,37;59,83;71,97]' --reduce --hermite --verify | jq -c '.matrix, .left'
[["1","7"],["0","10"],["0","0"]]
[["-2","-82","71"],["-1","-38","33"],["17","717","-620"]]

## Sparse input stays sparse
$ ulimit -v 1000000; printf '100000 100000 M\n1 1 6\n1 7 4\n99999 5 4\n0 0 0\n' >sparse
> smith --kernel --verify sparse | jq -c '.nullity, .matrix.entries[:3]'
> smith --rref --verify sparse | jq -c '.pivots, .matrix'
99998
[[1,1,"2"],[1,7,"-3"],[2,2,"1"]]
[1,5]
{"rows":100000,"columns":100000,"entries":[[1,1,"1"],[1,7,"2/3"],[2,5,"1"]]}
$ ulimit -v 1000000; awk 'BEGIN { n = 50000; print n, n + 1, "M"
>     for (i = 1; i <= n; i++) { print i, i, 2; if (i < n) print i, i + 1, -2; print i, n + 1, 1 }
>     print "0 0 0" }' | smith --solve --ring Q | jq -c '.solution[:2]'
["25000","49999/2"]
$ ulimit -v 1000000; awk 'BEGIN { n = 50000; print n, n, "M"
>     for (i = 1; i <= n; i++) { print i, i, 2; print i, i % n + 1, 3 }
>     print "0 0 0" }' | smith --kernel | jq .nullity
0

## Refusals
$ smith -e '[1,2]' --kernel --transform; smith -e '[1,2]' --solve --rref; smith -e '[1,2]' --ring Q --mod 5
smith: --kernel cannot be used with --transform; see smith --help
smith: --rref cannot be used with --solve; see smith --help
smith: --ring Q cannot be used with --mod; see smith --help
[2]
$ smith -e '[1,2]' --rref --mod 6 >/dev/null; smith -e '[[1/2,x]]' -e '[[1/2,1]]' --ring Z >/dev/null
smith: -e:1:1: this needs a field, and the modulus is composite; --hermite takes any
smith: -e:1:1: polynomials over Z have no Smith form; leave out --ring
smith: -e:2:1: not every entry is in Z; leave out --ring
[1]
$ smith -e '{"rows":2,"columns":0,"entries":[]}' --solve >/dev/null
smith: -e:1:1: --solve takes the last column as b, and there is none
[1]
$ "$source/tests/make-input" matrix 1 150 400 255 | smith --kernel --max-memory 20M | jq -r .error.code
smith: stdin:1:1: the echelon form of this matrix would not fit in memory; see --max-memory
limit
[1]

## The working
$ smith -e '[4,6;6,14]' --steps --format text
# over Z, 2 by 2
Find the Smith form S of A, whose diagonal holds the invariants.
  A =
    [4   6]
    [6  14]
1. Reduce this matrix by invertible row and column operations.
   input A:
     [4   6]
     [6  14]
2. Divide the entries below the pivot by it; the remainders are less than the pivot.
   operations: subtract row 1 from row 2
   matrix:
     [4  6]
     [2  8]
3. Take the least entry that is left as the pivot.
   pivot: 2
   operations: exchange rows 1 and 2
   matrix:
     [2  8]
     [4  6]
4. Clear the entries below the pivot.
   operations: subtract 2 times row 1 from row 2
   matrix:
     [2    8]
     [0  -10]
5. Clear the entries to the right of the pivot.
   operations: subtract 4 times column 1 from column 2
   matrix:
     [2    0]
     [0  -10]
6. Make the pivot of row 2 positive.
   operations: multiply row 2 by -1
   matrix:
     [2   0]
     [0  10]
rank: 2
invariants: 2, 10
cokernel:
  free rank: 0
  torsion: 2, 10
$ smith -e '[2,0;0,3]' --transform --steps | jq -r '.steps[].operations[]?'
add column 2 to column 1
by Bezout's identity, replace row 1 by -1 times row 1 plus row 2, and at the same time row 2 by 2 times row 2 minus 3 times row 1
subtract 3 times column 1 from column 2
$ smith -e '[2,4,1,3;4,8,5,1]' --solve --ring Q --steps | jq -r '.steps[] | .text, "    " + .operations[]?'
Solve Ax = b, where b is the last column of this matrix and A the rest.
Make the pivot of row 1 equal to 1.
    divide row 1 by 2
Clear the entries below the pivot.
    subtract 4 times row 1 from row 2
Make the pivot of row 2 equal to 1.
    divide row 2 by 3
Clear the entries above the pivot.
    subtract 1/2 times row 2 from row 1
An unknown is free if its column has no pivot.
Set the free unknowns to 0. Each row then gives the unknown at its pivot.
For a basis of the solutions of Ax = 0, set each free unknown in turn to 1, and the other free ones to 0. Each row below is one.
Row operations keep the span of these vectors. Bring them to Hermite form, which depends on the kernel alone.
Make the pivot of row 1 equal to 1.
    divide row 1 by -2
$ smith -e '[4,6,3]' --solve --steps | jq -c '.steps[] | select(.action == "contradiction")'
{"action":"contradiction","text":"In equation 1 the coefficient does not divide the right side, so there is no solution in this ring.","coefficient":"2","right_side":"3"}
$ smith -e '[2^200+1,3^150;5^100,7^80]' --steps | jq -c '[.steps[].operations // empty]'
[]
$ for o in --rref --kernel --solve --reduce; do for f in text latex html; do
>     smith -e '[4,6,2;6,14,8]' -e '[x,a,1;1,x,0]' $o --steps --verify --format $f | grep -c verified
> done; done | uniq
2

## No value can be changed without --verify noticing
$ try() { "$corrupt/smith" "$@" | jq -r '.passed // .error.message' | uniq; }
> printf '%s\n' '[[2,4,6,8],[1,3,5,9]]' '[[1/2,1,3],[1,2,7]]' '[[x,x^2+1,1,2]]' '[[2,1,1],[1,3,0]]' >systems
> for o in --rref --kernel --solve --reduce; do try $o systems; done
> for m in 7 12; do for o in --kernel --solve; do try $o --mod $m -e '[[2,4,3,6],[4,1,5,9]]'; done; done
none
none
none
none
none
none
none
none
