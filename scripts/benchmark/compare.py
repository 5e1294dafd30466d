"""Times whole processes, reading and writing included, and prints one line for each row."""
import argparse
import importlib.util
import os
import random
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from decimal import Decimal, getcontext

import inputs
from programs import PEERS, Job, algpipe

PRIME, WORD = 8388593, 2**60 - 93
ROWS = [
    ("det", "det", "dense-1000"),
    ("det", "det", "wide-100"),
    ("det", "det", "hypercube-9"),
    ("det", f"det --mod {PRIME}", "residues-2000"),
    ("det", "det", "batch-100000"),
    ("det", "det", "dense-2"),
    ("det", "det", "quartics-40"),
    ("det", "det", "generic-8"),
    ("det", f"det --mod {WORD}", "words-1500"),
    ("det", "det --mod 2", "bits-4000"),
    ("det", "det", "mesh-100"),
    ("det", "det", "tridiagonal-100000"),
    ("surds", "det", "surds-100"),
    ("charpoly", "charpoly", "dense-400"),
    ("charpoly", f"charpoly --mod {PRIME}", "residues-2000"),
    ("charpoly", f"charpoly --mod {WORD}", "words-1500"),
    ("charpoly", "charpoly", "tridiagonal-2000"),
    ("charpoly", "charpoly", "scattered-1000"),
    ("inverse", "charpoly --inverse", "dense-150"),
    ("smith", "smith", "dense-400"),
    ("smith", "smith", "invariants-200"),
    ("smith", "smith", "hypercube-9"),
    ("smith", "smith", "scattered-2000"),
    ("smith", "smith", "chessboard-6-4"),
    ("smith", "smith", "chessboard-7-4"),
    ("smith", "smith", "chessboard-7-5"),
    ("rank", "smith --mod 42013", "matching-12-5"),
    ("rank", "smith --mod 42013", "chessboard-7-5"),
    ("pencil", "smith", "quadratics-30"),
    ("hermite", "smith --hermite", "oblong-200"),
    ("transform", "smith --transform", "dense-100"),
    ("transform", "smith --reduce", "oblong-200"),
    ("kernel", "smith --kernel", "oblong-200"),
    ("solve", "smith --solve --ring Q", "system-1000"),
    ("jordan", "jordan --transform", "blocks-100"),
    ("jordan", "jordan --method smith --transform", "blocks-30"),
    ("eigenvalues", "jordan --transform", "biquadratic-8"),
    ("eigenvalues", "jordan --transform", "parameters-5"),
    ("exp", "jordan --exp", "blocks-30"),
    ("resultant", "prs --resultant", "pair-1000"),
    ("eliminant", "prs --resultant", "curves-20"),
    ("cofactors", "prs --gcd --extended", "pair-200"),
    ("gcd", f"prs --gcd --mod {WORD}", "pair-100000"),
    ("sequence", "prs", "pair-200"),
    ("sqfree", "sqfree", "repeated-6000"),
    ("factor", f"sqfree --factor --mod {WORD}", "random-2000"),
    ("factor", "sqfree --factor --mod 2", "random-5000"),
    ("roots", "polyroots", "random-2000"),
    ("roots", "polyroots", "random-10000"),
    ("roots", "polyroots", "random-100000"),
    ("roots", "polyroots --digits 1000", "random-200"),
    ("roots", "polyroots", "mandelbrot-1023"),
    ("roots", "polyroots", "wilkinson-300"),
    ("roots", "polyroots", "mignotte-200"),
    ("real", "polyroots --real", "chebyshev-500"),
    ("real", "polyroots --real", "chebyshev-2000"),
    ("real", "polyroots --real", "fewnomial-100000"),
    ("system", "polyroots --system", "curves-20"),
    ("real-system", "polyroots --system --real", "curves-20"),
]
MIN_CAP = 5

Run = namedtuple("Run", "seconds mebibytes output")


def run_once(arguments, directory, cap):
    """None if it is stopped at the cap."""
    with open(f"{directory}/in") as source, open(f"{directory}/out", "w+") as sink:
        start = time.perf_counter()
        process = subprocess.Popen(["/usr/bin/time", "-f", "%M", *arguments], stdin=source, stdout=sink,
                                   stderr=subprocess.PIPE, text=True, start_new_session=True)
        try:
            errors = process.communicate(timeout=cap)[1]
        except (subprocess.TimeoutExpired, KeyboardInterrupt) as reason:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
            if isinstance(reason, KeyboardInterrupt):
                raise
            return None
        seconds = time.perf_counter() - start
        sink.seek(0)
        return Run(seconds, int(errors.split()[-1]) / 1024, sink.read() if process.returncode == 0 else "")


