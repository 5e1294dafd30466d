$ jordan -e '[5,4;-1,1]' --transform --format text
# over Q, size 2
Find the Jordan form J of A. Find an invertible P with P^-1*A*P = J.
  A =
    [ 5  4]
    [-1  1]
diagonalizable: no
minimal polynomial: x^2 - 6*x + 9
invariant factors: x^2 - 6*x + 9
eigenvalues:
  value  multiplicity  blocks
      3             2       2
matrix J:
  [3  1]
  [0  3]
transform P:
  [ 2  1]
  [-1  0]
$ polyroots -e '(x - 1)^2*(x^2 + 2)' --digits 5 --format text
# over Z, degree 4
Find the roots of p.
  p(x) = x^4 - 2*x^3 + 3*x^2 - 4*x + 2
roots:
  re       im  multiplicity  real  exact
   1        0             2   yes      1
   0  -1.4142             1    no
   0   1.4142             1    no
$ det -e '[1/2,2;3,4]' --steps --format text
# over Q, size 2
Find the determinant of A.
  A =
    [1/2  2]
    [  3  4]
1. Subtract multiples of row 1 from the rows below to clear column 1; this keeps the determinant.
   pivot: 1/2
   multipliers: 6
   matrix:
     [1/2   2]
     [  0  -8]
2. The matrix is triangular, so multiply its diagonal.
   determinant: -4
determinant: -4
$ charpoly -e '[1/2,a11;λ,4]' --adjugate --format latex
\par\medskip\begingroup\raggedright\noindent\textbf{Problem 1} (over Q{[}a11,\ensuremath{\lambda}{]}, size 2)
\par\noindent Find the characteristic polynomial of $A$. Find its adjugate matrix too.
\[
A = \left(\begin{array}{rr}
\frac{1}{2} & a_{11} \\[3pt]
\lambda  & 4
\end{array}\right)
\]
\par\noindent polynomial:
${x}^{2} - \frac{9}{2}x - a_{11}\lambda  + 2$
\[
\operatorname{adj}\left(A\right) = \left(\begin{array}{rr}
4 & -a_{11} \\
-\lambda  & \frac{1}{2}
\end{array}\right)
\]
\par\endgroup
$ sqfree -e 'x^2 - 2x + 1' --format html | sed -n '/<body/,$p'
<body>
<h1>Square-free decomposition</h1>
<section><h2>Problem 1</h2><p class="facts">over Z</p>
<div class="exercise"><p>Separate the factors of <math><mi>f</mi></math> by multiplicity.</p>
<div class="field given"><math><mi>f</mi><mrow><mo>(</mo><mi>x</mi><mo>)</mo></mrow></math> = <math><msup><mrow><mi>x</mi></mrow><mrow><mn>2</mn></mrow></msup><mo form="infix">−</mo><mn>2</mn><mi>x</mi><mo form="infix">+</mo><mn>1</mn></math></div>
</div>
<div class="fields answer">
<div class="field"><span class="key">polynomial: </span><math><msup><mrow><mrow><mo>(</mo><mi>x</mi><mo form="infix">−</mo><mn>1</mn><mo>)</mo></mrow></mrow><mrow><mn>2</mn></mrow></msup></math></div>
<div class="field"><span class="key">unit: </span><math><mn>1</mn></math></div>
<div class="field"><span class="key">factors: </span><table><tr><th>polynomial</th><th>multiplicity</th></tr>
<tr><td><math><mi>x</mi><mo form="infix">−</mo><mn>1</mn></math></td><td>2</td></tr></table></div>
<div class="field"><span class="key">part: </span><math><mi>x</mi><mo form="infix">−</mo><mn>1</mn></math></div>
</div>
</section>
</body>
</html>

