"""usage: check_diagnostics.py DEF PAGE SCRATCH

Each diagnostic must have a section, whose wrong example draws it and whose right one draws nothing.
"""
import re
import subprocess
import sys
from pathlib import Path

table, page, scratch = map(Path, sys.argv[1:])
declared = re.findall(r'^(?:ERROR|WARNING)\(\w+, "([a-z-]+)"', table.read_text(), re.M)
sections = dict(re.findall(r"^### (\S+)\n(.*?)(?=^##|\Z)", page.read_text(), re.M | re.S))
assert sorted(declared) == sorted(sections), set(declared) ^ set(sections)


def drawn(language, options, code):
    if language == "tiny":
        (scratch / "p.tiny").write_text(code)
        code = f"tinyc --check {options} p.tiny"
    result = subprocess.run(code, shell=True, cwd=scratch, capture_output=True, text=True)
    ids = re.findall(r": (?:error|warning): .* \[([a-z-]+)\]$", result.stderr, re.M)
    return ids or result.returncode, result.stderr


scratch.mkdir(exist_ok=True)
failures = 0
for name, text in sections.items():
    wrong, right = re.findall(r"^```(\w+)([^\n]*)\n(.*?)^```", text, re.M | re.S)
    for example, wanted in (wrong, [name]), (right, 0):
        found, messages = drawn(*example)
        if found != wanted:
            print(f"{name}: wanted {wanted}, found {found}\n{messages}")
            failures += 1
sys.exit(failures > 0)
