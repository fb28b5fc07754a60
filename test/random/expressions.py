"""Random expressions of a wanted type. Most are made safe; the rest are left to a trial run."""
from dataclasses import dataclass, field

import tree
from datatypes import (BOOLEAN, CHAR, INTEGER, MAXINT, MININT, REAL, STRING, Array, Pointer,
                       Record, Subrange, base_of, is_ordinal)
from operations import COMPARISONS, REAL_FUNCTIONS

EXTREME_INTEGERS = [MAXINT, MAXINT - 1, MININT, MININT + 1, 2**31, -(2**31), 2**32, 2**62,
                    2**53 + 1, 3037000499, 255, 256, -1]
REALS = [0.0, -0.0, 0.1, 0.5, -0.5, 1.0, 2.0, 2.5, -1.5, 3.75, 10.0, 1e15, 1e-7, 1e308, -1e308,
         5e-324, 123456.789, 0.49999999999999994]
STRINGS = [b"", b"ab", b"abc", b"Tiny", b'"{%s}\\', "né€".encode(), b"two words", b"0123456789" * 9]

# Only the generator's own statements assign these two. The optimiser cannot know that the
# first is 0, as it is read from the input; the second is spent by each call that may recurse.
ZERO = tree.Name(INTEGER, "zero")
FUEL = tree.Name(INTEGER, "fuel")


def number(value):
    return tree.Literal(INTEGER, value)


def arithmetic(left, operator, right):
    return tree.Binary(REAL if REAL in (left.type, right.type) else INTEGER, operator, left, right)


def comparison(left, operator, right):
    return tree.Binary(BOOLEAN, operator, left, right)


def opaque(value):
    return arithmetic(ZERO, "+", number(value))


def paths(type, pointers_left=2):
    """Each type that selectors can reach from this one, with the steps that lead there."""
    yield type, ()
    if isinstance(type, Array):
        yield from ((part, ("[]", *steps)) for part, steps in paths(type.element, pointers_left))
    elif isinstance(type, Record):
        for name, member in type.fields.items():
            yield from ((part, (name, *steps)) for part, steps in paths(member, pointers_left))
    elif isinstance(type, Pointer) and pointers_left:
        yield from ((part, ("^", *steps)) for part, steps in paths(type.target, pointers_left - 1))


@dataclass
class Scope:
    variables: dict = field(default_factory=dict)
    constants: dict = field(default_factory=dict)
    finished: list = field(default_factory=list)  # routines that cannot lead back here
    unfinished: list = field(default_factory=list)
    routine: object = None

    def __post_init__(self):
        self.places = {}
        for name, type in self.variables.items():
            for part, steps in paths(type):
                self.places.setdefault(part, []).append((name, steps))


