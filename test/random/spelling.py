"""Writes a line's tokens in other ways that mean the same."""
import re

TOKEN = re.compile(r'''"(?:[^"]|"")*"|\d+(?:\.\d+)?(?:e[-+]?\d+)?|\w+|:=|<[=>]|>=|\*\*|\.\.|\S''')
IN_ANY_CASE = set("""and array begin break case const div do downto else elsif end external for
    function if mod not of or procedure program put read record repeat return then to type until var
    while write integer real boolean char string true false nil maxint abs chr ord length new
    dispose""".split())
CLASSIC_GAPS = ["\t", "  ", "{}", " { (* // ' } "]
GAPS = [*CLASSIC_GAPS, " (* { *) ", " /* \" } */ ", "\u00a0"]
# A token may touch any of these without the two being read as one.
SEPARATE = {",", ";", "[", "]", "^", "|", "+", "-"}


def respelled_token(token, random):
    if token in IN_ANY_CASE:
        return random.choice([token.upper(), token.title()])
    if token.startswith('"'):
        return "'" + token[1:-1].replace('""', '"').replace("'", "''") + "'"
    if token[0].isdigit():
        return "0" + token if token.isdigit() else token.upper() if "e" in token else token + "e0"
    return token


def respelled(line, random, is_classic):
    text, before = "", None
    for token in TOKEN.findall(line):
        if random.random() < 0.1:
            text += random.choice(CLASSIC_GAPS if is_classic else GAPS)
        elif not {before, token} & SEPARATE:
            text += " "
        text += token if is_classic or random.random() < 0.6 else respelled_token(token, random)
        before = token
    return text + " // end }" * (not is_classic and random.random() < 0.1)
