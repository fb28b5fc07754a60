#!/usr/bin/env python3
"""Compares tinyc with an independent evaluator on random programs, one for each seed."""
import argparse
import os
import shutil
import sys
import tempfile
from pathlib import Path
from random import Random

from generator import generate
from printer import Listing
from runner import Behaviour, Case, mismatches

PROGRESS_INTERVAL = 100


def make_case(seed):
    program, outcome = generate(seed)
    listing = Listing(program, Random(seed))
    fault_line = listing.line_of[outcome.site] if outcome.fault else None
    wanted = {"--std=classic": program.form == "classic", "--no-checks": not program.checks,
              "-g": program.debug_info}
    options = [option for option, is_wanted in wanted.items() if is_wanted]
    text = listing.text + f"{{ options: {' '.join(options)} }}\n" * bool(options)
    return Case(text.encode(), options, program.input,
                Behaviour(outcome.output, outcome.status, fault_line))


def show(seed):
    text, _, input, expected = make_case(seed)
    sys.stdout.buffer.write(text)
    print(f"// input: {input}\n// output: {expected.output}")
    print(f"// status: {expected.status}, fault line: {expected.fault_line}")


def passes(seed, tinyc, scratch, failures):
    case = make_case(seed)
    found = mismatches(tinyc, case, scratch)
    report = "".join(f"seed {seed}: {mismatch}\n" for mismatch in found)
    if report:
        print(report, end="", flush=True)
        failures.mkdir(parents=True, exist_ok=True)
        files = {"tiny": case.text, "in": case.input, "out": case.expected.output,
                 "txt": report.encode()}
        for extension, content in files.items():
            (failures / f"{seed}.{extension}").write_bytes(content)
    return not report


def compare(seeds, tinyc, failures):
    failed = 0
    with tempfile.TemporaryDirectory() as scratch:
        for done, seed in enumerate(seeds, 1):
            failed += not passes(seed, tinyc, Path(scratch), failures)
            if done % PROGRESS_INTERVAL == 0 and done < len(seeds):
                print(f"{done} of {len(seeds)} run, {failed} failed so far", flush=True)
    if failed:
        print(f"The failing programs are in {failures}")
    print(f"{len(seeds) - failed} passed, {failed} failed")
    return 1 if failed else 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tinyc", metavar="PATH", default=os.environ.get("TINYC"),
                        help="the compiler to test (default: $TINYC)")
    parser.add_argument("--first", metavar="SEED", type=int, default=1, help="default: 1")
    parser.add_argument("--count", metavar="N", type=int, default=100, help="default: 100")
    parser.add_argument("--failures", metavar="FOLDER", type=Path, default="build/random-failures",
                        help="where to keep failing programs (default: %(default)s)")
    parser.add_argument("--show", metavar="SEED", type=int,
                        help="only print one program, its input and what it must do")
    options = parser.parse_args()
    if options.show is not None:
        return show(options.show)
    if not options.tinyc or not shutil.which(options.tinyc):
        parser.error("name an executable compiler with --tinyc or $TINYC")
    if options.count < 1:
        parser.error("--count must be at least 1")
    seeds = range(options.first, options.first + options.count)
    return compare(seeds, options.tinyc, options.failures)


if __name__ == "__main__":
    sys.exit(main())
