## The build refuses flags that change floating-point results, in the script or else in the header
$ cat > try <<'END'
> for flags in "${@:2}"; do
>   command="$1 -std=c11 -ffp-contract=off $flags"
>   if { "$source/scripts/check-arithmetic" $command &&
>        $command -I"$build" -fsyntax-only -x c "$source/libcore/kernel/kernel.h"; } 2>log
>   then echo "accepted: $flags"
>   else grep -q 'algpipe needs IEEE 754 arithmetic' log && echo "refused: $flags"; fi
> done
> END
> cat > flags <<'END'
> -O3 -fno-math-errno -fno-trapping-math
> -ffp-contract=fast -ffp-contract=off
> -Ofast
> -ffast-math
> -funsafe-math-optimizations
> -fassociative-math -fno-signed-zeros -fno-trapping-math
> -freciprocal-math
> -ffinite-math-only
> -ffp-contract=fast
> -std=gnu11 -ffp-contract=fast
> END
$ xargs -d '\n' bash try gcc < flags
accepted: -O3 -fno-math-errno -fno-trapping-math
accepted: -ffp-contract=fast -ffp-contract=off
refused: -Ofast
refused: -ffast-math
refused: -funsafe-math-optimizations
refused: -fassociative-math -fno-signed-zeros -fno-trapping-math
refused: -freciprocal-math
refused: -ffinite-math-only
refused: -ffp-contract=fast
refused: -std=gnu11 -ffp-contract=fast
$ xargs -d '\n' bash try clang < flags; bash try clang -fno-honor-nans -ffp-contract=on -ffp-model=fast
accepted: -O3 -fno-math-errno -fno-trapping-math
accepted: -ffp-contract=fast -ffp-contract=off
refused: -Ofast
refused: -ffast-math
refused: -funsafe-math-optimizations
refused: -fassociative-math -fno-signed-zeros -fno-trapping-math
refused: -freciprocal-math
refused: -ffinite-math-only
refused: -ffp-contract=fast
refused: -std=gnu11 -ffp-contract=fast
refused: -fno-honor-nans
refused: -ffp-contract=on
refused: -ffp-model=fast

## x87 arithmetic, and constants in single precision
$ bash try x86_64-linux-gnu-gcc -mfpmath=387 -mfpmath=both -mfpmath=sse -fsingle-precision-constant
refused: -mfpmath=387
refused: -mfpmath=both
accepted: -mfpmath=sse
refused: -fsingle-precision-constant
$ bash try clang '--target=i686-linux-gnu -ffreestanding -mno-sse'
refused: --target=i686-linux-gnu -ffreestanding -mno-sse

## make checks before it compiles, and the linker's flags too, which can flush small numbers to zero
$ for flags in CFLAGS=-ffp-contract=fast LDFLAGS=-ffast-math; do
>   MAKEFLAGS= make -s -C "$build" "$flags" 2>&1 | grep ^algpipe
> done; true
algpipe needs IEEE 754 arithmetic, which these flags give up: end them with -ffp-contract=off
algpipe needs IEEE 754 arithmetic, which these flags give up: drop -Ofast, -ffast-math and -funsafe-math-optimizations
