## A square root is one power where the field has 4k + 3 elements, and only there
$ polyroots -e 'x^2 - 3x + 5' --mod 23 --steps --verify --format text
# over Z/23, degree 2, verified
Find the roots of p.
  p(x) = x^2 + 20*x + 5
1. Each of the q elements of the field is a root of x^q - x, so the gcd with it has the roots of multiplicity 1.
   polynomial: x^2 + 20*x + 5
   gcd: x^2 + 20*x + 5
2. Complete the square, as (x - m)^2 = a. The number q of elements is 3 modulo 4, so s = a^((q+1)/4) is a square root of a: s^2 is a times a^((q-1)/2), which is 1 for a square. The roots are m + s and m - s.
   polynomial: x^2 + 20*x + 5
   m: 13
   a: 3
   exponent: 6
   s: 16
   roots: 6, 20
roots:
  exact  multiplicity
      6             1
     20             1
$ for p in 7 17 23 41 '2^127 - 1'; do polyroots -e 'x^2 - 2' --mod "$p" --steps --verify | jq '[.steps[].action] | any(. == "square_root")'; done | xargs
true false true false true
$ polyroots -e 'x^2 - a^2' --mod 3 --adjoin 'a^3 = a + 1' --steps --verify | jq -c '[.steps[].action]'
["gcd","square_root"]

## Newton's real iteration approaches a close pair and jumps; other roots give no such step
$ polyroots -e '(x^2 - 2x + 1.0001)*(x + 3)' --method newton --digits 5 --steps --format text | grep -A13 'are close'
8. The roots a + bi and a - bi are close to each other. From a real start, Newton's steps stay real. They halve the offset d from a, as if a were a double root, since d becomes about (d - b^2/d)/2. Once d is well below b, the tangent is almost level, and the iterate jumps away.
   a: 1
   b: 0.01
   real iteration:
     iterate    offset
      1.7384     0.738
      1.3958     0.396
      1.2063     0.206
      1.1054     0.105
      1.0529    0.0529
      1.0257    0.0257
       1.011     0.011
      1.0009  0.000938
     0.94787   -0.0521
$ polyroots -e 'x^2 + 1' -e 'x^3 - 2' -e '(x - 1)*(x - 1 - 1e-12)*(x^2 + 7)' -e 'x^2 + 1e-30' --method newton --steps | jq '[.steps[].action] | any(. == "jump")' | xargs
false false false true

## The lesson on kernels names its row operations
$ jordan -e '[-2,5,1;-1,4,1;-2,1,1]' --method kernels --steps --format text | sed -n '/^5\./,/^6\./p'
5. Solve Nv = 0 by reducing the rows, one operation after another. Each column without a pivot is a free unknown, and gives one column of the basis. So the kernel has dimension 1.
   operations:
        row    becomes
     R1, R2     R2, R1
         R1        -R1
         R2  R2 + 4*R1
         R3  R3 + 2*R1
         R2    -1/3*R2
         R1  R1 + 2*R2
         R3  R3 + 3*R2
   reduced:
     [1  0  1]
     [0  1  1]
     [0  0  0]
   basis:
     [ 1]
     [ 1]
     [-1]
6. In the same way, the kernel of N^2 has dimension 2.

## The splitting of a generator and a projector show how their polynomials are found
$ jordan -e '[3,-2,1;4,-3,1;-2,1,3]' --steps | jq -c '.steps[] | select(.action == "split") | [.prime_power, .rest, .u, .w, .idempotent, .image]'
["(x - 2)^2","x + 1","-1/9*x + 5/9","1/9","-1/9*x^2 + 4/9*x + 5/9",[["-1"],["-1"],["0"]]]
["x + 1","x^2 - 4*x + 4","1/9","-1/9*x + 5/9","1/9*x^2 - 4/9*x + 4/9",[["1"],["2"],["0"]]]
$ jordan -e '[3,-2,1;4,-3,1;-2,1,3]' --exp --steps | jq -c '.steps[] | select(.action == "projector") | [.s, .rest, .inverse_of_its_value // .series_of_its_inverse, .idempotent]'
[1,"x^2 - 4*x + 4","1/9","1/9*x^2 - 4/9*x + 4/9"]
[2,"x + 1","1/3 - 1/9*(x - 2)","-1/9*x^2 + 4/9*x + 5/9"]
