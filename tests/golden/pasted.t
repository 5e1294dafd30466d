## What real programs printed, each beside its value as JSON; scripts/prints --keep makes such files
$ answer() { case $1 in */matrix-*) smith --transform "$1" | jq -c '[.left, .matrix, .right, .modulus]';; *) sqfree "$1" | jq -c '[.polynomial, .modulus]';; esac; }
> for value in "$data"/prints/*.json; do
>   answer "$value" 2>/dev/null > expected
>   for print in "${value%json}"*; do answer "$print" 2>/dev/null | cmp -s - expected && echo right || echo "${print##*/}"; done
> done | uniq -c
    108 right

## Transcripts: a command that is a value is read, and of any other its output
$ for file in "$data"/transcripts/matrix.*; do charpoly --adjugate "$file" 2>/dev/null | jq -c .matrix; done | uniq -c
     10 [["4","2"],["-3","1"]]
$ sqfree "$data"/transcripts/polynomial.* 2>/dev/null | jq -c '[.ring, .polynomial]'
["Z/5","x^3 + 3"]
["Z/5","x^3 + 3"]
$ det --format text < "$data"/transcripts/matrix.python
det: stdin: note: skipped the command 'import numpy as np'
det: stdin: note: skipped the command, and its output: 'A'
10
$ printf '>>> A = Matrix([[2]])\n>>> B = A*A\n' | det --format text
det: stdin:2:5: this command computes something, and its output is not here; give the value itself
2
error (unsupported): this command computes something, and its output is not here; give the value itself
[1]
$ printf '? f = x^2 - 1\n%%1 = x^2 - 1\n? g = x - 1\n%%2 = x - 1\n' | prs --gcd 2>/dev/null | jq -r .gcd
x - 1
$ printf '? 1\n2 3\n' | det --format text
det: stdin:1:1: '?' stands where a number or a variable should
error (syntax): '?' stands where a number or a variable should
[1]
$ printf '\033[1;31m2\033[0m 1\n1 3\n' | det --format text 2>/dev/null
5

## Constructors
$ charpoly --adjugate "$data"/constructors | jq -c .matrix | uniq -c
     21 [["4","2"],["-3","1"]]
$ sqfree -e 'Poly(t**3 - 2, t)' -e 'Polynomial([-2, 0, 0, 1], symbol="t")' -e 'Polrev([-2,0,0,1], t)' -e 'Eq(t**3, 2)' | jq -r .polynomial | uniq -c
      4 t^3 - 2
$ smith -e 'A := Matrix(GF(5), 3, [1,2,3,4,0,1]);' -e 'Matrix(GF(5), 3, [1,2,3,4,0,1])' | jq -c '[.rows, .columns]'
smith: -e: note: read 3 as the number of columns, as Magma does; give both sizes to settle it
smith: -e: note: read 3 as the number of rows, as Sage does; give both sizes to settle it
[2,3]
[3,2]
$ sqfree -e 'poly([1, 2])' -e 'Polynomial([1, 2], domain=[0, 1])' -e 'matrix(c(1, 2, 3), 2)' 2>&1 >/dev/null
sqfree: -e:1:1: 'poly' of a list means different things in different systems; give the coefficients alone, with --ascending if the constant is first
sqfree: -e:2:27: the domain is not the window, so the variable is scaled; print p.convert()
sqfree: -e:3:1: the size given does not fit the 3 entries
[1]
$ det -e '{{2 x}}' -e '[[S(x + 1)]]' --format text
det: -e: note: read each space as a product, as Mathematica does; put commas between entries
2*x
S*x + S