class Expressions:
    def __init__(self, random, scope):
        self.random = random
        self.scope = scope
        self.counters = []  # of the loops around this point, whose bodies must not change them
        self.constant_only = False

    def chance(self, probability):
        return self.random.random() < probability

    def one_of(self, *choices):
        return self.random.choice(choices)

    def predeclared(self, type, name, *arguments):
        # Another spelling still finds a predeclared name that a variable hides.
        return tree.Predeclared(type, name.upper() if name in self.scope.variables else name,
                                arguments)

    def literal(self, type):
        if type is INTEGER:
            extreme = self.chance(0.1)
            value = self.one_of(*EXTREME_INTEGERS) if extreme else self.random.randint(-4, 12)
        elif type is CHAR:
            value = self.one_of(*b"abcdzA0 '\"\0\x7f\x80\xff")
        elif is_ordinal(type):
            value = self.random.randint(type.low, type.high)
        else:
            value = self.random.choice({REAL: REALS, STRING: STRINGS}.get(type, [None]))
        return tree.Literal(base_of(type), value)

    def variable(self, type, depth, writable=False):
        """A variable of exactly this type or a part of one, or None if there is none."""
        places = [(name, steps) for name, steps in self.scope.places.get(type, [])
                  if not (writable and name in self.counters)]
        if not places:
            return None
        # Favours later names, which are the locals, and short paths, which meet nil less often.
        weights = [(len(places) + 2 * rank) / 3**steps.count("^")
                   for rank, (_, steps) in enumerate(places)]
        (name, steps), = self.random.choices(places, weights)
        return self.selected(name, steps, depth)

    def selected(self, name, steps, depth):
        node = tree.Name(self.scope.variables[name], name)
        for step in steps:
            if step == "[]":
                node = tree.Element(node.type.element, node, self.fitting(node.type.index, depth))
            elif step == "^":
                node = tree.Target(node.type.target, node)
            else:
                node = tree.Field(node.type.fields[step], node, step)
        return node

    def first_variable(self, type):
        """Functions change this variable of their result's type, to expose evaluation order."""
        return tree.Name(type, next(name for name, known in self.scope.variables.items()
                                    if known == type))

    def leaf(self, type, depth):
        constants = [name for name, known in self.scope.constants.items() if known == type]
        if constants and self.chance(0.4 if self.constant_only else 0.1):
            return tree.Name(type, self.random.choice(constants))
        if self.constant_only or not isinstance(type, (Array, Record)) and self.chance(0.2):
            return self.literal(type)
        types = [each for each in self.scope.places if base_of(each) == type]
        exact = type if not types or self.chance(0.6) else self.random.choice(types)
        return self.variable(exact, depth - 1) or self.literal(type)

    def fitting(self, type, depth):
        """An expression that can be assigned to the type, and is probably within its range."""
        if type in (REAL, STRING) and self.chance(0.15):
            return self.of(INTEGER if type is REAL else CHAR, depth)
        if not isinstance(type, Subrange):
            return self.of(type, depth)
        if depth > 0 and type.base is INTEGER and self.chance(0.5):
            offset = arithmetic(self.of(INTEGER, depth - 1), "mod",
                                number(type.high - type.low + 1))
            return arithmetic(number(type.low), "+", self.predeclared(INTEGER, "abs", offset))
        if depth >= 0 and self.chance(0.7):
            found = self.of(type.base, depth) if self.chance(0.1) else self.variable(type, -1)
            return found or self.literal(type)
        return self.literal(type)

    def of(self, type, depth):
        if depth < 0 and is_ordinal(type):
            return self.literal(type)
        if depth <= 0 or self.chance(0.15):
            return self.leaf(type, depth)
        functions = [routine for routine in self.scope.finished if base_of(routine.result) == type]
        if functions and not self.constant_only and self.chance(0.35):
            return self.call(self.random.choice(functions), depth - 1)
        makers = {INTEGER: self.integer, REAL: self.real, BOOLEAN: self.boolean,
                  CHAR: self.char, STRING: self.string}
        if type in makers and (self.constant_only or self.chance(0.7)):
            return makers[type](depth - 1)
        return self.function(type, depth - 1) or self.leaf(type, depth)

    def call(self, routine, depth):
        arguments = []
        for parameter in routine.parameters:
            same = [each for each in arguments if isinstance(each, tree.Name)
                    and each.type == parameter.type == self.scope.variables.get(each.name)
                    and each.name not in self.counters]
            changers = [each for each in self.scope.finished
                        if each.result == parameter.type and not parameter.by_reference]
            if same and changers and depth > 0:
                arguments.append(self.call(self.random.choice(changers), depth - 1))
            elif same and self.chance(0.5):
                arguments.append(same[0])
            elif parameter.by_reference:
                arguments.append(self.variable(parameter.type, depth, writable=True))
            elif self.chance(0.3):
                arguments.append(self.first_variable(parameter.type))
            else:
                arguments.append(self.fitting(parameter.type, depth))
        return tree.Call(routine.result, routine.name, arguments)

    def small(self, depth, limit):
        if self.chance(0.5):
            return number(self.random.randrange(limit))
        return arithmetic(self.of(INTEGER, depth), "mod", number(limit))

    def integer(self, depth):
        operator = self.one_of("+", "+", "-", "-", "*", "*", "/", "div", "mod", "**", "sign")
        left = self.of(INTEGER, depth)
        if operator == "sign":
            return tree.Unary(INTEGER, self.one_of("-", "-", "+"), left)
        if operator == "**":
            return arithmetic(left, "**", self.small(depth, 5))
        if operator in ("/", "div", "mod") and self.chance(0.6):
            return arithmetic(left, operator, number(self.one_of(-7, -2, -1, 2, 3, 8, 1000)))
        return arithmetic(left, operator, self.of(INTEGER, depth))

    def real(self, depth):
        if self.chance(0.12):
            infinity = arithmetic(tree.Literal(REAL, 1e308), "*", self.of(INTEGER, depth))
            return self.one_of(infinity, arithmetic(infinity, "-", infinity))
        operands = [self.of(REAL, depth), self.fitting(REAL, depth)]
        self.random.shuffle(operands)
        result = arithmetic(operands[0], self.one_of("+", "-", "*", "*", "/", "**"), operands[1])
        return tree.Unary(REAL, "-", result) if self.chance(0.15) else result

    def boolean(self, depth):
        if not self.constant_only and self.chance(0.12):
            return self.guarded_division(depth)
        operator = self.one_of("and", "or", "not", *COMPARISONS)
        if operator == "not":
            return tree.Unary(BOOLEAN, "not", self.of(BOOLEAN, depth))
        if operator in ("and", "or"):
            return comparison(self.of(BOOLEAN, depth + self.chance(0.5)), operator,
                              self.of(BOOLEAN, depth))
        type = base_of(self.one_of(INTEGER, INTEGER, REAL, STRING, CHAR, *self.scope.places))
        if isinstance(type, Pointer) and not self.constant_only:
            return comparison(self.variable(type, depth), self.one_of("=", "<>"),
                              self.of(type, depth))
        type = type if is_ordinal(type) or type in (REAL, STRING) else INTEGER
        return comparison(self.fitting(type, depth), operator, self.fitting(type, depth))

    def guarded_division(self, depth):
        """Faults unless `and` and `or` stop early."""
        divisor = self.one_of(ZERO, self.variable(INTEGER, 0))
        test = comparison(arithmetic(self.of(INTEGER, depth), "div", divisor), "<", number(2))
        relation, joiner = self.one_of(("<>", "and"), ("=", "or"))
        return comparison(comparison(divisor, relation, number(0)), joiner, test)

    def char(self, depth):
        text = not self.constant_only and self.variable(STRING, depth)
        if text and self.chance(0.4):
            return self.byte_of(text, depth)
        return self.predeclared(CHAR, "chr", arithmetic(
            number(self.one_of(100, 128)), "+", self.small(depth, 100)))

    def byte_of(self, text, depth):
        last = self.predeclared(INTEGER, "length", text)
        return tree.Element(CHAR, text, self.one_of(number(1), last, self.small(depth, 3)))

    def string(self, depth):
        return tree.Binary(STRING, "+", self.fitting(STRING, depth), self.fitting(STRING, depth))

    def function(self, type, depth):
        """A call of a predeclared function, or None if none gives this type."""
        if self.constant_only:
            return None
        ordinal = self.one_of(CHAR, BOOLEAN, *filter(is_ordinal, self.scope.places))
        numeric = [("abs", type), ("min", type, type), ("max", type, type)]
        signatures = {
            INTEGER: [*numeric, ("trunc", REAL), ("round", REAL), ("ord", base_of(ordinal)),
                      ("length", STRING)],
            REAL: [*numeric, ("min", INTEGER, REAL), ("max", REAL, INTEGER),
                   *((name, self.one_of(REAL, REAL, INTEGER)) for name in REAL_FUNCTIONS)],
            BOOLEAN: [("odd", INTEGER), ("odd", INTEGER), ("eof",)],
            STRING: [("copy", STRING, INTEGER, INTEGER)],
        }.get(type, [])
        if is_ordinal(type):
            signatures.append((self.one_of("succ", "pred"), type))
        if not signatures:
            return None
        name, *parameters = self.random.choice(signatures)
        return self.predeclared(type, name, *(self.of(each, depth) for each in parameters))
