"""Runs each `$ command` of a page's console blocks, and compares its output with what is shown."""

import re
import subprocess
import sys
from pathlib import Path


def matches(shown: str, output: str) -> bool:
    pattern = "(?:.*\n)*?".join(re.escape(part) for part in shown.split("[...]\n"))
    return re.fullmatch(pattern, output) is not None


def main(page: Path, root: Path) -> int:
    blocks = re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
    examples = re.split(r"^\$ ", "".join(blocks), flags=re.MULTILINE)[1:]
    faults = 0
    for example in examples:
        command, shown = example.split("\n", 1)
        output = subprocess.run(command, shell=True, cwd=root, capture_output=True).stdout.decode()
        if not matches(shown, output):
            print(f"$ {command}\n{output}")
            faults += 1
    return int(faults > 0 or not examples)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