## A ring that the text names is the ring
$ for text in 'matrix(QQ,[[2,0],[0,6]])' 'QQ[2 0; 0 6]' 'matrix(ZZ/5,{{2,0},{0,5}})' '[Mod(2,4),0;0,6]' '[[Z(5),0],[0,6]]' '[2,0;0,6] mod 3' \
>   $'<2 x 2 integer matrix mod 3>\n[2 0]\n[0 6]' $'matrix over Integers mod 4:\n[[2,0],[0,6]]' $'2×2 Matrix{Rational{Int64}}:\n 2//1  ⋅\n ⋅  6//1'
> do smith -e "$text" 2>/dev/null | jq -c '[.ring, .invariants]'; done
["Q",["1","1"]]
["Q",["1","1"]]
["Z/5",["1","0"]]
["Z/4",["2","2"]]
["Z/5",["1","1"]]
["Z/3",["1","0"]]
["Z/3",["1","0"]]
["Z/4",["2","2"]]
["Q",["1","1"]]
$ smith -e 'matrix(ZZ[I],[[2]])' -e 'matrix(GF(4),[[1]])' -e '[Mod(1,5),Mod(1,7)]' -e 'matrix(R,[[1]])' 2>&1 >/dev/null
smith: -e:2:8: only prime fields are read; for residues write Zmod
smith: -e:3:17: the record's modulus 7 contradicts an earlier one in it
smith: -e:4:8: the argument 'R' is not understood; give the entries alone
[1]
$ sqfree -e 'K.<a> = NumberField(x^2 - 2)' -e 'a^2 - 1' 2>&1 >/dev/null
sqfree: -e: note: skipped the line 'K.<a> = NumberField(x^2 - 2)'
sqfree: -e:2:1: the ring 'NumberField(x^2 - 2)' is not read; give the entries alone
[1]

## Labels and equations
$ sqfree -e 'p = x^2 - 1' -e 'x = 3' -e 'p = 1 -6 -72' -e 'x = x^2' | jq -r .polynomial
sqfree: -e: note: read 'p =' as the polynomial's name; for an equation, give --no-labels
sqfree: -e: note: read 'x =' as part of an equation; if it names the polynomial, give --labels
sqfree: -e: note: read 'p =' as the name of a list of coefficients
x^2 - 1
x - 3
x^2 - 6*x - 72
-(x^2 - x)
$ sqfree -e 'p = x^2 - 1' --no-labels | jq -r .polynomial
p - x^2 + 1
$ prs --resultant --var t -e 'x = t^2, y = t^3' -e 'f = t^2, g = t - 3' 2>/dev/null | jq -r .resultant
x^3 - y^2
9
$ prs --resultant --var t -e 'x = t^2, y = t - 3' --labels | jq -r .resultant
9

## Names that may be something else
$ sqfree -e 'xy + x' -e 'x4-2x2+1' -e 'x2-4' -e '2x1 + x2' -e 'x + 2 i' | jq -r .polynomial
sqfree: -e: note: read 'xy' as one name; for a product, write a * between the letters or give --compact
sqfree: -e: note: read names such as x2y as x^2*y, as Singular and Macaulay2 print it; --no-compact keeps them whole
sqfree: -e: note: read 'x2' as one name; if its digits are powers, give --compact
sqfree: -e: note: read i as a variable; for the imaginary unit, write I or give --imaginary i
x + xy
(x^2 - 1)^2
x2 - 4
2*x1 + x2
2*i + x
$ sqfree -e 'x2-4j' --compact --imaginary j | jq -r .polynomial
x^2 - 4*I
$ sqfree -e 'x4-2x2+1' --no-compact | jq -r .ring
Z[x2,x4]

