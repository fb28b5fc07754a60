"""Whether long inputs take linear time: each is compiled at one size and at ten times that."""
import random
from pathlib import Path
from typing import Callable

from measure import ms, print_heading, print_row, seconds


def repeat(template: str, count: int, separator: str = "") -> str:
    return separator.join(template.format(n=n) for n in range(count))


def ifs(count: int) -> str:
    return "read x;\n" + repeat("if x mod 7 < {n} then y := y + x * {n} end;\n", count) + "write y"


def junk(count: int) -> str:
    words = "if then end ( ) ; := x 1 + , begin var : while do [ . 'a' @ \n".split(" ")
    return " ".join(random.Random(1).choices(words, k=count))


# The work, its smaller size, tinyc's options, and the source for a size.
CASES: list[tuple[str, int, str, Callable[[int], str]]] = [
    ("`if` statements", 500, "-O0", ifs),
    ("`if` statements", 5_000, "-O0", ifs),
    ("`if` statements", 500, "-O2", ifs),
    ("`if` statements", 5_000, "-O2", ifs),
    ("`if` statements in a loop", 5_000, "-O2", lambda n: f"for i := 1 to 9 do {ifs(n)} end"),
    ("terms of a sum", 10_000, "-O0", lambda n: "read x; write " + repeat("x", n, " + ")),
    ("terms of a sum", 10_000, "-O2", lambda n: "read x; write " + repeat("x", n, " + ")),
    ("`elsif` branches", 10_000, "-O2",
     lambda n: "read x; if " + repeat("x = {n} then y := {n}\n", n, "elsif ") + "end; write y"),
    ("`case` labels", 10_000, "-O2",
     lambda n: "read x; case x of " + repeat("| {n}: y := {n}\n", n) + "end; write y"),
    ("`case` ranges in a routine", 10_000, "-O2",
     lambda n: "procedure p(x: integer); begin case x of "
     + repeat("| {n}000..{n}900: write {n}\n", n) + "end end; begin p(7) end."),
    ("declarations", 10_000, "-O2 -w", lambda n: repeat("var v{n}: real;\n", n) + "begin end."),
    ("statements on one line", 8_000, "-O0", lambda n: repeat("x := x + {n};", n)),
    ("tokens of junk", 30_000, "--check", junk),
    ("unknown names", 5_000, "--check --max-errors=0",
     lambda n: repeat("var name{n}: real;\n", n) + f"begin {repeat('write nmae{n}x;', n)} end."),
    ("missing `;`", 10_000, "--check --max-errors=0", lambda n: repeat("x := {n}\n", n)),
]


def run(tinyc: Path, folder: Path) -> None:
    print_heading("Input", "Options", "Size", "Time", "At 10x the size", "Ratio")
    for work, size, options, source in CASES:
        (folder / "small.tiny").write_text(source(size))
        (folder / "large.tiny").write_text(source(10 * size))
        commands = [[tinyc, *options.split(), name] for name in ["small.tiny", "large.tiny"]]
        small, large = seconds(commands, folder, 5, may_fail="--check" in options)
        print_row(work, f"`{options}`", f"{size:,}", ms(small), ms(large), f"{large / small:.1f}")
