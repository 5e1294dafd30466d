## Each text states its problem, whatever the tool and the options
$ polyroots -e 'x^3 - 15x - 4' --real --digits 4 --format text
# over Z, degree 3
Find the real roots of p.
  p(x) = x^3 - 15*x - 4
roots:
       re  im  multiplicity  real  exact
   -3.732   0             1   yes
  -0.2679   0             1   yes
        4   0             1   yes      4
$ polyroots -e 's^3 + 3s^2 + 2s + K' --var s --hurwitz --format text
# over Z[K], degree 3
Find the conditions for all roots of p to have a negative real part, given that its leading coefficient is positive.
  p(s) = s^3 + 3*s^2 + 2*s + K
stability conditions: 1 > 0, 3 > 0, -K + 6 > 0, K > 0
$ polyroots -e 'x^2 + y^2 = 5' -e 'x*y = 2' --system --real --format text | sed -n 1,4p
# over Z
Solve these equations. Give only the real solutions.
  x^2 + y^2 - 5 = 0
  x*y - 2 = 0
$ polyroots -e '1 0 2' --input-basis chebyshev-t --format text | sed -n 1,3p
# over Z, degree 2
Find the roots of p. It is given in the chebyshev-t basis B0, B1, and so on.
  p(x) = B2 + 2*B0
$ polyroots -e 'x^2 - 3' --symmetric 'x2**2+x1**2' --format text
# over Z, degree 2
Find the value of x1^2 + x2^2 at the roots of p.
  p(x) = x^2 - 3
elementary: e1^2 - 2*e2
value: 6
$ prs -e 'x^2 - 1, x^2 - 2.0001x + 0.01' --tolerance 1e-3 --format text | sed -n 1,4p
# over Q
Find the greatest common divisor of these polynomials. Allow a relative change of 1e-3 in the data.
  f(x) = x^2 - 1
  g(x) = x^2 - 2.0001*x + 0.01
$ sqfree -e '1/(x^2 - x)' --apart --format text | sed -n 1,3p
# over Q
Split f into partial fractions.
  f(x) = 1/(x^2 - x)
$ smith -e '[2,1;0,2]' --characteristic --var t --format text | sed -n 1,2p
# over Q[t], 2 by 2
Find the Smith form S of tI - A, whose diagonal holds the invariants.
$ smith -e '[1,a;2,4]' --rref --format text
# over Q(a), 2 by 2
Find the reduced row echelon form R of A.
  A =
    [1  a]
    [2  4]
rank: 2
pivots: 1, 2
matrix R:
  [1  0]
  [0  1]
assuming: a - 2 != 0
$ det -e '[1,1;0,1]' --mod 2 --format latex
\par\medskip\begingroup\raggedright\noindent\textbf{Problem 1} (over Z/2, size 2)
\par\noindent Find the determinant of $A$.
\[
A = \left(\begin{array}{rr}
1 & 1 \\
0 & 1
\end{array}\right)
\]
\par\noindent determinant:
$1$
\par\endgroup
$ polyroots -e 'x^3 - 15x - 4' --format html | grep 'class="field given"' | sed 's/<[^>]*>//g'
p(x) = x3−15x−4

## Data that would bury the answer are described
$ printf '30 30 M\n1 1 6\n0 0 0\n' | smith --format text | sed -n 1,3p
# over Z, 30 by 30
Find the Smith form S of A, whose diagonal holds the invariants.
  A = a 30 by 30 matrix, too long to show
$ polyroots -e '(x + 1)^300' --format text | sed -n 1,3p
# over Z, degree 300
Find the roots of p.
  p(x) = a polynomial of degree 300, too long to show

## The title of a page follows the question
$ for option in '' --exp --power --form=real; do jordan -e '[1,1;0,1]' $option --format html | grep '<title>'; done
<title>Jordan form</title>
<title>Matrix exponential</title>
<title>Matrix power</title>
<title>Real Jordan form</title>
$ jordan --generate --size 2 --exp --format html | grep -o '<h1>.*'
<h1>Matrix exponential</h1>

## A binomial coefficient is typeset as one
$ printf '{"matrix":[[1,1,0,0,0],[0,1,1,0,0],[0,0,1,1,0],[0,0,0,1,1],[0,0,0,0,1]]}\n' > block
$ jordan block --power --mod 3 --format latex --bare | sed -n 2p
1 & n & \binom{n}{2} & \binom{n}{3} & \binom{n}{4} \\
$ jordan block --power --mod 3 --format html | grep -c 'linethickness="0"'
3

## A bare formula keeps its provisos
$ printf '%s\n' '[[1/2,a],[3,4]]' '[[1,2]]' '[[5]]' | det --format latex --bare
det: stdin:2:1: the matrix is 1 by 2, and it must be square
-3a + 2

\text{error (shape): the matrix is 1 by 2, and it must be square}

5
[1]
$ polyroots -e '(x - 1)^2*(x^2 + 2)' --digits 4 --format latex --bare
\begin{aligned}
x_{1} &= 1 \quad\text{(multiplicity 2)} \\
x_{2} &\approx  - 1.414\,\mathrm{i} \\
x_{3} &\approx 1.414\,\mathrm{i}
\end{aligned}
$ smith -e '[1,a;2,4]' --rref --format latex --bare
\left(\begin{array}{rr}
1 & 0 \\
0 & 1
\end{array}\right), \quad a - 2 \ne 0
$ jordan -e '[0,2;1,0]' --digits 4 --format latex --bare
\begin{aligned}
J &= \left(\begin{array}{rr}
r_{1} & 0 \\
0 & r_{2}
\end{array}\right) \\
r_{1} &\approx -1.414 \quad\text{(a root of ${x}^{2} - 2$)} \\
r_{2} &\approx 1.414 \quad\text{(a root of ${x}^{2} - 2$)}
\end{aligned}
$ charpoly -e '[1,2;3,4]' --inverse --mod 7 --format latex --bare
\begin{aligned}
\text{polynomial} &= {x}^{2} + 2x + 5 \\
{A}^{-1} &= \left(\begin{array}{rr}
5 & 1 \\
5 & 3
\end{array}\right)
\end{aligned} \pmod{7}
$ det -e '[1]' --bare
det: --bare applies only with --format latex; see det --help
[2]
$ det -e '[1]' --bare --format latex --steps
det: --bare cannot be used with --steps; see det --help
[2]

## A typeset characteristic polynomial goes by falling powers
$ printf '%s\n' '[[a,b],[c,d]]' '[[0,1],[1/a,0]]' '[]' | charpoly --format latex --bare
{x}^{2} + \left(-a - d\right)x + ad - bc

{x}^{2} - \frac{1}{a}

1
