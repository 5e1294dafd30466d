$ smith -e '[x-a,1;0,x-a]' -e '[x-a,0;0,x-b]' -e '[a*x,1;0,x/b]' --var x --verify
{"tool":"smith","ring":"Q(a)[x]","variable":"x","rows":2,"columns":2,"rank":2,"invariants":["1","a^2 - 2*a*x + x^2"],"assuming":[],"verified":true}
{"tool":"smith","ring":"Q(a,b)[x]","variable":"x","rows":2,"columns":2,"rank":2,"invariants":["1","a*b - a*x - b*x + x^2"],"assuming":["a - b"],"verified":true}
{"tool":"smith","ring":"Q(a,b)[x]","variable":"x","rows":2,"columns":2,"rank":2,"invariants":["1","x^2"],"assuming":["a","b"],"verified":true}

## Every first pivot has a condition, and the answer has none
$ smith -e '[1,a;b,2]' --characteristic --verify | jq -c '.invariants, .assuming'
["1","-a*b + x^2 - 3*x + 2"]
[]
$ smith -e '[[a,a+1,b]]' -e '[[a*b-1,a,b^2]]' -e '[a,b;c,d]' -e '[1/x,1;1,x]' --verify | jq -c '[.ring, .rank, .assuming]'
["Q(a,b)",1,[]]
["Q(a,b)",1,[]]
["Q(a,b,c,d)",2,["a*d - b*c"]]
["Q(x)",1,["x"]]
$ smith -e '[1,a;b,2]' --characteristic --inverse --verify | jq -c '.left, .assuming'
[["0","-1/b"],["b","x - 1"]]
["b"]
$ smith -e '[a*x,1;b,x]' --var x --hermite --verify | jq -c '.matrix, .assuming'
[["1","x/b"],["0","(a*x^2 - b)/a"]]
["a","b"]
$ smith -e '[a,1;1,b]' -e '[a^2+a,b*(a+1)]' --mod 2 --verify | jq -c '[.ring, .assuming]'
["Z/2(a,b)",["a*b + 1"]]
["Z/2(a,b)",["a","a + 1"]]
$ ulimit -v 1000000; echo '{"rows":100000,"columns":100000,"entries":[[1,5,"x-a"],[7,9,"x-b"]]}' |
> smith --var x --verify | jq -c '.invariants[:3], .assuming'
["1","a*b - a*x - b*x + x^2","0"]
["a - b"]

## Systems
$ smith -e '[a,1,1;1,a,1]' --rref --verify
{"tool":"smith","ring":"Q(a)","rows":2,"columns":3,"rank":2,"pivots":[1,2],"matrix":[["1","0","1/(a + 1)"],["0","1","1/(a + 1)"]],"assuming":["a + 1","a - 1"],"verified":true}
$ smith -e '[a,1,1;1,a,1]' -e '[1,1,a;1,1,1]' --solve --ring fractions --verify | jq -c '[.solution, .kernel, .assuming]'
[["1/(a + 1)","1/(a + 1)"],[],["a + 1","a - 1"]]
[null,[["1","-1"]],["a - 1"]]
$ smith -e '[x^2,x+1,a;x,1,x]' --kernel --var x --verify | jq -c '.matrix, .assuming'
[["-a + x^2 + x","a*x - x^3","-x"]]
["a"]
$ smith -e '[a,1;1,b]' --rref --steps | jq -r '.steps[].text'
Reduce this matrix by row operations, column by column.
Take the simplest entry that is left in this column as the pivot.
Clear the entries below the pivot.
Take the simplest entry that is left in this column as the pivot, and suppose that it is not zero.
Make the pivot of row 2 equal to 1.
Clear the entries above the pivot.
Each pivot is 1 and alone in its column. There are 2, and that is the rank.
The answer holds wherever none of these is zero. Where only some other pivot above is zero, other pivots lead to it.

## A lone name is the variable, as it was released
$ smith -e '[a,1;1,a]' --var x | jq -c '[.ring, .invariants]'
["Q[a]",["1","a^2 - 1"]]
$ smith -e '[a/x,1]' --var x >/dev/null; smith -e '[a,b]' --mod 6 >/dev/null
smith: -e:1:1: the entries must be polynomials in x; multiply the denominators out, or add --ring fractions
smith: -e:1:1: polynomial entries need a prime modulus
[1]

## No value can be changed, and no condition left out, without --verify noticing
$ try() { "$corrupt/smith" "$@" | jq -r '.passed // .error.message' | uniq; }
> for o in '' --inverse --hermite --kernel --solve; do try $o --var x -e '[[x-a,0,x-a],[0,b*x-1,0]]'; done
> for o in '' --transform --rref --kernel --solve; do try $o -e '[[a,b,1],[b,a,1]]'; done
none
none
none
none
none
none
none
none
none
none
