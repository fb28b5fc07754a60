"""What Tiny's operators, predeclared functions and output formats do to values."""
import ctypes
import ctypes.util
import math
import operator
from fractions import Fraction

from datatypes import (BOOLEAN, CHAR, INTEGER, MAXINT, MININT, REAL, STRING, Enumeration, Subrange,
                       base_of)

COMPARISONS = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, "<=": operator.le,
               ">": operator.gt, ">=": operator.ge}
ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}

# Python's own functions raise exceptions where C's give an infinity or a NaN.
LIBM = ctypes.CDLL(ctypes.util.find_library("m"))
REAL_FUNCTIONS = {"sqrt": LIBM.sqrt, "sin": LIBM.sin, "cos": LIBM.cos, "arctan": LIBM.atan,
                  "exp": LIBM.exp, "ln": LIBM.log}
for c_function in [LIBM.pow, *REAL_FUNCTIONS.values()]:
    c_function.restype = ctypes.c_double


class Fault(Exception):
    """A run-time error of the Tiny program. The argument is its kind."""


class Overflow(Fault):
    """The argument is the result that does not fit, or at least its low 64 bits."""

    def wrapped(self):
        return (self.args[0] - MININT) % 2**64 + MININT


class Unusable(Exception):
    """The program runs too long, or does something that has more than one right result."""


def require(condition, kind):
    if not condition:
        raise Fault(kind)


def within(type, value, kind):
    require(type.low <= value <= type.high, kind)
    return value


def integer(value):
    if not MININT <= value <= MAXINT:
        raise Overflow(value)
    return value


def convert(value, source, target):
    if target is REAL:
        return float(value)
    if target is STRING and base_of(source) is CHAR:
        return bytes([value])
    return within(target, value, "subrange") if isinstance(target, Subrange) else value


def binary(node, left, right):
    types = base_of(node.left.type), base_of(node.right.type)
    common = REAL if REAL in types else STRING if STRING in (*types, node.type) else types[0]
    left, right = convert(left, types[0], common), convert(right, types[1], common)
    if node.operator in COMPARISONS:
        return int(COMPARISONS[node.operator](left, right))
    if common is STRING:
        require(len(left + right) <= 255, "long string")
        return left + right
    if common is REAL:
        return real_arithmetic(node.operator, left, right)
    return integer(integer_arithmetic(node.operator, left, right))


def real_arithmetic(symbol, left, right):
    if symbol == "**":
        return LIBM.pow(ctypes.c_double(left), ctypes.c_double(right))
    require(symbol != "/" or right != 0, "real division")
    return ARITHMETIC[symbol](left, right)


def integer_arithmetic(symbol, left, right):
    if symbol == "**":
        require(right >= 0, "exponent")
        if abs(left) > 1 and right > 63:
            raise Overflow(pow(left, right, 2**64))
        return left**right
    if symbol in ("/", "div", "mod"):
        require(right != 0, "mod" if symbol == "mod" else "division")
        quotient = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
        return left - quotient * right if symbol == "mod" else quotient
    return ARITHMETIC[symbol](left, right)


def unary(node, value):
    if node.operator == "not":
        return 1 - value
    value = -value if node.operator == "-" else value
    return value if node.type is REAL else integer(value)


def function(name, result, arguments):
    if result is REAL:
        arguments = [float(argument) for argument in arguments]
    match name, *arguments:
        case "abs", x:
            return abs(x) if result is REAL else integer(abs(x))
        case "min", a, b:
            return b if b < a else a
        case "max", a, b:
            return b if a < b else a
        case "trunc" | "round", x:
            require(math.isfinite(x), name)
            half = Fraction(1 if x > 0 else -1, 2) if name == "round" else 0
            return within(INTEGER, math.trunc(Fraction(x) + half), name)
        case "odd", n:
            return n % 2
        case "ord" | "chr" | "succ" | "pred", n:
            return within(result, n + {"succ": 1, "pred": -1}.get(name, 0), name)
        case "length", text:
            return len(text)
        case "copy", text, start, count:
            return text[max(start - 1, 0):max(start - 1 + count, 0)]
        case _, x:
            require(not (name == "sqrt" and x < 0 or name == "ln" and x <= 0), name)
            return REAL_FUNCTIONS[name](ctypes.c_double(x))


def formatted(type, value, width=0, digits=None):
    if width > 1000:
        raise Unusable("too much output")
    if digits is None:
        return plain(base_of(type), value).rjust(max(width, 0))
    if not math.isfinite(value) and not 0 <= digits <= 100:
        raise Unusable("a digit count that is out of range but not needed")
    require(0 <= digits <= 100, "digits")
    return (b"%.*f" % (digits, value)).rjust(max(width, 0))


def plain(type, value):
    if type is REAL:
        text = b"%.15g" % value
        return text + b".0" if text.lstrip(b"-").isdigit() else text
    if type is BOOLEAN:
        return b"true" if value else b"false"
    if isinstance(type, Enumeration):
        return type.names[value].encode()
    return b"%d" % value if type is INTEGER else convert(value, type, STRING)
