"""Checks LALR(1) and LR(1) verdicts and state counts against bison, on seeded random grammars."""

import json
import random
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path


def random_body(dice: random.Random, heads: str) -> list[str]:
    return [
        dice.choice(heads) if dice.random() < 0.35 else f"'{dice.choice('abcd')}'"
        for _ in range(dice.randrange(4))
    ]


def random_grammar(dice: random.Random) -> str:
    """Each rule is used by the one before it and ends somewhere, so bison drops none."""
    heads = "SABC"[: dice.randint(2, 4)]
    text = "%%\n"
    for at, head in enumerate(heads):
        later = heads[at + 1:]
        bodies = [random_body(dice, heads) for _ in range(dice.randrange(3))]
        bodies.append([f"'{dice.choice('abcd')}'"] * dice.randrange(2) + list(later[:1]))
        text += f"{head} : {' | '.join(' '.join(body) for body in bodies)} ;\n"
    return text


def crossed_grammar(dice: random.Random) -> str:
    """Two rules with one body, in random contexts: where LALR(1) and LR(1) part ways."""
    uses = [
        f"'{before}' {head} '{after}'"
        for before in "ab"
        for head, after in zip("AB", dice.sample("xyz", 2))
    ]
    return f"%%\nS : {' | '.join(uses)} ;\nA : 'c' ;\nB : 'c' ;\n"


def by_bison(path: Path, method: str) -> tuple[bool, int]:
    kind = "lalr" if method == "lalr1" else "canonical-lr"
    report = path.with_suffix(".output")
    options = [f"-Dlr.type={kind}", "-Dlr.keep-unreachable-state", "-Wnone"]
    command = ["bison", *options, "--report=state", "-o", str(path.with_suffix(".c")), str(path)]
    subprocess.run(command, check=True)
    text = report.read_text()
    # Bison has one more state, for shifting the end of the input.
    return "conflicts:" not in text, len(re.findall(r"^State \d+$", text, re.MULTILINE)) - 1


def by_tiny(path: Path, method: str) -> tuple[bool, int]:
    command = ["tiny-grammar", "table", f"--method={method}", "--format=json", str(path)]
    table = json.loads(subprocess.check_output(command))
    return not table["conflicts"], len(table["states"])


def main(path: Path, count: int) -> int:
    seen: Counter[tuple[bool, ...]] = Counter()
    for seed in range(count):
        dice = random.Random(seed)
        path.write_text(crossed_grammar(dice) if seed % 5 == 0 else random_grammar(dice))
        command = ["tiny-grammar", "analyze", "--format=json", str(path)]
        analysis = json.loads(subprocess.check_output(command))
        for method in ["lalr1", "lr1"]:
            theirs, ours = by_bison(path, method), by_tiny(path, method)
            if theirs != ours or analysis[method] != theirs[0]:
                print(f"{method}: bison says {theirs}, and we {ours}, of\n{path.read_text()}")
                return 1
        seen[analysis["lalr1"], analysis["lr1"]] += 1
    print(f"(LALR(1), LR(1)): {dict(seen)}")
    return int(len(seen) != 3)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), int(sys.argv[2])))
