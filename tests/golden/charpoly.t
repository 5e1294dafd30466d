$ for m in auto modular faddeev faddeev-inverse berkowitz; do charpoly --method $m -e '[3,1,4;1,5,9;2,6,5]'; done | uniq -c
      5 {"tool":"charpoly","ring":"Z","size":3,"variable":"x","polynomial":"x^3 - 13*x^2 - 8*x + 90","coefficients":["1","-13","-8","90"]}
$ charpoly -e '[1,2;2,4]' --method faddeev-inverse | jq -r .error.code
charpoly: -e:1:1: the matrix is singular, and faddeev-inverse needs its inverse; use --method faddeev
domain
[1]
$ charpoly -e '[]' -e '[0,0;0,0]' -e '[2,1,0;0,2,0;0,0,2]' -e '[a,0;0,a]' --minimal --verify | jq -r .polynomial
1
x
x^2 - 4*x + 4
-a + x
$ charpoly -e '[1,2;3,4]' --inverse | det
{"tool":"det","ring":"Q","size":2,"variable":"x","det":"-1/2"}
$ jq -nc '[range(60) as $i | [range(60) | "1/\(. + $i + 1)"]]' | charpoly --inverse --verify | jq -c '.matrix[0][:2]'
["3600","-6478200"]
$ charpoly -e '[1,2;2,4]' -e '[a,b;c,d]' --adjugate | jq -c .matrix
[["4","-2"],["-2","1"]]
[["d","-b"],["-c","a"]]
$ charpoly -e '[1,2;3,4]' --mod 2 --method faddeev --steps | jq -c '.polynomial, [.steps[].action]'
"x^2 + x"
["start","lift","trace","trace","assemble"]
$ charpoly -e '[x,1;1,0]'
charpoly: -e:1:1: the entries hold x; name another variable for the polynomial with --var
{"tool":"charpoly","error":{"code":"domain","message":"the entries hold x; name another variable for the polynomial with --var"}}
[1]
$ charpoly -e '[x,1;1,0]' --var t
{"tool":"charpoly","ring":"Z[x]","size":2,"variable":"t","polynomial":"t^2 - t*x - 1","coefficients":["1","-x","-1"]}

## The id, the modulus and the variable travel down a pipe
$ echo '{"id":[7,"a"],"modulus":"5","variable":"t","matrix":[[0,1],[-1,0]]}' | charpoly | sqfree | polyroots
{"tool":"polyroots","id":[7,"a"],"ring":"Z/5","modulus":"5","variable":"t","degree":2,"roots":[{"exact":"2","multiplicity":1},{"exact":"3","multiplicity":1}]}
$ charpoly -e '[1]' --mod 5 | sqfree --mod 7
sqfree: stdin:1:44: the record's modulus 5 contradicts --mod; leave the option out
{"tool":"sqfree","error":{"code":"domain","message":"the record's modulus 5 contradicts --mod; leave the option out","line":1,"column":44}}
[1]

## One very long entry is reduced by halves of the primes.
$ "$source"/tests/make-input matrix 1 14 14 9 | sed 's/^\[\[/&7^40000+/' > long
> cmp <(charpoly long) <(charpoly --method berkowitz long) && echo same
same
