## Worked values, by every method
$ for m in auto modular gauss bareiss chio laplace faddeev; do
>   det --method $m --format text -e '[6,2;2,3]' -e '[3,1,4;1,5,9;2,6,5]' -e '[0,1,0;0,0,1;1,0,0]' -e '[]' -e '[0]' | xargs
> done | uniq -c
      7 14 -90 1 1 0
$ jq -nc '[range(1;6) as $i | [range(1;6) | pow(.;$i)]]' | det
{"tool":"det","ring":"Z","size":5,"det":"34560"}
$ jq -nc '(2,3,4,5,6,9,13) as $n | [range($n) as $i | [range($n) | (. + $i) % $n + 1]]' | det --method laplace --format text | xargs
-3 -18 160 1875 -27216 215233605 163086595857367
$ jq -nc '([8,-1],[5,1]) as [$n,$s] | [range($n) as $i | [range($n) - $i | if . == 0 then 2 elif . * . == 1 then $s else 0 end]]' | det --format text
9
6
$ det -e '[2,3,1,-3;-1,2,2,4;4,1,-3,5;5,-4,-4,1]' --method chio --steps | jq -c '(.steps[].matrix // empty), .det'
[["7","5","5"],["-10","-10","22"],["-23","-13","17"]]
[["-20","204"],["24","234"]]
[["-9576"]]
"-342"
$ for m in gauss bareiss laplace faddeev modular; do det -e '[0,2,1;3,1,4;1,5,9]' --method $m --steps | jq -r '[.steps[].action] | join(" ")'; done
start exchange eliminate eliminate multiply
start exchange condense condense finish
start expand expand expand
start trace trace trace finish
start prime combine

## Rings
$ det -e '[1/2,0.1;3,1e-2]' --digits 3
{"tool":"det","ring":"Q","size":2,"det":"-59/200","decimal":"-0.295"}
$ det -e '[1+2i,3;I,1/2]' -e '[a,b;c,d]' -e '[1/t,1;1,1/(t+1)]'
{"tool":"det","ring":"Q(I)","size":2,"det":"1/2 - 2*I"}
{"tool":"det","ring":"Z[a,b,c,d]","size":2,"det":"a*d - b*c"}
{"tool":"det","ring":"Q(t)","size":2,"det":"(-t^2 - t + 1)/(t^2 + t)"}
$ det -e '[2,3;4,3]' --mod 12 --verify
{"tool":"det","ring":"Z/12","modulus":"12","size":2,"det":"6","verified":true}
$ det -e '[1/2]' --mod 12
det: -e:1:2: this denominator has no inverse for the modulus
{"tool":"det","error":{"code":"domain","message":"this denominator has no inverse for the modulus","line":1,"column":2}}
[1]
$ det -e '[[123456789012345678901234567890,1],[1,2]]' --format text
246913578024691357802469135779

## A method that would explode says so
$ jq -nc '[range(40) as $i | [range(40) | (. * . * $i + $i * $i + .) % 83 + 1]]' > big
$ det --method laplace big | jq -r .error.code
det: big:1:1: laplace would need too many minors, or too large ones, for this matrix; use --method bareiss
limit
[1]
$ det -e '[1,2,3;4,5,6]'
det: -e:1:1: the matrix is 2 by 3, and it must be square
{"tool":"det","error":{"code":"shape","message":"the matrix is 2 by 3, and it must be square","line":1,"column":1}}
[1]

## Sparse elimination. A cycle with d on the diagonal and -s beside it has the determinant
## a^n + b^n - 2*s^n, where a + b = d and a*b = s^2. Without an entry 1, it takes fractions.
$ cycle() { echo "$1 $1 M"; for ((i = 1; i <= $1; i++)); do echo "$i $i $2"$'\n'"$i $((i % $1 + 1)) -$3"$'\n'"$((i % $1 + 1)) $i -$3"; done; echo 0 0 0; }
> cycle 400 5 2 > fractions; cycle 400 5/2 1 > halves; cycle 150 3 1 > units
> cmp <(det fractions | jq .det) <(det -e '[[4^400 + 1 - 2^401]]' | jq .det) && echo same
> cmp <(det halves | jq .det) <(det -e '[[2^400 + 1/2^400 - 2]]' | jq .det) && echo same
> cmp <(det --mod 101 fractions | jq .det) <(det --mod 101 -e '[[4^400 + 1 - 2^401]]' | jq .det) && echo same
> cmp <(det units | jq .det) <(det --method bareiss units | jq .det) && echo same
same
same
same
same

## Modulo 2 a large grid is read into bits; --verify takes the plain way
$ for last in 0 1 -3 '1  '; do
>   awk -v last="$last" 'BEGIN { for (i = 1; i <= 150; i++) { for (j = 1; j < 150; j++) printf "%d ", j == i || (j > i && (i * j) % 7 < 3); print i < 150 ? i % 2 : last } }' > bits
>   echo $(det --mod 2 bits | jq -r .det) $(det --mod 2 bits --verify | jq -r .det)
>   echo $(smith --mod 2 bits | jq .rank) $(smith --mod 2 bits --verify | jq .rank)
> done
0 0
149 149
1 1
150 150
1 1
150 150
1 1
150 150
