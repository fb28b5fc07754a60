"""Prints a grammar of the shape and size given."""

import sys
from collections.abc import Callable, Iterable


def chain(size: int) -> Iterable[str]:
    yield from (f"r{at} -> r{at + 1} x | y{at % 50}" for at in range(size))
    yield f"r{size} -> z"


def doubling(size: int) -> Iterable[str]:
    """Its only sentence has 2 ** size tokens."""
    yield from (f"r{at} -> r{at + 1} r{at + 1}" for at in range(size))
    yield f"r{size} -> a"


def ring(size: int) -> Iterable[str]:
    """Removing its left recursion doubles the alternatives from each rule to the next."""
    yield f"r0 -> r{size} a | c"
    yield from (f"r{at + 1} -> r{at} a | r{at} b" for at in range(size))


def contexts(size: int) -> Iterable[str]:
    """Not LALR(1), and with size * size states in canonical LR(1)."""
    yield "s -> a p x | b q x | a q y | b p y"
    yield from (f"s -> open{at} long close{at}" for at in range(size))
    yield "p -> c\nq -> c\nlong -> " + "w " * size


SHAPES: dict[str, Callable[[int], Iterable[str]]] = {
    "chain": chain,
    "doubling": doubling,
    "ring": ring,
    "contexts": contexts,
    "nested": lambda size: ["s = " + "[ 'a' " * size + "]" * size + " ."],
    "wide": lambda size: ["s -> " + " | ".join(f"t{at}" for at in range(size))],
    "long": lambda size: ["s -> " + "a " * size],
}

if __name__ == "__main__":
    print("\n".join(SHAPES[sys.argv[1]](int(sys.argv[2]))))
