$ smith -e '[2,4,4;-6,6,12;10,4,16]' -e '[2,4;4,8;0,0]' -e '[]' --verify
{"tool":"smith","ring":"Z","rows":3,"columns":3,"rank":3,"invariants":["2","2","156"],"cokernel":{"free_rank":0,"torsion":["2","2","156"]},"verified":true}
{"tool":"smith","ring":"Z","rows":3,"columns":2,"rank":1,"invariants":["2","0"],"cokernel":{"free_rank":2,"torsion":["2"]},"verified":true}
{"tool":"smith","ring":"Z","rows":0,"columns":0,"rank":0,"invariants":[],"cokernel":{"free_rank":0,"torsion":[]},"verified":true}
$ smith -e '{"matrix":{"rows":0,"columns":3,"entries":[]}}' --inverse
{"tool":"smith","ring":"Z","rows":0,"columns":3,"rank":0,"invariants":[],"cokernel":{"free_rank":0,"torsion":[]},"matrix":{"rows":0,"columns":3,"entries":[]},"left":[],"right":[["1","0","0"],["0","1","0"],["0","0","1"]],"left_inverse":[],"right_inverse":[["1","0","0"],["0","1","0"],["0","0","1"]]}
$ smith -e '[2,4;6,8]' --inverse
{"tool":"smith","ring":"Z","rows":2,"columns":2,"rank":2,"invariants":["2","4"],"cokernel":{"free_rank":0,"torsion":["2","4"]},"matrix":[["2","0"],["0","4"]],"left":[["-2","1"],["3","-1"]],"right":[["1","0"],["0","1"]],"left_inverse":[["1","1"],["3","2"]],"right_inverse":[["1","0"],["0","1"]]}
$ smith -e '[2,4,1;6,8,3]' --hermite --transform
{"tool":"smith","ring":"Z","rows":2,"columns":3,"rank":2,"invariants":["1","4"],"cokernel":{"free_rank":0,"torsion":["4"]},"matrix":[["2","0","1"],["0","4","0"]],"left":[["-2","1"],["3","-1"]]}
$ smith -e '[1/2,1;1,2]' -e '[t,1;0,t^2]' | jq -c '[.ring, .invariants]'
["Q",["1","0"]]
["Q[t]",["1","t^3"]]
$ smith -e '[4,0;0,6]' --mod 12 | jq -c .invariants
["2","0"]
$ smith -e '[1,1;1,1]' --characteristic --mod 2 | jq -c '[.ring, .invariants]'
["Z/2[x]",["1","x^2"]]

## Sparse input stays sparse
$ ulimit -v 1000000; printf '1000000 1000000 M\n1 1 6\n999999 5 4\n0 0 0\n' | smith | jq -c '.rank, .cokernel'
2
{"free_rank":999998,"torsion":["2","12"]}
$ ulimit -v 1000000; printf '1000000 1000000 M\n1 1 6\n0 0 0\n' | det --format text
0
