#!/usr/bin/env python3
"""Times tiny-grammar against bison on the same grammars. Usage: lalr.py BIN_DIR

tiny-grammar does the whole of `analyze`: the sets, LL(1), LR(0), SLR(1) and LALR(1), and prints
them. Bison runs with -fsyntax-only, which builds the LALR(1) automaton and writes no parser.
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
    """An LALR(1) grammar shaped like a programming language, with `rules` nonterminals."""
    levels = 20
    kinds, spare = divmod(rules - levels - 3, 3)
    levels += spare
    lines = ["program : program statement | ;"]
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


def compare(tool: Path, path: Path) -> None:
    ours = [str(tool), "analyze", "--format=json", str(path)]
    theirs = ["bison", "-fsyntax-only", "-Wnone", "-Werror=conflicts-sr", "-Werror=conflicts-rr"]
    analysis = json.loads(subprocess.check_output(ours))
    if not analysis["lalr1"]:
        sys.exit(f"{path.name} should be LALR(1)")
    # Taking turns spreads any other load on the machine over both.
    times = [(cpu_seconds(ours), cpu_seconds([*theirs, str(path)])) for _ in range(RUNS)]
    tiny, bison = (statistics.median(column) for column in zip(*times))
    print(
        f"{len(analysis['nonterminals']):5} rules, {analysis['lr0_states']:5} states: "
        f"tiny-grammar {tiny * 1000:6.1f} ms, bison {bison * 1000:6.1f} ms, "
        f"ratio {tiny / bison:.2f}"
    )


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print(f"LALR(1) construction: median CPU time of {RUNS} runs; below 1 is ahead of bison")
    with tempfile.TemporaryDirectory() as folder:
        for rules in [200, 500, 1000]:
            path = Path(folder, f"rules{rules}.y")
            path.write_text(language(rules))
            compare(Path(sys.argv[1], "tiny-grammar").resolve(), path)


if __name__ == "__main__":
    main()
