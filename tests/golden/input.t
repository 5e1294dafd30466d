## One matrix and one polynomial in many forms
$ for file in "$data"/path.*; do charpoly "$file" 2>/dev/null | jq -r .polynomial; done | uniq -c
      7 x^3 - 6*x^2 + 10*x - 4
$ sqfree "$data"/cube* | jq -r .polynomial | uniq -c
      5 x^3 - 2
$ for text in '[1,-2;3,4]' '[1 -2; 3 4]' '1 -2; 3 4' '{{1,-2},{3,4}}' 'Matrix([[1, -2], [3, 4]])' 'matrix([1,-2],[3,4]);' \
>   'A := matrix(ZZ,[[1,-2],[3,4]])' $'[[ 1 -2]\n [ 3  4]]' $'[1 -2]\n\n[3  4]' '2 2  1 -2 3 4' $'1\t−2\n3\t4' $'"1","-2"\n"3","4"' \
>   $',a,b\nr,1,-2\ns,3,4' $'     [,1] [,2]\n[1,]    1   -2\n[2,]    3    4' '[[1.,-.2e1],[6//2,"2²"]]' 'array([[1, -2], [3, 4]], dtype=int64)'
> do charpoly -e "$text" 2>/dev/null | jq -r .polynomial; done | uniq -c
     16 x^2 - 5*x + 10
$ det -e 'matrix(GF(5),[[1,2],[3,4]])'
{"tool":"det","ring":"Z/5","modulus":"5","size":2,"det":"3"}
$ printf '%%%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4.5\n' | charpoly --adjugate | jq -c .matrix
[["9/2","-3"],["-2","1"]]
$ printf '%%%%MatrixMarket matrix coordinate complex hermitian\n2 2 2\n2 1 0 1\n2 1 1 0\n' | det --format text
-2
$ printf '1\n0\n-2\n' | sqfree --ascending --format json | jq -r .polynomial
-(2*x^2 - 1)
$ printf 'x^2 +\n 2x \\\n + 1\n2(λ + 1)·λ\n' | sqfree | jq -r .polynomial
(x + 1)^2
2*(λ^2 + λ)
$ echo '{"a":{"b":[[5]]}}' | det --field a.b --format text
5
$ echo '[{"id":1,"matrix":[[2]]},{"id":2,"matrix":[[3]]}]' | det
{"tool":"det","id":1,"ring":"Z","size":1,"det":"2"}
{"tool":"det","id":2,"ring":"Z","size":1,"det":"3"}

## Encodings and line ends
$ printf '1 2\n3 4\n' | iconv -t UTF-16 | det --format text
det: stdin: note: read the first line as a row; if it gives the size, use --from 4ti2
-2
$ printf '1 2\n3 4\n' | iconv -t UTF-16BE | det --format text
det: stdin: note: read the first line as a row; if it gives the size, use --from 4ti2
-2
$ printf '\xef\xbb\xbf1\xc2\xa02\r3 4\r' | det --format text
det: stdin: note: read the first line as a row; if it gives the size, use --from 4ti2
-2
$ printf 'Gr\xf6\xdfe\n1;2,5\n3;4\n' | det --format text
det: stdin: note: skipped the title 'Größe'
-7/2

$ printf '1.234;2,5\n3;4\n' | det --format text
9857/2