## Layouts
$ printf '   1.0e+03 *\n\n  Columns 1 through 2\n\n 0.001 0\n\n  Column 3\n\n -0.004\n' | sqfree | jq -r .polynomial
x^2 - 4
$ printf ' Columns 1 and 2:\n 1 2\n Column 4:\n 3\n' | smith --format text
smith: stdin:3:2: column 3 should come next; some may be missing
error (shape): column 3 should come next; some may be missing
[1]
$ printf 'A =\n\n 1 2\n 3 5\n\nB =\n\n 7\n\n' | det --format text 2>/dev/null
-1
7
$ printf '  s^2 + 3s\n------------\ns^3 + 9s^2\n' | prs --gcd | jq -r .gcd
prs: stdin: note: took the numerator and the denominator as the pair
s
$ printf '3     2\n1 x - 6 x + 11 x - 6\n' | sqfree --format text
sqfree: stdin:1:1: these lines look like a print with exponents or fractions above one another, but they do not line up; paste them with all their spaces, or give --from expression if each is a polynomial
error (syntax): these lines look like a print with exponents or fractions above one another, but they do not line up; paste them with all their spaces, or give --from expression if each is a polynomial
[1]
$ printf ' 2     ↪\nx  + 1 ↪\n\n↪\n↪ 2⋅x\n' | sqfree | jq -r .polynomial
x^2 + 12*x
$ printf 'x^2\n + 2x\n + 1\n-x\n' | sqfree | jq -r .polynomial
sqfree: stdin: note: joined the line '+ 2x' to the one before; to keep them apart, end that with a semicolon
(x + 1)^2
-x
$ printf '2×2 Matrix{Int64}:\n 1 2\n' | smith --format text
smith: stdin:1:1: the line above says 2 by 2, and this is 1 by 2; a part may be missing
error (shape): the line above says 2 by 2, and this is 1 by 2; a part may be missing
[1]
$ printf '1 -2 | 3\n4 5 | 6\n' | smith | jq .columns
smith: stdin: note: skipped the lines that divide the matrix into blocks
3
$ printf 'a,b,name\n1,2,first\n3,4,second\n' | det --format text
det: stdin: note: skipped the header row 'a,b,name'; --no-header reads it as entries
det: stdin: note: skipped column 3, which labels the rows; --no-header reads it as variables
-2
$ printf '2 2  1 2 3 4\n2 2  5 6 7 9\n' | det --format text
-2
3
$ printf '3 3 3\n1 1 2\n2 2 3\n3 3 4\n' | det --format text
det: stdin: note: read the first line as the size, and the others as row, column and value, counted from 1; if they are rows, use --from grid
24
$ printf '(1,1) 2\n(2,2) 3\n' | det --format text
det: stdin:1:1: this print of a sparse matrix does not give its size; write it in full, or as Matrix Market
error (shape): this print of a sparse matrix does not give its size; write it in full, or as Matrix Market
[1]
$ printf 'p = 1.0e+03 *\n 0.001 0 -0.001\n\n       2\n p := x  - 4\nsage: f = x^2 - 9; f\nx^2 - 9\n' | sqfree 2>/dev/null | jq -r .polynomial
x^2 - 1
x^2 - 4
x^2 - 9
$ printf 'A =\n\n  2×2 int32 matrix\n\n 2 1\n 3 4\n' | det --format text 2>/dev/null
5
$ smith -e '1,2,r1' -e '3,4,r2' | jq .columns
smith: -e: note: skipped column 3, which labels the rows; --no-header reads it as variables
2
$ sqfree -e '1.0e+03 * 0.001 0 -1' -e '1 + O(x^3)' 2>&1 >/dev/null
sqfree: -e:1:1: this factor may scale all the entries; put it on a line of its own
sqfree: -e:2:5: 'O' is used as a function, and none of that name is known; for a product, write a * after it
[1]

## What only looks like a comment, a title or a number
$ for text in $'1,2\n#WERT!,4' $'1;2\n#¡DIV/0!;4' '[1, 2 %pi]' $'    0  ...  9\n0   1  ...  2' $'r1 1 2 3\nr2 4 5'; do smith -e "$text" 2>&1 >/dev/null; done
smith: -e:2:1: '#WERT!' is a spreadsheet's mark of a cell that has no value; mend that cell
smith: -e:2:1: '#¡DIV/0!' is a spreadsheet's mark of a cell that has no value; mend that cell
smith: -e:1:8: '...' stands for entries that were left out; print them all
smith: -e: note: skipped the first column, which labels the rows
smith: -e:2:4: this row has 2 entries, and the first has 3; make them equal
[1]
$ printf '1\n#SPILL!\n-4\n' | sqfree | jq -r .error.code
sqfree: stdin:2:1: '#SPILL!' is a spreadsheet's mark of a cell that has no value; mend that cell
syntax
[1]

