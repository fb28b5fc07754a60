"""How fast the generated code is, against twins of the kernels in C and Pascal."""
import statistics
from pathlib import Path

from measure import (
    Command, ms, output_of, print_heading, print_row, require_agreement, seconds,
)

KERNELS = Path(__file__).resolve().parent / "kernels"

# Sizes come as input, so that no compiler can work the result out beforehand.
INPUTS = {
    "recursion": "39",
    "sieve": "60",
    "matrix": "30",
    "stencil": "15000",
    "sort": "2000000",
    "subsequence": "2000 25",
    "nbody": "2500000",
    "trees": "16 80",
    "strings": "3000000",
    "nested": "12",
    "collatz": "1000000",
    "numbers": "1000000\n" + "".join(f"{n * 7919 % 100003 - 50000} {n % 9973 / 8}\n"
                                     for n in range(1_000_000)),
}


def builds(tinyc: Path, kernel: Path) -> dict[str, Command]:
    return {
        "clang": ["clang-19", "-O2", "-w", f"{kernel}.c", "-lm", "-o", "clang"],
        "tiny": [tinyc, "-O2", f"{kernel}.tiny", "-o", "tiny"],
        "unchecked": [tinyc, "-O2", "--no-checks", f"{kernel}.tiny", "-o", "unchecked"],
        "gcc": ["gcc", "-O2", "-w", f"{kernel}.c", "-lm", "-o", "gcc"],
        "fpc": ["fpc", "-O2", f"{kernel}.pas", "-FE.", "-ofpc"],
    }


def run(tinyc: Path, folder: Path) -> None:
    print_heading("Kernel", "clang", "Tiny", "Tiny `--no-checks`", "gcc", "fpc")
    table = []
    for name, text in INPUTS.items():
        commands = builds(tinyc, KERNELS / name)
        for command in commands.values():
            output_of(command, folder)
        programs = [[f"./{program}"] for program in commands]
        require_agreement(name, (output_of(program, folder, text.encode()) for program in programs))
        (folder / "input").write_text(text)
        clang, *others = seconds(programs, folder, 5, stdin="input")
        table.append([time / clang for time in others])
        print_row(name, ms(clang), *(f"{ratio:.2f}" for ratio in table[-1]))
    means = (statistics.geometric_mean(column) for column in zip(*table))
    print_row("geometric mean", "", *(f"{mean:.2f}" for mean in means))