## What cannot be read is refused, with its place
$ printf '1 2\n3\n' | det --format text
det: stdin:2:1: this row has 1 entry, and the first has 2; make them equal
error (shape): this row has 1 entry, and the first has 2; make them equal
[1]
$ printf '1,2\n3,\n' | det --format text
det: stdin:2:3: this entry is empty; write 0 for zero
error (syntax): this entry is empty; write 0 for zero
[1]
$ printf '1,234\t2\n3\t4\n' | det --format text
det: stdin:1:1: the comma in '1,234' may be decimal or group thousands; say which mark is decimal with --decimal comma or --decimal point
error (syntax): the comma in '1,234' may be decimal or group thousands; say which mark is decimal with --decimal comma or --decimal point
[1]
$ printf '1,sqrt(2)\nn/a,4\n' | det > /dev/null
det: stdin:2:1: this value is missing; replace it with a number, or write (n)/a for the quotient
[1]
$ printf '1,2\nN/A,4\n' | det --format text
det: stdin:2:1: this value is missing; replace it with a number, or write (n)/a for the quotient
error (syntax): this value is missing; replace it with a number, or write (n)/a for the quotient
[1]
$ printf '2 2 M\n1 1 5\n' | det --format text
det: stdin:3:1: the file is truncated: SMS ends with the line 0 0 0
error (syntax): the file is truncated: SMS ends with the line 0 0 0
[1]
$ printf '%%%%MatrixMarket matrix coordinate integer general\n2 2 3\n1 1 5\n' | det --format text
det: stdin:4:1: the size line promises 3 entries, and there are 1; the file may be truncated
error (syntax): the size line promises 3 entries, and there are 1; the file may be truncated
[1]
$ polyroots -e 'sqrt(2)*x' -e 'nan' -e 'x + ... + 1' -e '1/0' -e 'x^(1/2)' -e 'x $ 2' -e 'x - 1' | jq -r '.error.code // .degree'
polyroots: -e:2:1: 'nan' is not a finite number; replace it with a value
polyroots: -e:3:5: '...' stands for entries that were left out; print them all
polyroots: -e:4:2: division by zero
polyroots: -e:5:1: whether an expression with sqrt(x) is zero cannot be decided, so only det and charpoly take it; write a letter or a decimal for it
polyroots: -e:6:3: '$' stands where an operator should
1
syntax
syntax
domain
unsupported
syntax
1
[1]
$ det -e '[[1,2],[3,4]' | jq -c .error
det: -e:1:1: this bracket, or a bracket or quote within it, is never closed
{"code":"syntax","message":"this bracket, or a bracket or quote within it, is never closed","line":1,"column":1}
[1]
$ det </dev/null
det: stdin: the input is empty; see det --help
[1]
$ det missing -e '[2]'
det: missing: No such file or directory
{"tool":"det","ring":"Z","size":1,"det":"2"}
[2]

## An error record passes through
$ det -e '{"id":"a","matrix":[[1,2]]}' 2>/dev/null | sqfree
sqfree: stdin:1:1: passed on from earlier in the pipe: the matrix is 1 by 2, and it must be square
{"tool":"det","id":"a","error":{"code":"shape","message":"the matrix is 1 by 2, and it must be square","line":1,"column":1}}
[1]

## The limits refuse at once
$ ulimit -v 500000; polyroots -e '9^9^9' -e '1e999999999' -e 'x^10000001' -e '(x + 1)^9999999' -e 'x - 2' 2>/dev/null | jq -r '.error.code // .degree'
limit
limit
limit
limit
1
[1]
$ ulimit -v 500000; printf '10000001 1 M\n0 0 0\n' | smith 2>/dev/null | jq -r .error.code
limit
[1]
$ ulimit -v 500000; printf '99999 99999 M\n0 0 0\n' | jordan 2>/dev/null | jq -r .error.code
limit
[1]
$ { printf '(%.0s' {1..1001}; printf x; printf ')%.0s' {1..1001}; } | sqfree 2>/dev/null | jq -r .error.code
limit
[1]

## A long line neither recurses nor goes quadratic
$ { seq 200000 | sed 's/.*/x^&+/' | tr -d '\n'; echo 1; } | polyroots --power-sums 2 | jq -c .power_sums
["-1","-1"]

## --from settles what the text leaves open, and refuses another format.
$ printf '2 2\n1 2\n3 4\n' > sized; for from in 4ti2 grid; do smith --from $from sized | jq -c '[.rows, .invariants]'; done
[2,["1","2"]]
[3,["1","2"]]
$ printf '2 2 2\n1 1 5\n2 2 7\n' > entries; for from in triplets grid; do det --from $from entries 2>/dev/null | jq -r .det; done
35
0
$ for from in json literal; do det --from $from -e '[[1,2],[3,4]]' | jq -r .det; done; det --from sms "$data/path.sms" | jq -r .det
-2
-2
4
$ for from in npy json literal matrix-market octave sms latex flint 4ti2 triplets; do det --from $from -e '1 2 3' 2>/dev/null | jq -r .error.code; done | uniq -c
      4 syntax
      1 unsupported
      5 syntax
[1]
$ det --from nothing -e 1
det: --from cannot be 'nothing'; it is one of: npy json literal matrix-market octave sms latex flint 4ti2 triplets grid; see det --help
[2]

## Rows of plain integers take one pass, and anything else in them goes the general way
$ det -e '[[1,-2],[3,4]]' -e '[ [ 1 , -2 ] , [ +3, 4, ] ]' -e '[[1,-2],[3,4000000000000000000000]]' -e '[[1,-2],[3,4.5]]' -e '[[1,2],[3]]' -e '[[1,-],[3,4]]' | jq -c '.det // .error.code'
det: -e:5:9: this row has 1 entry, and the first has 2; make them equal
det: -e:6:6: the text ends where a number or a variable should follow
"10"
"10"
"4000000000000000000006"
"21/2"
"shape"
"syntax"
[1]
$ det --mod 7 -e '[[1,-2],[3,4]]' | jq -c '[.ring, .det]'
["Z/7","3"]
