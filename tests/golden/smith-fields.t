## The Gaussian integers
$ smith -e '[2,0;0,1+I]' -e '[2+I,0;0,2-I]' -e '[-3*I,0;0,0]' --ring 'Z[I]' --verify
{"tool":"smith","ring":"Z[I]","rows":2,"columns":2,"rank":2,"invariants":["1 + I","2"],"verified":true}
{"tool":"smith","ring":"Z[I]","rows":2,"columns":2,"rank":2,"invariants":["1","5"],"verified":true}
{"tool":"smith","ring":"Z[I]","rows":2,"columns":2,"rank":1,"invariants":["3","0"],"verified":true}
$ smith -e '[2,0;0,1+I]' | jq -c '[.ring, .invariants]'
smith: -e: note: took the entries over the field Q(I); for the Gaussian integers, add --ring 'Z[I]'
["Q(I)",["1","1"]]
$ smith -e 'matrix(ZZ[I],[[2,0],[0,1+I]])' | jq -c '[.ring, .invariants]'
["Z[I]",["1 + I","2"]]
$ smith -e 'matrix(ZZ[I],[[2,1+I]])' --rref | jq -c '[.ring, .matrix]'
["Q(I)",[["1","1/2 + 1/2*I"]]]
$ smith -e '[3+I,2;5,1-2*I]' --ring 'Z[I]' --hermite --transform --verify | jq -c '.matrix, .left'
[["1 + 2*I","-1"],["0","1 + 3*I"]]
[["-1 + I","1"],["2 + I","-1 - I"]]
$ smith -e '[[2,1+I,3]]' -e '[[2+I,2-I,1]]' --ring 'Z[I]' --solve --verify | jq -c '[.solution, .kernel]'
[null,[["1","-1 + I"]]]
[["-1","1 + I"],[["1 + 2*I","1 - 2*I"]]]
$ smith -e '[[1/2,I]]' -e '[[sqrt(2),1]]' --ring 'Z[I]' >/dev/null; smith -e '[[I,1]]' --ring Q >/dev/null
smith: -e:1:1: not every entry is in Z[I]; leave out --ring
smith: -e:2:1: not every entry is in Z[I]; leave out --ring
smith: -e:1:1: not every entry is in Q; leave out --ring
[1]
$ "$source/tests/make-input" entries 1 12 20 '#9+#7*I' >gaussian
> for o in --transform --reduce; do smith $o --ring 'Z[I]' --verify gaussian | jq '[.left[][], .right[][] | length] | max'; done
57
10
$ smith -e '[3,1+I;2*I,2]' --ring 'Z[I]' --steps | jq -r '.steps[].operations[]?'
exchange columns 1 and 2
subtract (1 - I) times row 1 from row 2
subtract (2 - I) times column 1 from column 2
exchange columns 1 and 2
add (5 + 3*I) times row 1 to row 2
add (1 - I) times column 1 to column 2
divide row 1 by -I

## Number fields, finite fields and pi
$ smith -e '[1,sqrt(2);sqrt(2),2]' -e '[x-sqrt(2),0;0,x^2-2]' -e '[pi,1;pi^2,pi]' -e '[x-pi,0;0,x-3]' --verify |
> jq -c '[.ring, .invariants, .assuming]'
["Q(sqrt(2))",["1","0"],null]
["Q(sqrt(2))[x]",["x - sqrt(2)","x^2 - 2"],null]
["Q(Pi)",["1","0"],null]
["Q(Pi)[x]",["1","-Pi*x + 3*Pi + x^2 - 3*x"],null]
$ smith -e '[sqrt(2),1,1;1,sqrt(3),0]' --solve --verify | jq -c .solution
["3/5*sqrt(2) + 1/5*sqrt(3)","-1/5 - 1/5*sqrt(6)"]
$ smith -e '[1,sqrt(3+2*sqrt(2));1,1+sqrt(2)]' --kernel --verify | jq -c .nullity
1
$ smith -e '[a,sqrt(2);sqrt(2),a]' -e '[a,pi;1,pi]' --rref --verify | jq -c .assuming
["a + sqrt(2)","a - sqrt(2)"]
["a - 1"]
$ smith -e '[x-a,0;0,x-sqrt(2)]' --var x --transform --verify | jq -c '.invariants, .assuming'
["1","-a*x + sqrt(2)*a + x^2 - sqrt(2)*x"]
["a - sqrt(2)"]
$ smith -e '[a,1;1,a+1]' -e '[x+a,0;0,x^2+x+1]' --mod 2 --adjoin 'a^2+a+1' --transform --verify | jq -c '[.ring, .invariants]'
["GF(2^2)",["1","0"]]
["GF(2^2)[x]",["x + a","x^2 + x + 1"]]
$ smith -e '[x-a,0;0,x-b]' --var x --set a=b | jq -c '[.invariants, .assuming]'
[["-b + x","-b + x"],[]]
$ smith -e '[[a,b]]' --adjoin 'a^2=2' --var a --kernel >/dev/null
smith: -e:1:1: a is a number; name another variable with --var
[1]

## No value can be changed without --verify noticing
$ try() { "$corrupt/smith" "$@" | jq -r '.passed // .error.message' | uniq; }
> for o in '' --inverse --hermite --kernel --solve; do try $o --ring 'Z[I]' -e '[[2,1+I,4],[3*I,5,1]]'; done
> for o in '' --inverse --rref --solve; do try $o -e '[[sqrt(2),1,3],[2,sqrt(3),1]]' -e '[[x-sqrt(2),1,0],[pi,x^2-2,1]]'; done
> for o in '' --inverse --solve; do try $o --mod 3 --adjoin 'a^2+1' -e '[[a,1,2],[1,a+1,a]]'; done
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
none
none

## Over a field, the Hermite form alone is the one that elimination finds with a transform
$ agree() {
>   "$source/tests/make-input" entries 3 "$1" "$2" "$3" | sed -E 's/^.([^]]*],[^]]*],)/[\1\1/' >a
>   for o in '' --transform; do smith --hermite $o "${@:4}" a 2>/dev/null | jq -c '[.rank, .matrix]'; done | uniq | jq '.[0]'
> }
> agree 12 20 '#/#'; agree 14 13 '#-#*I'; agree 10 15 '#+#*sqrt(2)'; agree 12 20 '##' --mod 101
12
13
10
12

## The zero rows of a large form are all written
$ "$source/tests/make-input" matrix 1 1500 12 9 | smith --hermite --verify | jq -c '[.rank, (.matrix | length), (.matrix[12:] | unique)]'
[12,1500,[["0","0","0","0","0","0","0","0","0","0","0","0"]]]