## A batch is one page, which needs nothing from the network
$ jordan --generate --count 3 --steps --format html > page
$ for word in '<html' '<details' '<script' 'src=' 'href=' '@import'; do echo "$word $(grep -o "$word" page | wc -l)"; done
<html 1
<details 3
<script 0
src= 0
href= 0
@import 0
$ polyroots -e 'x^3 - 1' --format html | grep -o '<svg' | wc -l
1
$ polyroots -e '(x - 1)^2*(x + 2)' --format svg | grep -o '<title>[^<]*'
<title>Roots of p(x) = x^3 - 3*x + 2
<title>-2 + 0i
<title>1 + 0i

## Text from the input stays text
$ printf '%s\n' '{"id":"<b>&\\input{x}$%_\u001b[2J","polynomial":"x"}' > hostile
$ for format in json text latex html svg; do polyroots hostile --format $format | grep -ao '.\{0,12\}input.\{0,36\}' | head -n 1; done
"id":"<b>&\\input{x}$%_\u001b[2J","ring":"Z","variabl
# <b>&\input{x}$%_\u001b[2J: over Z, degree 1
ttt{\char92}input\texttt{\char123}x\texttt{\char125}\
;b&gt;&amp;\input{x}$%_\u001b[2J</h2><p class="facts"
;b&gt;&amp;\input{x}$%_\u001b[2J: Roots of p(x) = x</
$ det $'no\e[2Jfile'
det: no\x1b[2Jfile: No such file or directory; to give input on the command line, use -e
[2]

## The working in LaTeX
$ det --method bareiss --steps --format latex -e '[[2,1],[1,3]]'
\par\medskip\begingroup\raggedright\noindent\textbf{Problem 1} (over Z, size 2)
\par\noindent Find the determinant of $A$.
\[
A = \left(\begin{array}{rr}
2 & 1 \\
1 & 3
\end{array}\right)
\]
\begin{enumerate}
\item Replace each entry by its 2 by 2 minor with the pivot.
\par\noindent pivot:
$2$
\[
\left(\begin{array}{r}
5
\end{array}\right)
\]
\item The last entry is the determinant.
\par\noindent determinant:
$5$
\end{enumerate}
\par\noindent\textbf{Answer.}
\par\noindent determinant:
$5$
\par\endgroup
$ sqfree --steps --format latex -e '(x - 1)^2*(x + 2)'
\par\medskip\begingroup\raggedright\noindent\textbf{Problem 1} (over Z)
\par\noindent Separate the factors of $f$ by multiplicity.
\par\smallskip\noindent\quad $f\left(x\right)$ $=$ ${x}^{3} - 3x + 2$\par\smallskip
\begin{enumerate}
\item Set the constant factor aside, and separate the rest by multiplicity.
\par\noindent polynomial:
${x}^{3} - 3x + 2$
\item Differentiate by x. The gcd with the derivative has each factor once less, so dividing both by it gives b, with each factor once, and c.
\par\noindent gcd:
$x - 1$
\par\noindent b:
${x}^{2} + x - 2$
\par\noindent c:
$3x + 3$
\item The factors of multiplicity 1 are those that b shares with d = c \ensuremath{-} b'; divide b and d by them to get the next b and c.
\par\noindent d:
$x + 2$
\par\noindent factor:
$x + 2$
\par\noindent multiplicity:
1
\item The factors of multiplicity 2 are those that b shares with d = c \ensuremath{-} b'; divide b and d by them to get the next b and c.
\par\noindent d:
$0$
\par\noindent factor:
$x - 1$
\par\noindent multiplicity:
2
\end{enumerate}
\par\noindent\textbf{Answer.}
\par\noindent polynomial:
$\left(x + 2\right){\left(x - 1\right)}^{2}$
\par\noindent unit:
$1$
\par\noindent factors:
\begin{center}\begin{tabular}{rr}
polynomial & multiplicity \\ \hline
\rule{0pt}{2.6ex}$x + 2$ & 1 \\
\rule{0pt}{2.6ex}$x - 1$ & 2 \\
\end{tabular}\end{center}
\par\noindent part:
${x}^{2} + x - 2$
\par\endgroup
