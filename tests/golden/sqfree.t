$ for m in auto yun musser; do sqfree --method $m -e '-2/3*x*(x - 1)^2*(x + 2)^2*(2x + 1)^5'; done | uniq -c
      3 {"tool":"sqfree","ring":"Q","variable":"x","polynomial":"-2/3*x*(x^2 + x - 2)^2*(2*x + 1)^5","unit":"-2/3","factors":[{"polynomial":"x","multiplicity":1},{"polynomial":"x^2 + x - 2","multiplicity":2},{"polynomial":"2*x + 1","multiplicity":5}],"part":"2*x^4 + 3*x^3 - 3*x^2 - 2*x"}
$ sqfree -e 'x^7 + x^6 + x + 1' --mod 3
{"tool":"sqfree","ring":"Z/3","modulus":"3","variable":"x","polynomial":"(x + 1)*(x^2 + 1)^3","unit":"1","factors":[{"polynomial":"x + 1","multiplicity":1},{"polynomial":"x^2 + 1","multiplicity":3}],"part":"x^3 + x^2 + x + 1"}
$ sqfree -e '(x + y)^2*(x*y - 1)*y^3' -e '(x^2 + 1)*(x - I)' -e '5' | jq -r .polynomial
(x*y - 1)*(x + y)^2*y^3
(x + I)*(x - I)^2
5
$ sqfree -e 'x^12 - 1' --factor | jq -r .polynomial
(x - 1)*(x + 1)*(x^2 - x + 1)*(x^2 + 1)*(x^2 + x + 1)*(x^4 - x^2 + 1)
$ sqfree -e 'x^8 + x' --factor --mod 2 | jq -r .polynomial
x*(x + 1)*(x^3 + x + 1)*(x^3 + x^2 + 1)
$ sqfree -e '0'
sqfree: -e:1:1: the zero polynomial has no square-free decomposition
{"tool":"sqfree","error":{"code":"domain","message":"the zero polynomial has no square-free decomposition"}}
[1]
$ sqfree -e 'x' --mod 6
sqfree: -e:1:1: sqfree needs a prime modulus, and this one is composite
{"tool":"sqfree","error":{"code":"domain","message":"sqfree needs a prime modulus, and this one is composite"}}
[1]
$ sqfree -e '[[1,2],[3,4]]'
sqfree: -e:1:1: this is a matrix, and a polynomial is needed; for its characteristic polynomial, pipe it through charpoly first
{"tool":"sqfree","error":{"code":"shape","message":"this is a matrix, and a polynomial is needed; for its characteristic polynomial, pipe it through charpoly first","line":1,"column":1}}
[1]

## Zeng's polynomial, rounded to doubles
$ prs -e '(x-1)^20*(x-2)^15*(x-3)^10*(x-4)^5' --tschirnhaus x | jq -r '.polynomial | gsub("(?<n>[0-9]{16,})"; .n | tonumber * 1 | tostring)' > rounded
$ polyroots rounded --tolerance 1e-10 --digits 12 | jq -c '[.roots[] | [.re, .multiplicity]]'
[["1",20],["2",15],["3",10],["4",5]]
$ sqfree -e '(x - 1)*(x - 1.001)*(x - 3)' --sweep | jq -c '[.sweep[].multiplicities | length]'
[1,2,2,2,2,2,2,3,3,3,3,3,3,3,3]

## FLINT aborts on these two, so they are factored in other coordinates.
$ sqfree --factor --verify -e '(x1*x2*x3*x4+x1*x2*x3+x1*x3+x1-x3-1)*(3*x1^2*x2^2*x3^2*x4^2+6*x1^2*x2^2*x3^2*x4+3*x1^2*x2^2*x3^2+x1^2*x2^2*x3*x4^3+4*x1^2*x2^2*x3*x4^2+5*x1^2*x2^2*x3*x4+2*x1^2*x2^2*x3-4*x1^2*x2*x3^2*x4^2-3*x1^2*x2*x3^2*x4+x1^2*x2*x3^2-5*x1^2*x2*x3*x4^2-4*x1^2*x2*x3*x4+x1^2*x2*x3-x1^2*x2*x4^2-x1^2*x2*x4-2*x1^2*x3^2*x4-4*x1^2*x3*x4-2*x1^2*x4-x1*x2^2*x3*x4^3-4*x1*x2^2*x3*x4^2-5*x1*x2^2*x3*x4-2*x1*x2^2*x3+x1*x2*x3^2*x4^2-3*x1*x2*x3^2*x4-4*x1*x2*x3^2+4*x1*x2*x3*x4^2+x1*x2*x3*x4-3*x1*x2*x3+2*x1*x2*x4^2+2*x1*x2*x4+3*x1*x3^2*x4-x1*x3^2+7*x1*x3*x4-x1*x3+4*x1*x4+x2*x3*x4^2+3*x2*x3*x4+2*x2*x3-x2*x4^2-x2*x4-x3^2*x4+x3^2-3*x3*x4+x3-2*x4)' | jq -c '[(.factors | length), .verified]'
[2,true]
$ sqfree --factor --verify --mod 3 -e 'x^18+x^12*y^6+x^6*y^12+y^18+x^12*y^4*z^2+2*x^10*y^6*z^2+2*x^6*y^10*z^2+x^4*y^12*z^2+x^12*y^2*z^4+2*x^10*y^4*z^4+2*x^4*y^10*z^4+x^2*y^12*z^4+x^12*z^6+2*x^10*y^2*z^6+x^6*y^6*z^6+2*x^2*y^10*z^6+y^12*z^6+2*x^6*y^2*z^10+2*x^4*y^4*z^10+2*x^2*y^6*z^10+x^6*z^12+x^4*y^2*z^12+x^2*y^4*z^12+y^6*z^12+z^18' | jq -c '[(.factors | length), .verified]'
[1,true]

## A long polynomial is first tried modulo 251, which must not hide a square or the leading term
$ for factor in 1 '(x - 3)^2' '(251*x + 1)^2'; do
>   awk -v factor="$factor" 'BEGIN { printf "%s*(x^20001", factor; for (k = 0; k <= 20000; k++) printf " + %d*x^%d", k * k % 1009 + 1, k; print ")" }' | sqfree | jq -c '[.factors[].multiplicity]'
> done
[1]
[1,2]
[1,2]
