## The slow record here would take many minutes
$ echo '{"id":"slow","polynomial":"x^600000 - x - 1"}' > slow
$ { echo x; cat slow; echo 'x - 1'; } | polyroots -j1 --timeout 2 | jq -c '[.id, .error.code, .degree]'
polyroots: stdin:2:1: no answer within 2 seconds; raise --timeout
[null,null,1]
["slow","timeout",null]
[null,null,1]
[1]
$ { echo x; cat slow; echo 'x - 1'; } | polyroots --max-memory 20M 2>/dev/null | jq -c '[.id, .error.code, .degree]'
[null,null,1]
["slow","limit",null]
[null,null,1]
[1]

## A crash ends one record
$ cat > worker <<'END'
> until pgrep -P "$1" >/dev/null; do sleep 0.05; done
> pgrep -P "$1"
> END
$ echo 'x - 1' | polyroots -j1 slow - > out 2>/dev/null &
> kill -ABRT $(sh worker $!); wait $!; echo $?; jq -c '[.error.code, .degree]' out
1
["internal",null]
[null,1]

## The death of an idle worker is told, and costs nothing, whether a record follows or not
$ for more in true false; do
>   coproc { exec det -j1 --format text; }
>   ask() { echo "[[$1]]" >&"${COPROC[1]}"; head -n 1 <&"${COPROC[0]}"; }
>   ask 2; idle=$(sh worker $!); kill -KILL "$idle"
>   while ps -o stat= -p "$idle" | grep -qv 'Z[^l]*$'; do sleep 0.05; done
>   $more && ask 3
>   exec {COPROC[1]}>&-; wait $!; echo "status $?"
> done
det: an idle worker ended with signal 9; no record was lost
det: an idle worker ended with signal 9; no record was lost
2
3
status 0
2
status 0

## ulimit -t ends a record that uses all the time, and none that comes when a worker's time is up
$ { echo x; cat slow; echo 'x - 1'; } | (ulimit -t 2; exec polyroots -j1) | jq -c '[.id, .error.code, .degree]'
polyroots: stdin:2:1: the limit on processor time was reached; see ulimit -t
[null,null,1]
["slow","timeout",null]
[null,null,1]
[1]
$ coproc { ulimit -t 2; exec polyroots -j1 --digits 300; }
> ask() { echo 'x^40 - x - 1' >&"${COPROC[1]}"; head -n 1 <&"${COPROC[0]}" >> answers; }
> ask; first=$(sh worker $!)
> while kill -0 "$first" 2>/dev/null; do ask; done
> exec {COPROC[1]}>&-; wait $!; echo $?; uniq answers | jq .degree
0
40

## No worker outlives the tool
$ set -m; for signal in TERM INT KILL; do
>   polyroots -j1 slow & worker=$(sh worker $!); kill -$signal $!; wait $!; echo $?
>   while ps -o stat= -p "$worker" | grep -qv Z; do sleep 0.05; done
> done 2>/dev/null
143
130
137

## Each answer comes before the next question, and also when a slow record follows it
$ coproc det --format text
> for n in 2 3; do echo "[[$n,1],[1,$n]]" >&"${COPROC[1]}"; read -r answer <&"${COPROC[0]}"; echo "$answer"; done
> exec {COPROC[1]}>&-; wait
3
8
$ { yes x | head -n 2000; cat slow slow; } > mixed; polyroots -j1 mixed | head -n 2000 | wc -l; true
2000

## Order and bytes do not depend on the processors, the kernel or GNU parallel
$ jq -nc 'range(3000) as $k | {id: $k, matrix: [range($k % 5) as $i | [range($k % 5) | (. * $k + $i * $i) % 19]]}' > batch
$ { for j in 1 2 5; do charpoly -j$j batch | cksum; done
>   ALGPIPE_KERNEL=portable charpoly batch | cksum
>   parallel --pipe --keep-order --block 20k charpoly -j1 < batch | cksum; } | uniq -c
      5 582827924 377743
$ for kernel in '' portable; do ALGPIPE_KERNEL=$kernel polyroots -e '(x + 2)^70 + x^150 - 1' --isolate | cksum; done | uniq -c
      2 4041796825 36043

## The manual's recipe for Slurm, with fewer records than parts
$ printf '[[2]]\n[[3]]\n' > batch.jsonl; det batch.jsonl > results.jsonl
> sed -n '/^\$ split/,/^\$ cat/s/^[$>] //p' "$manual/algpipe.7" | sed -e 's/\\-/-/g' -e "s/\\\\(aq/'/g" | bash -e
> find part? -empty | wc -l
same
2

## A cgroup's quota, or that of one above it, bounds the workers unless -j is given
$ cat > count-workers <<'END'
> { echo x; cat slow slow; } > three
> coproc { ALGPIPE_FSROOT=$PWD/root exec polyroots "$@" three; }
> read -r <&"${COPROC[0]}"; pgrep -c -P $!; kill $!; wait
> END
$ mkdir -p root/proc/self root/sys/fs/cgroup/{,cpu/}outer/inner; echo 0::/outer/inner > root/proc/self/cgroup
> echo 'max 100000' > root/sys/fs/cgroup/outer/inner/cpu.max
> echo '50000 100000' > root/sys/fs/cgroup/outer/cpu.max; bash count-workers; bash count-workers -j3
> echo '30000 20000' > root/sys/fs/cgroup/outer/cpu.max; echo $(($(bash count-workers) == ($(nproc) > 1 ? 2 : 1)))
1
3
1
$ printf '%s\n' 3:cpuset:/ 2:cpuacct,cpu:/outer/inner > root/proc/self/cgroup
> (cd root/sys/fs/cgroup/cpu/outer; echo -1 > inner/cpu.cfs_quota_us; echo 200000 | tee cpu.cfs_{quota,period}_us >/dev/null)
> bash count-workers
1

## Its memory bounds a record
$ echo 0::/outer/inner > root/proc/self/cgroup; echo 25000000 > root/sys/fs/cgroup/outer/memory.max
> ALGPIPE_FSROOT=$PWD/root polyroots slow 2>/dev/null | jq -r .error.code
limit
[1]

## Memory is flat
$ ulimit -v 200000; yes "{\"id\":\"$(printf '%01000d' 0)\",\"matrix\":[[1,2],[3,4]]}" | head -n 300000 | det -j2 | uniq | wc -l; true
1

## A full disk is an error, and a closed pipe is quiet
$ det -e '[1]' > /dev/full
det: cannot write the output: No space left on device
[2]
$ yes '[[2]]' | det --format text | head -n 1; true
2

## So is a closed socket, without waiting for the record in hand
$ perl -MSocket -e 'socketpair(my $near, my $far, AF_UNIX, SOCK_STREAM, 0) or die; close $far;
>   open(STDOUT, ">&", $near) or die; exec @ARGV' polyroots -j1 slow; echo $?
141

## With few descriptors there are fewer workers, and with too few a message
$ ulimit -n 256; echo '[[1]]' | det -j255 --format text
1
$ ulimit -n 32; charpoly -j255 batch | cksum
582827924 377743
$ (exec 3>&- 4>&-; ulimit -n 5; exec det -e '[1]')
det: cannot start a worker process: Too many open files
[2]

## At a terminal
$ script -qec det /dev/null </dev/null | head -n 1 | tr -d '\r'; true
det: waiting for input; end it with Ctrl-D, or see det --help
$ script -qec "polyroots -j1 --timeout 3 slow" /dev/null | grep -c 'working on record 1'; true
1
