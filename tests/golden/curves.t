## Long equations take a route without factoring; --steps takes the general one. The second pair
## needs a shear, and in the third y = 0 is a solution, which balls cannot show.
$ curve() { awk -v s="$1" 'BEGIN { for (i = 0; i <= 6; i++) for (j = 0; i + j <= 6; j++) { s = (s * 37 + 11) % 101; printf "%+d*x^%d*y^%d", s - 50, i, j } }'; }
> { echo "$(curve 1), $(curve 2)"; echo "x*($(curve 3)) + 1, $(curve 4)"; echo "y*($(curve 5)) + x^2 - 2, y*($(curve 6)) + x^3 - 2*x"; } > curves
> for options in '' '--real' '--digits 3'; do
>   polyroots --system --verify $options curves | jq -c .solutions > fast
>   polyroots --system --steps $options curves | jq -c .solutions | cmp - fast && jq length fast | xargs
> done
36 42 45
4 6 3
36 42 45
