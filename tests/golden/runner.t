## --update fills in a transcript, but fails on a frozen one that differs, and leaves it as it is
$ printf '%s\n' '$ echo new' old | tee one.t > one.frozen
> "$source/tests/run" "$build" --update one.t one.frozen | grep -E '^FAIL|passed'; tail -qn 1 one.t one.frozen
FAIL one.frozen
1 passed, 1 failed
new
old
