"""What `read` takes from a program's input."""
import re

from datatypes import CHAR, INTEGER, STRING
from operations import Unusable, require, within

WORD_AND_BLANK_REST = re.compile(rb"\s*(\S*)([ \t]*(\n|\Z))?")
WHOLE_NUMBER = re.compile(rb"[-+]?\d+")
NUMBER = re.compile(rb"[-+]?\d+(\.\d+)?([eE][-+]?\d+)?")
NUMBER_IN_C_ONLY = re.compile(rb"[-+]?(\.\d+|\d+\.)([eE][-+]?\d+)?")


def as_seen(data):
    return data.removeprefix(b"\xef\xbb\xbf").replace(b"\r\n", b"\n")


def read(type, text):
    """The value at the start of `text`, and the text after it."""
    require(text, "missing input")
    if type is CHAR:
        return text[0], text[1:]
    if type is STRING:
        line, _, rest = text.partition(b"\n")
        require(len(line) <= 255, "long string")
        return line, rest
    found = WORD_AND_BLANK_REST.match(text)
    word, rest = found[1], text[found.end():]
    require(word, "missing input")
    if type is INTEGER:
        require(WHOLE_NUMBER.fullmatch(word), "bad input")
        return within(INTEGER, int(word), "bad input"), rest
    if NUMBER_IN_C_ONLY.fullmatch(word):
        raise Unusable("input such as .5, which may or may not count as a number")
    require(NUMBER.fullmatch(word), "bad input")
    return float(word), rest
