## Knuth's pair, whose degrees drop by two
$ echo 'x^8 + x^6 - 3x^4 - 3x^3 + 8x^2 + 2x - 5, 3x^6 + 5x^4 - 4x^2 - 9x + 21' > pair
$ for m in subresultant primitive euclid sturm; do prs pair --method $m --verify | jq -c '[.sequence[2:], .resultant]'; done
[["15*x^4 - 3*x^2 + 9","65*x^2 + 125*x - 245","9326*x - 12300","260708"],"260708"]
[["-5*x^4 + x^2 - 3","13*x^2 + 25*x - 49","4663*x - 6150","1"],"260708"]
[["-5/9*x^4 + 1/9*x^2 - 1/3","-117/25*x^2 - 9*x + 441/25","233150/19773*x - 102500/6591","-1288744821/543589225"],"260708"]
[["5/9*x^4 - 1/9*x^2 + 1/3","117/25*x^2 + 9*x - 441/25","233150/19773*x - 102500/6591","-1288744821/543589225"],"260708"]
$ prs pair --chain | jq -c .chain
["260708","9326*x - 12300","169*x^2 + 325*x - 637","65*x^2 + 125*x - 245","25*x^4 - 5*x^2 + 15","15*x^4 - 3*x^2 + 9"]
$ prs -e 'x, x^3 + 1' -e 'x^3 + 1, x' -e '0, 0' -e '0, x' -e '12, 18' -e '1, 0, -1' -e '1, -1' | jq -c '[.gcd, .resultant]'
["1","1"]
["1","-1"]
["0","0"]
["x","0"]
["6","1"]
["x - 1","0"]
$ prs -e '6x^2 - 6, 4x + 4' --gcd --extended
{"tool":"prs","ring":"Z","variable":"x","gcd":"2*x + 2","cofactors":["0","1/2"]}
$ prs -e 'x^3 + p*x + q' --discriminant
{"tool":"prs","ring":"Z[p,q]","variable":"x","discriminant":"-4*p^3 - 27*q^2"}
$ prs -e 'x^2 + y^2 - 1, x - y' --var y --resultant
{"tool":"prs","ring":"Z[x]","variable":"y","resultant":"2*x^2 - 1"}
$ prs -e 'x^2 + 1, x + 2' --mod 5 --gcd
{"tool":"prs","ring":"Z/5","modulus":"5","variable":"x","gcd":"x + 2"}
$ prs -e 'x^2 + 1, x - I' --gcd
{"tool":"prs","ring":"Q(I)","variable":"x","gcd":"x - I"}
$ prs -e '(x - 1)^2*(x - 2)*(x + 3)' --method sturm --interval 1,2 | jq .real_roots
2
$ prs -e 'x^3 - 2' --tschirnhaus 'x^2 + x'
{"tool":"prs","ring":"Z","variable":"x","polynomial":"x^3 - 6*x - 6"}
$ prs -e 'x^3 + 3x^2 + 5' --depress 1
{"tool":"prs","ring":"Z","variable":"x","substitution":"x + 1","polynomial":"x^3 - 3*x + 7"}
$ prs -e 'x^3 + 3p*x + 2q' --depress 2 --verify | jq -c '.substitution, .parameter'
"b*x + 2*p + x^2"
{"name":"b","polynomial":"b^2*p + 2*b*q - p^2"}

## The content a*(a + 1) vanishes at every point mod 2, which is no reason for --verify to fail
$ prs -e 'x^2 + a*(a + 1), x' --mod 2 --method primitive --verify | jq -c '.sequence, .verified'
["a^2 + a + x^2","x","1"]
true

## Givens rotations meet the published residuals in single precision, and floating Euclid does not
$ cat > pair.jq <<'END'
> def series(f; $n): [range($n + 1) | "(\(f))*x^\(.)"] | join(" + ");
> (if $h == 2 then "x^2 + 0.5x + 0.25" else series(. + 1; 9) end) as $common |
> "(\($common))*(\(series(cos; $m - $h))), (\($common))*(\(series(sin; $n - $h)))"
> END
$ worst() { prs --precision single --method "$1" | jq -c "[(.residuals | map(tonumber) | max) <= $2, (.gcd | split(\" \")[0])]"; }
> pair() { jq -nr --argjson h "$1" --argjson m "$2" --argjson n "$3" -f pair.jq; }
> echo 'x^5, 0.01x^3 + x^2 + 1' | worst givens 3.8e-8
> echo 'x^5, 0.01x^3 + x^2 + 1' | worst euclid 1e-5
> pair 2 20 10 | worst givens 6.2e-8
> pair 2 100 50 | worst givens 1.7e-7
> pair 9 100 90 | worst givens 5.6e-8
[true,"1"]
[false,"1"]
[true,"x^2"]
[true,"x^2"]
[true,"x^9"]

## Floating Euclid's last two residuals are the published 2.6e-3 and 2.2e-3
$ prs -e 'x^5, 0.01x^3 + x^2 + 1' --method euclid --precision single | jq -c '.residuals[-2:] | map(tonumber * 1e4 | round)'
[26,22]

## A gcd that the rotations lose is found again, and the steps say so; the sequence stays
$ prs -e '8x^2 + 48x - 56, -2x^3 - 9x^2 + 38x + 21' --method givens --basis --steps --verify |
>   jq -c '[.gcd, (.sequence, .basis | length), .verified], [.steps[].action], (.steps[] | select(.action == "retry") | [.text, .gcd])'
["x + 7",4,3,true]
["rotate","rotate","retry","rotate","rotate"]
["This gcd lacks a common root. Rotate again in 245 bits, with the test for zero of 53 bits.","1"]
$ prs -e '(x - 1000)*(x^30 + x + 1), (x - 1000)*(x^29 - 2)' -e 'x^3 + 2, 1e-30*(x^2 + 1)' -e 'x^2 - 1, x - 1' --method givens --gcd --steps |
>   jq -c '[.gcd, (.steps | map(select(.action == "retry")) | length)]'
["x - 1000",4]
["1",2]
["x - 1",0]

## So is a basis whose leading terms underflow
$ prs -e '1e60x^2 - 1e60, x - 1' --method givens --precision single --basis --verify --steps | jq -c '[.basis, .verified, [.steps[].action]]'
[["x - 1"],true,["rotate","retry","rotate"]]

## Floating Euclid's gcd is left as it comes, but a wrong one is not called verified
$ prs -e '(x - 3)*(x^5 + x + 1), (x - 3)*(7x^4 - 2)' --method euclid --precision double --verify | jq -c '[.verified, .error.code]'
prs: -e:1:1: the gcd of floating-point euclid lacks a common root; try --method givens
[null,"unsupported"]
[1]

## A common root of large modulus
$ prs -e '(x + 30)*(x^19 + 3x^7 - x + 1), (x + 30.000000001)*(x^19 - 2x^11 + 5)' --tolerance 1e-8 --digits 6 | jq -c '[.degree, .gcd]'
[1,"x + 30"]
