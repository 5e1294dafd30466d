## The programs in $corrupt change each value of a result in turn, and print those that --verify
## lets pass. Every matrix and polynomial here is asked over each ring that the option takes.
$ printf '%s\n' '[[2,1,0],[1,3,5],[4,-1,7]]' '[[1/2,1],[3,2/3]]' '[[1+I,2],[3,I]]' >numbers
> printf '%s\n' '[[a,1],[b,a+1]]' '[[1/a,1],[2,a]]' '[[a*I,1],[2,a]]' >symbols
> printf '%s\n' '[[0,0,0,0],[0,0,0,0],[0,0,1,0],[0,0,0,1]]' '[[a,0],[0,a]]' '[[a^2+a,1],[0,a^2+a]]' >small
> printf '%s\n' '[[2,1,0],[0,2,0],[0,0,3]]' '[[0,1,1,0],[-1,0,0,1],[0,0,0,1],[0,0,-1,0]]' '[[1,1],[1,0]]' >forms
> printf '%s\n' '(x-1)^2*(2*x^3+x+5)' 'x^4/3-x+1/2' '(x-I)^2*(x^2+3)' >polynomials
> printf '%s\n' '(x-a)^2*(x^2+a*x+1)' '(a*x^2+b)*(x-1)^2' >parameters
> printf '%s\n' '(x-1)*(x^3+2*x+3), (x-1)*(3*x^2+5)' 'x^3/2+x+1, x^2-1/3' 'x^3+I*x+2, x^2+1' >pairs
> printf '%s\n' '(a^2+a)*x^3+x+1, x^2+a' '(x-a)*(x^2+b), (x-a)*(x+1)' >families
> printf '%s\n' '#!/bin/bash' '"$corrupt/$1" "${@:2}" | jq -r ".passed // .error.message" | uniq' >try; chmod +x try

$ ./try det numbers symbols; ./try det --digits 5 numbers
none
none
$ for m in 2 12 101 18446744073709551629; do ./try det --mod $m small forms; done
none
none
none
none
$ for o in '' --minimal --adjugate --inverse; do ./try charpoly $o numbers symbols; done
none
none
none
none
$ for m in 2 101; do for o in '' --minimal --adjugate; do ./try charpoly $o --mod $m small forms; done; done
none
none
none
none
none
none
$ ./try charpoly --mod 12 --adjugate small forms
none
$ for o in '' --transform --inverse --hermite '--hermite --transform'; do ./try smith $o -e '[[2,4,4],[-6,6,12],[10,4,16]]' -e '[[x,1],[x^2,x+2]]'; done
none
none
none
none
none
$ for m in 2 7; do ./try smith --mod $m --transform -e '[[x,1],[x^2,x+3]]' -e '[[1,1],[1,2]]'; done
none
none
$ ./try smith --characteristic forms; ./try smith -e '[[2,4,6],[4,8,12]]'
none
none
$ for o in '' --radicals --numeric --lower '--form frobenius' '--form primary' '--form real' '--mod 2' '--mod 7'; do ./try jordan $o forms; done
none
none
none
none
none
none
none
none
none
$ ./try jordan --method homotopy --transform -e '[[1,2],[2,5]]'
none
## The scale of a column is free, and so is its last digit.
$ for o in '' --numeric '--form frobenius' '--form primary' '--form real' '--mod 7'; do ./try jordan --transform $o -e '[[1,2],[-3,4]]'; done
none
none
none
none
.transform[0][1]=1.936491673103709
none
$ ./try jordan --generate --size 3
none
$ for o in '' --gcd --resultant --extended --chain '--method primitive' '--method euclid'; do ./try prs $o pairs families; done
none
none
none
none
none
none
none
$ for o in '' --gcd --resultant --extended --chain; do ./try prs --mod 2 $o families; done
none
none
none
none
none
$ for o in --discriminant '--tschirnhaus x^2+1' '--depress 1'; do ./try prs $o polynomials parameters; done
none
none
none
## The negative of the parameter's polynomial has the same roots.
$ ./try prs --discriminant --mod 2 parameters -e 'x^3+x+1'; ./try prs --depress 2 -e 'x^4+x^3-2*x^2+x+5'
none
.parameter.polynomial=-76*b^2 + 204*b + 205
$ ./try prs --method sturm -e 'x^3-3*x+1'; ./try prs --method sturm --interval 0,1 -e 'x^3-3*x+1'
none
none
$ for o in '' --factor; do ./try sqfree $o polynomials parameters; ./try sqfree $o --mod 2 -e '(x^2+x+1)^2*(x^3+1)' -e '(x+a)^2*(x^2+a)'; done
none
none
none
none
$ for o in '' '--digits 3' --radicals --count --condition '--power-sums 3' '--symmetric x1^2+x2^2+x3^2+x4^2'; do ./try polyroots $o -e '(x-1)^2*(2*x^2+x+5)' -e 'x^4/3-x+1/2' -e '(x-I)^2*(x^2+3)'; done
none
none
none
none
none
none
none
$ for o in --real '--interval 0,2' '--condition --basis legendre'; do ./try polyroots $o -e '(x-1)*(x^3-3*x+1)'; done
none
none
none
## These wider intervals still isolate their roots.
$ ./try polyroots --isolate -e 'x^3-2'
.roots[0].interval[0]=-157490131236859/125000000000000 .roots[0].interval[1]=1129960524947437/500000000000000 .roots[1].box[0][1]=740078950105127/2000000000000000 .roots[1].box[0][1]=1259921049894873/2000000000000000 .roots[1].box[1][1]=-2278090899293/25000000000000 .roots[1].box[1][1]=27278090899293/25000000000000 .roots[2].box[0][1]=740078950105127/2000000000000000 .roots[2].box[0][1]=1259921049894873/2000000000000000 .roots[2].box[1][0]=-27278090899293/25000000000000 .roots[2].box[1][1]=1045561817985861/500000000000000
$ for m in 2 7; do ./try polyroots --mod $m -e 'x^2*(x-1)*(x^2+x+1)'; done
none
none
$ ./try polyroots --system -e 'x^2+y^2-4, x*y-1'
none

## A right answer passes although it holds a prime that a check might draw.
$ p=3071818337035496137; { charpoly --minimal --verify -e "[0,$p;0,0]"; smith --verify -e "[x/$p]"
> smith --transform --verify -e "[1/$p,1;0,1]"; prs --method primitive --verify -e "x^3+$p*x+$p, x^2"; } | jq -c .verified
true
true
true
true

## Over F_2 every point is a root of a^2 + a, so these are checked by exact products.
$ ./try charpoly --mod 2 --inverse -e '[[a^2+a,1],[0,1]]'; ./try charpoly --mod 2 --minimal -e '[[0,a^2+a,0],[0,0,0],[0,0,0]]'
> ./try polyroots --mod 2 --symmetric 'x1^2+x2^2' -e 'x^2+x+1'; ./try polyroots --real -e 'x^5-3*x+1'
none
none
none
none
