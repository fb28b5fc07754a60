"""Compares the analysis of each NAME.txt in a folder with NAME.json."""

import json
import subprocess
import sys
from pathlib import Path


def unordered(value: object) -> object:
    if isinstance(value, dict):
        return {key: unordered(item) for key, item in value.items()}
    return sorted(value) if isinstance(value, list) else value


def main(folder: Path) -> int:
    cases = sorted(folder.glob("*.txt"))
    faults = 0
    for case in cases:
        command = ["tiny-grammar", "analyze", "--format=json", str(case)]
        analysis = json.loads(subprocess.check_output(command))
        for key, wanted in json.loads(case.with_suffix(".json").read_bytes()).items():
            if unordered(analysis[key]) != unordered(wanted):
                print(f"{case.name}: {key} is {analysis[key]}, but should be {wanted}")
                faults += 1
    return int(faults > 0 or not cases)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
