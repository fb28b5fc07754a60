"""usage: keywords.py ROOT   Compares the words in the editors' files with the compiler's."""
import json
import pathlib
import re
import sys

root = pathlib.Path(sys.argv[1])
vim = (root / "tools/editors/vim/syntax/tiny.vim").read_text()
textmate = json.loads((root / "tools/editors/vscode/tiny.tmLanguage.json").read_text())
keywords = re.findall(r'"([a-z]+)"', (root / "parser/tiny.ebnf").read_text())
builtins = re.findall(r'"([a-z]+)"', (root / "ast/builtins.def").read_text())


def in_vim(group):
    return " ".join(re.findall(rf"^syntax keyword {group}\w* (.*)", vim, re.M)).split()


def in_textmate(scope):
    rules = [rule["match"] for rule in textmate["patterns"] if rule["name"].startswith(scope)]
    return "|".join(re.findall(r"\\b\(([a-z|]+)\)\\b", " ".join(rules))).split("|")


for what, found, wanted in [
    ("Vim's keywords", in_vim("tinyKeyword"), keywords),
    ("Vim's predeclared routines", in_vim("tinyBuiltin"), builtins),
    ("VS Code's keywords", in_textmate("keyword."), keywords),
]:
    if differing := set(found) ^ set(wanted):
        sys.exit(f"{what} are out of step: {' '.join(sorted(differing))}")
