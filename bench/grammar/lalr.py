#!/usr/bin/env python3
"""Times tiny-grammar against bison on the same grammars. Usage: lalr.py BIN_DIR

Bison runs with -fsyntax-only, which builds the LALR(1) automaton and writes no parser. The like for
tiny-grammar is to parse the empty input with --method=lalr1. The whole of `analyze` is timed too.
"""

import json
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = 7


def language(rules: int) -> str:
    """An LALR(1) grammar that is not SLR(1), shaped like a language of `rules` nonterminals."""
    levels = 20
    kinds, spare = divmod(rules - levels - 5, 3)
    levels += spare
    lines = ["program : program statement | ;"]
    lines += ["statement : place '=' value ';' | value ';' ;"]
    lines += ["place : '*' value | ID ;", "value : place ;"]
    lines.append("statement : " + " | ".join(f"s{at}" for at in range(kinds)) + " ;")
    for at in range(kinds):
        lines.append(f"s{at} : K{at} list{at} tail{at} ';' ;")
        lines.append(f"list{at} : e0 | list{at} ',' e0 ;")
        lines.append(f"tail{at} : | '{{' program '}}' | ':' ID ;")
    lines += [f"e{at} : e{at} OP{at} e{at + 1} | e{at + 1} ;" for at in range(levels)]
    lines.append(f"e{levels} : ID | '(' e0 ')' | ID '(' e0 ')' ;")
    tokens = ["ID"] + [f"K{at}" for at in range(kinds)] + [f"OP{at}" for at in range(levels)]
    return f"%token {' '.join(tokens)}\n%%\n" + "\n".join(lines) + "\n"


def cpu_seconds(command: list[str]) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compare(tool: str, path: str) -> None:
    analyze = [tool, "analyze", "--format=json", path]
    construct = [tool, "parse", "--method=lalr1", "--input=", path]
    bison = ["bison", "-fsyntax-only", "-Werror=conflicts-sr", "-Werror=conflicts-rr", path]
    analysis = json.loads(subprocess.check_output(analyze))
    # Taking turns spreads any other load on the machine over all three.
    times = [[cpu_seconds(command) for command in (bison, construct, analyze)] for _ in range(RUNS)]
    theirs, table, whole = (1000 * statistics.median(column) for column in zip(*times))
    print(
        f"{len(analysis['nonterminals']):5} rules, {analysis['lr0_states']:5} states: "
        f"bison {theirs:4.0f} ms; LALR(1) {table:4.0f} ms, ratio {table / theirs:.2f}; "
        f"analyze {whole:4.0f} ms, ratio {whole / theirs:.2f}"
    )


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(f"LALR(1) construction: median CPU time of {RUNS} runs; below 1 is ahead of bison")
    with tempfile.TemporaryDirectory() as folder:
        for rules in [200, 500, 1000]:
            path = Path(folder, f"rules{rules}.y")
            path.write_text(language(rules))
            compare(str(Path(sys.argv[1], "tiny-grammar").resolve()), str(path))


if __name__ == "__main__":
    main()
