## Nothing is ignored
$ det --minimal
det: there is no option '--minimal'; see det --help
[2]
$ det --ascending -e '[1]'
det: --ascending does not apply to this tool; see det --help
[2]
$ det --mod 1 -e '[1]'
det: --mod needs an integer of at least 2, not '1'; see det --help
[2]
$ det --method newton -e '[1]'
det: --method cannot be 'newton'; it is one of: auto modular gauss bareiss chio laplace faddeev; see det --help
[2]
$ det --format svg -e '[1]'
det: --format cannot be 'svg'; it is one of: json text latex html; see det --help
[2]
$ polyroots --basis legendre -e x
polyroots: --basis applies only with --condition; see polyroots --help
[2]
$ polyroots --mod 7 --real -e x
polyroots: --real cannot be used with --mod; see polyroots --help
[2]
$ jordan --size 3
jordan: --size applies only with --generate; see jordan --help
[2]
$ prs --version | sed 's/[0-9.]*$/N/;q'
prs (algpipe) N

## The option tables, the help and the pages name the same options
$ options() { grep -o -- '--[a-z][a-z-]*' | sort -u; }
> for tool in det charpoly prs sqfree smith jordan polyroots; do
>   $tool --completion bash | grep 'word == -' | options > table
>   $tool --help | grep -o '^  \(-., \)\?--[a-z-]*' | options | diff table -
>   sed -n '/^\.TP/{n;s/\\-/-/g;p;}' "$manual/$tool.1" | options > own
>   sed -n '/^\.TP/{n;s/\\-/-/g;p;}' "$manual/algpipe.7" | options | grep -Fxf table | sort -u - own | diff table -
>   grep -c -e --verify -e --adjoin table
> done
2
2
2
2
2
2
2

## The examples in the help run
$ for tool in det charpoly prs sqfree smith jordan polyroots; do $tool --help | sed -n '/^Examples/,/^$/s/^  //p'; done > examples
> bash -e examples | grep -c '"tool"'
22

## Completions
$ eval "$(det --completion bash)"; COMP_WORDS=(det --method b) COMP_CWORD=2; _algpipe_det; echo "${COMPREPLY[@]}"
bareiss
$ eval "$(smith --completion bash)"; COMP_WORDS=(smith --he) COMP_CWORD=1; _algpipe_smith; echo "${COMPREPLY[@]}"
--hermite --header --help
$ { echo '_arguments() { print -l -- "$@"; }'; jordan --completion zsh; } | zsh -f | grep -e --form=
*--form=[the canonical form]:FORM:(jordan frobenius primary real)