## Files
$ printf '2 2 m\n1 1 3\n2 2 4\n0 0 0\n' | det --format text
12
$ printf '"a\r\nb","c d"\r\n1,2\r\n3,4\r\n' | det --format text
det: stdin: note: skipped the header row 'a b","c d'; --no-header reads it as entries
-2
$ printf '\036{"error":{"sd":1},"matrix":[[1]]}\n\036{"matrix":{"rows":1,"rows":1}}\n' | det --format text
det: stdin:2:22: the field "rows" is given twice
1
error (syntax): the field "rows" is given twice
[1]
$ printf 'Degree=2; Real; Sparse;\n2 1\n0 -1\n0 -3\n' | sqfree --format text
sqfree: stdin:4:1: the power 0 is given twice
error (syntax): the power 0 is given twice
[1]
$ printf 'title\n4 1 1 2\nRUA 2 2 4 0\n(40I2) (40I2) (3E25.16)\n' | det --format text
det: stdin:1:1: this is a Harwell-Boeing or Rutherford-Boeing file; give its Matrix Market form
error (unsupported): this is a Harwell-Boeing or Rutherford-Boeing file; give its Matrix Market form
[1]
$ printf 'PK\003\004' | det --format text
det: stdin:1:1: this is a zip archive, such as an .xlsx or .ods workbook or NumPy's .npz; export the sheet as CSV, or unpack it
error (unsupported): this is a zip archive, such as an .xlsx or .ods workbook or NumPy's .npz; export the sheet as CSV, or unpack it
[1]
$ head -c 150 "$data"/prints/matrix-decimals-wide.numpy-npy | smith --format text
smith: stdin:1:1: this .npy file is truncated or damaged
error (syntax): this .npy file is truncated or damaged
[1]

## Compressed input
$ for program in gzip bzip2 xz zstd ; do $program -c "$data/path.sms" > packed; det packed - < packed | jq -r .det; done | uniq -c
      8 4
$ seq 20000 | sed 's/.*/[[&]]/' | gzip | head -c 30000 > packed; det packed 2>/dev/null | jq -r '.error.message // "answered"' | uniq
answered
gzip could not unpack this input to its end; it is truncated or damaged
[1]
$ gzip < "$data/path.sms" > packed; PATH=$(dirname "$(command -v det)") det packed --format text
det: packed:1:1: this input is compressed, and the program gzip is missing; install it
error (unsupported): this input is compressed, and the program gzip is missing; install it
[1]
$ { yes 1 || true; } | head -c 9000000 | gzip > packed; det packed --max-memory 1M --format text
det: packed:1:1: this record unpacks to more than --max-memory allows; the rest of the file is skipped
error (limit): this record unpacks to more than --max-memory allows; the rest of the file is skipped
[1]

## A polynomial is answered while its writer waits, and a line that comes too late is not read alone
$ coproc sqfree 2>/dev/null
> for line in 'x^2' '  1 -3 2' 'x^2' ' + 1'; do echo "$line" >&"${COPROC[1]}"; read -r answer <&"${COPROC[0]}"; jq -r '.polynomial // .error.code' <<<"$answer"; done
> exec {COPROC[1]}>&-; wait
x^2
x^2 - 3*x + 2
x^2
syntax

## Nested fractions meet the limit, and each broken line costs itself
$ { printf '\\frac{%.0s' {1..2000}; printf '1'; printf '}{1}%.0s' {1..2000}; } | sqfree 2>/dev/null | jq -r .error.code
limit
[1]
$ printf 'x[1\n%.0s' {1..500} | sqfree 2>/dev/null | wc -l
500
[1]

## Points that group thousands, and Singular's declaration
$ printf '1.234.567;2\n0;1\n' | det | jq -r .det
1234567
$ printf '> ring r = 7,x,dp;\n> f;\nx2+1\n' | sqfree | jq -c '[.polynomial, .modulus]'
sqfree: stdin: note: skipped the command 'ring r = 7,x,dp;'
sqfree: stdin: note: skipped the command 'f;'
sqfree: stdin: note: read 'x2' as one name; if its digits are powers, give --compact
["x2 + 1","7"]

## Singular prints 7*x*y like this, and nothing beside it shows that.
$ det -e '[[7xy]]' | jq -r .det; det --compact -e '[[7xy]]' | jq -r .det
det: -e: note: read 'xy' as one name; for a product, write a * between the letters or give --compact
7*xy
7*x*y