def measure(arguments, text, cap):
    """The best of five runs, or of as many as start within three seconds."""
    with tempfile.TemporaryDirectory() as directory:
        with open(f"{directory}/in", "w") as source:
            source.write(text)
        runs = []
        while len(runs) < 5 and sum(run.seconds for run in runs) < 3:
            if not (run := run_once(arguments, directory, cap)):
                break
            runs.append(run)
        return min(runs, default=None)


def same_roots(ours, theirs, digits):
    """Each of our roots is near one of theirs, to all but the last two digits."""
    def near(a, b):
        return abs(a[0] - b[0]) + abs(a[1] - b[1]) <= (abs(a[0]) + abs(a[1])) * Decimal(10)**(2 - digits)
    getcontext().prec = digits + 10
    ours, theirs = sorted(ours), sorted(theirs)
    return len(ours) == len(theirs) and all(
        any(near(root, other) for other in theirs[max(k - 4, 0):k + 5]) for k, root in enumerate(ours))


def is_installed(name, arguments):
    return importlib.util.find_spec("sympy") if name == "SymPy" else shutil.which(arguments[0])


def make_job(name, command, workload, seed):
    words = command.split()
    given = dict(zip(words, words[1:]))
    digits = int(given.get("--digits", 16)) if words[0] == "polyroots" else None
    return Job(name, words, inputs.make(workload, random.Random(seed)), given.get("--mod"), digits)


def compare(job, options):
    """Gives the row's text, and False if peers answered and none of them as we did."""
    arguments, text, read = algpipe(job, options.peers)
    ours = measure([*arguments, "-j2"], text, max(4 * options.cap, 60))
    if not ours or not ours.output:
        return "NO ANSWER", False
    answer, cells, verdicts, best, cap = read(ours.output), [], [], None, options.cap
    for name, peer in PEERS.items():
        if not (call := peer(job, options.peers)) or not is_installed(name, call[0]):
            continue
        run = measure(call[0], call[1], cap)
        if not run or not run.output:
            cells.append(f"{name} failed" if run else f"{name} >{cap:.0f}")
            continue
        remark = ", not compared"
        if call[2]:
            theirs = call[2](run.output)
            verdicts.append(same_roots(answer, theirs, job.digits) if job.digits else answer == theirs)
            remark = "" if verdicts[-1] else ", DIFFERENT"
        cells.append(f"{name} {run.seconds:.3g} ({run.mebibytes:.0f} MiB{remark})")
        best = min(best or run.seconds, run.seconds)
        # A peer that takes three times as long as another cannot change the ratio.
        cap = min(cap, max(3 * best, MIN_CAP))
    stopped = any(">" in cell for cell in cells)
    ratio = f"{best / ours.seconds:.1f}x" if best else f">{cap / ours.seconds:.0f}x" if stopped else "-"
    return f"{ours.seconds:7.3f} {ours.mebibytes:5.0f} {ratio:>7}  {', '.join(cells)}", any(verdicts) or not verdicts


def main():
    parser = argparse.ArgumentParser(prog="scripts/bench")
    parser.add_argument("peers", help=argparse.SUPPRESS)
    parser.add_argument("pattern", nargs="?", default="", help="a regular expression for the rows")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--cap", type=float, default=30, help="the seconds after which a peer is stopped")
    parser.add_argument("--input", help="another input for the rows, such as dense-2000")
    options = parser.parse_intermixed_args()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    os.environ.update(OMP_NUM_THREADS="2", OPENBLAS_NUM_THREADS="2")
    print(f"{'command and input':45} seconds   MiB   ratio  peers, in seconds", flush=True)
    agreed = True
    for name, command, workload in ROWS:
        if re.search(options.pattern, f"{command} {workload}"):
            workload = options.input or workload
            text, same = compare(make_job(name, command, workload, options.seed), options)
            print(f"{command + ' ' + workload:45} {text}", flush=True)
            agreed &= same
    if re.search(options.pattern, "kernel"):
        subprocess.run([f"{options.peers}/peak"], check=True)
    sys.exit(None if agreed else "scripts/bench: some answers differ or are missing")


if __name__ == "__main__":
    main()
