"""Tiny's types. Those compared by identity here are each a type of their own in Tiny too."""
from dataclasses import dataclass

MAXINT = 2**63 - 1
MININT = -(2**63)


@dataclass(eq=False)
class Basic:
    name: str
    low: int | None = None
    high: int | None = None


@dataclass(eq=False)
class Enumeration:
    names: list
    low = 0

    @property
    def high(self):
        return len(self.names) - 1


@dataclass(frozen=True)
class Subrange:
    base: object
    low: int
    high: int


@dataclass(frozen=True)
class Array:
    index: object
    element: object


@dataclass(eq=False)
class Record:
    fields: dict


@dataclass(frozen=True)
class Pointer:
    target: object


INTEGER = Basic("integer", MININT, MAXINT)
BOOLEAN = Basic("boolean", 0, 1)
CHAR = Basic("char", 0, 255)
REAL = Basic("real")
STRING = Basic("string")


def base_of(type):
    return type.base if isinstance(type, Subrange) else type


def is_ordinal(type):
    return getattr(type, "low", None) is not None


def is_printable(type):
    return not isinstance(type, (Array, Record, Pointer))


def starting_value(type):
    """The first value of a variable that has no parts."""
    if is_ordinal(type):
        return 0 if type.low <= 0 <= type.high else type.low
    return {REAL: 0.0, STRING: b""}.get(type)
