"""Reads real programs' prints back. Each must be right or refused, and never different."""
import argparse
import importlib.util
import json
import re
import shutil
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from pathlib import Path
from random import Random, randrange

from libraries import LIBRARIES
from systems import SYSTEMS, run_4ti2, run_system
from values import MODULUS, draw

OUTCOMES = ("right", "by option", "refused", "MISREAD")


def command_for(value):
    """The results of these determine their input."""
    if not value.is_matrix:
        return ("sqfree",)
    return ("charpoly", "--var", "z", "--adjugate") if value.kind == "bivariate" else ("smith", "--transform")


@lru_cache(maxsize=None)
def run(command, data):
    done = subprocess.run(command, input=data, capture_output=True, timeout=120)
    return done.returncode, [json.loads(line) for line in done.stdout.splitlines()], done.stderr.decode()


def plain_text(value, ring=""):
    """The value as JSON. A print may name Q where the entries show only Z."""
    record = {"modulus": MODULUS} if value.kind == "residues" else {}
    if value.is_matrix:
        record["matrix"] = f"matrix(QQ, {value.nested()})" if ring == "Q" else value.rows
    else:
        record["polynomial"] = value.expression()
    return json.dumps(record).encode()


def is_right(value, results):
    if len(results) != 1 or "error" in results[0]:
        return False
    expected = run(command_for(value), plain_text(value, results[0]["ring"]))[1][0]
    fields = ("polynomial", "unit", "matrix", "left", "right", "modulus")
    return all(results[0].get(field) == expected.get(field) for field in fields)


def judge(value, data):
    """A print with two readings counts as right by option, if a note names the option that mends it."""
    status, results, notes = run(command_for(value), data)
    if status == 0 and is_right(value, results):
        return "right", notes
    for option in re.findall(r"(?:give|use) (--[a-z-]+(?: (?:4ti2|grid|triplets|i)\b)?)", notes):
        if is_right(value, run(command_for(value) + tuple(option.split()), data)[1]):
            return "by option", notes
    return "refused" if status == 1 and all("error" in result for result in results) else "MISREAD", notes


def prints_of(program, values):
    if program == "4ti2":
        return run_4ti2(values)
    if program in SYSTEMS:
        return run_system(SYSTEMS[program], values)
    printer, kinds = LIBRARIES[program]
    return [(value, mode, text) for value in values if value.kind in kinds for mode, text in printer(value).items()]


def is_installed(program):
    return {"macaulay2": shutil.which("M2"), "sage": importlib.util.find_spec("sage")}.get(program, True)


def keep(directory, program, mode, value, data):
    name = f"{'matrix' if value.is_matrix else 'polynomial'}-{value.kind}-{value.shape}"
    directory.mkdir(parents=True, exist_ok=True)
    (directory / f"{name}.json").write_bytes(plain_text(value) + b"\n")
    (directory / f"{name}.{program}-{mode}").write_bytes(data)


def main():
    programs = [*LIBRARIES, *SYSTEMS, "4ti2"]
    parser = argparse.ArgumentParser(prog="scripts/prints")
    parser.add_argument("--seed", type=int, default=randrange(10 ** 6))
    parser.add_argument("--keep", type=Path, help="write each print and its value there")
    parser.add_argument("--verbose", action="store_true", help="also list what was refused or needed an option")
    parser.add_argument("programs", nargs="*", metavar="PROGRAM", help=" ".join(programs))
    arguments = parser.parse_args()
    values = draw(Random(arguments.seed))
    total = Counter()
    print(f"{'seed ' + str(arguments.seed):12}" + "".join(f"{outcome:>11}" for outcome in OUTCOMES))
    for program in arguments.programs or filter(is_installed, programs):
        prints = [(value, mode, text if isinstance(text, bytes) else text.encode() + b"\n" * (not text.endswith("\n")))
                  for value, mode, text in prints_of(program, values)]
        with ThreadPoolExecutor() as pool:
            verdicts = list(pool.map(lambda item: judge(item[0], item[2]), prints))
        for (value, mode, data), (outcome, notes) in zip(prints, verdicts):
            if outcome == "MISREAD" or (arguments.verbose and outcome != "right"):
                last = notes.strip().split("\n")[-1]
                print(f"  {outcome}: {program}-{mode}, {command_for(value)[0]} {value.kind}-{value.shape}: {last}")
            if arguments.keep:
                keep(arguments.keep, program, mode, value, data)
        counts = Counter(outcome for outcome, _ in verdicts)
        total += counts
        print(f"{program:12}" + "".join(f"{counts[outcome]:11}" for outcome in OUTCOMES), flush=True)
    print(f"{'all':12}" + "".join(f"{total[outcome]:11}" for outcome in OUTCOMES))
    return total["MISREAD"] > 0 or total["right"] == 0


if __name__ == "__main__":
    sys.exit(main())
