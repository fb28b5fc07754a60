"""Timing commands against each other, and printing the results."""
import json
import os
import shlex
import subprocess
from pathlib import Path
from typing import Iterable, Sequence

Command = Sequence[object]


def output_of(command: Command, folder: Path, stdin: bytes = b"") -> bytes:
    words = [str(word) for word in command]
    result = subprocess.run(words, cwd=folder, input=stdin, capture_output=True)
    if result.returncode != 0:
        messages = (result.stdout + result.stderr).decode(errors="replace")
        raise SystemExit(f"{shlex.join(words)} failed:\n{messages[-2000:]}")
    return result.stdout


def require_agreement(what: str, outputs: Iterable[bytes]) -> None:
    if len(set(outputs)) != 1:
        raise SystemExit(f"the twins of {what} print different results")


def seconds(commands: Sequence[Command], folder: Path, rounds: int, stdin: str = "",
            may_fail: bool = False) -> list[float]:
    """The best time of each command. They take turns, so that all meet the same machine."""
    lines = [shlex.join(str(word) for word in command) for command in commands]
    # Only a shell can redirect; hyperfine subtracts the time that it takes to start.
    lines = [f"{line} < {stdin}" for line in lines] if stdin else ["--shell=none", *lines]
    lines += ["--ignore-failure"] if may_fail else []
    best = [float("inf")] * len(commands)
    for _ in range(rounds):
        output_of(["hyperfine", "--runs=1", "--export-json=times.json", *lines], folder)
        results = json.loads((folder / "times.json").read_text())["results"]
        best = [min(time, result["min"]) for time, result in zip(best, results)]
    return best


def peak_bytes(command: Command, folder: Path) -> int:
    output_of(["time", "--format=%M", "--output=peak.txt", *command], folder)
    return 1024 * int((folder / "peak.txt").read_text())


def machine() -> str:
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    names = [line.split(":")[1].strip() for line in lines if line.startswith("model name")]
    return f"{names[0] if names else os.uname().machine}, {os.cpu_count()} cores"


def print_heading(*columns: str) -> None:
    print()
    print_row(*columns)
    print_row("---", *["---:"] * (len(columns) - 1))


def print_row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def ms(time: float) -> str:
    return f"{1000 * time:,.0f} ms"
