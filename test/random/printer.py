"""Turns a tree into source text, and notes the line of everything that can fault."""
import itertools
from collections import namedtuple

import tree
from datatypes import (BOOLEAN, CHAR, INTEGER, MAXINT, MININT, REAL, STRING, Array, Basic,
                       Enumeration, Pointer, Record, Subrange, base_of)
from spelling import respelled

OR, AND, NOT, COMPARISON, SUM, TERM, SIGN, POWER, FACTOR = range(9)
PRECEDENCE = {"or": OR, "and": AND, "+": SUM, "-": SUM, "**": POWER,
              **dict.fromkeys(["*", "/", "div", "mod"], TERM),
              **dict.fromkeys(["=", "<>", "<", "<=", ">", ">="], COMPARISON)}
SHORT_STATEMENT = 80
SHARE_RESPELLED = 0.3
SHARE_PADDED = 0.1

Line = namedtuple("Line", "text sites", defaults=[()])


def quoted(text):
    return '"' + text.decode().replace('"', '""') + '"'


def literal(type, value):
    """The text of a value and its precedence."""
    if type is INTEGER and value == MININT:
        return "-maxint - 1", SUM
    if type in (INTEGER, REAL):
        text = repr(value).replace(str(MAXINT), "maxint")
        return text, SIGN if text.startswith("-") else FACTOR
    if type is CHAR:
        return quoted(bytes([value])) if 32 <= value < 127 else f"chr({value})", FACTOR
    if type is STRING:
        return quoted(value), FACTOR
    if type is BOOLEAN:
        return ["false", "true"][value], FACTOR
    return "nil" if value is None else type.names[value], FACTOR


def expression(node, needed=OR):
    """Has only the parentheses that the grammar needs, so that precedence is tested too."""
    level = FACTOR
    match node:
        case tree.Name(_, name):
            text = name
        case tree.Literal(type, value):
            text, level = literal(type, value)
        case tree.Binary(_, operator, left, right):
            level = PRECEDENCE[operator]
            sides = {POWER: (FACTOR, SIGN), COMPARISON: (SUM, SUM)}.get(level, (level, level + 1))
            text = f"{expression(left, sides[0])} {operator} {expression(right, sides[1])}"
        case tree.Unary(_, "not", operand):
            text, level = "not " + expression(operand, NOT), NOT
        case tree.Unary(_, sign, operand):
            text, level = sign + expression(operand, SIGN), SIGN
        case tree.Element(_, tree.Element() as row, index) if not isinstance(index, tree.Name):
            text = f"{expression(row)[:-1]}, {expression(index)}]"
        case tree.Element(_, whole, index):
            text = f"{expression(whole)}[{expression(index)}]"
        case tree.Field(_, whole, name):
            text = f"{expression(whole)}.{name}"
        case tree.Target(_, pointer):
            text = expression(pointer) + "^"
        case tree.Call(_, name, arguments) | tree.Predeclared(_, name, arguments):
            text = f"{name}({', '.join(map(expression, arguments))})"
    return text if level >= needed else f"({text})"


def bound(type, value):
    """A label or an upper bound. Some are written as constant expressions."""
    if type is INTEGER and value >= 0 and value % 3 == 0:
        return f"maxint - {MAXINT - value}"
    if type is INTEGER and abs(value) < 100 and value % 3 == 1:
        return f"3 * {value // 3} + ord(true)"
    return literal(type, value)[0]


def labels(type, ranges):
    return ", ".join("..".join(bound(type, value) for value in sorted({low, high}))
                     for low, high in ranges)


def indented(lines):
    return [Line("  " + line.text, line.sites) for line in lines]


def statements(body):
    lines = []
    for node in body:
        if lines:
            lines[-1] = Line(lines[-1].text + ";", lines[-1].sites)
        parts = statement(node)
        joined = " ".join(part.text.strip() for part in parts)
        if len(joined) <= SHORT_STATEMENT:
            parts = [Line(joined, [site for part in parts for site in part.sites])]
        lines += parts
    return indented(lines)


def else_and_end(otherwise):
    return ([] if otherwise is None else [Line("else"), *statements(otherwise)]) + [Line("end")]


def statement(node):
    lines = []
    match node:
        case tree.If(branches, otherwise):
            for branch in branches:
                head = f"{'elsif' if lines else 'if'} {expression(branch.condition)} then"
                lines += [Line(head, [branch]), *statements(branch.body)]
            return lines + else_and_end(otherwise or None)
        case tree.Case(selector, arms, otherwise):
            for arm in arms:
                bar = "| " if lines or otherwise else ""  # optional before the first arm
                head = f"{bar}{labels(base_of(selector.type), arm.ranges)}:"
                lines += [Line(head), *statements(arm.body)]
            return [Line(f"case {expression(selector)} of", [node]), *lines,
                    *else_and_end(otherwise)]
        case tree.While(condition, body):
            return [Line(f"while {expression(condition)} do", [node]), *statements(body),
                    Line("end")]
        case tree.Repeat(body, condition):
            return [Line("repeat"), *statements(body),
                    Line(f"until {expression(condition)}", [node])]
        case tree.For(counter, first, direction, last, body):
            head = f"for {counter.name} := {expression(first)} {direction} {expression(last)} do"
            return [Line(head, [node]), *statements(body), Line("end")]
    return [Line(simple_statement(node), [node])]


def simple_statement(node):
    match node:
        case tree.Assign(target, value):
            return f"{expression(target)} := {expression(value)}"
        case tree.Read(targets):
            return "read " + ", ".join(map(expression, targets))
        case tree.Write(keyword, items):
            return keyword + " " + ", ".join(":".join(map(expression, item)) for item in items)
        case tree.Return(value):
            return "return " + expression(value) if value else "return"
        case tree.Break():
            return "break"
    return expression(node)


class Listing:
    """A program's `text`, and the `line_of` each statement, branch and routine's end."""

    def __init__(self, program, random):
        self.random = random
        self.type_names = {}
        if program.form == "program":
            heading = random.choice(["program generated;", ""])
            lines = [Line(heading), Line("const one = 1;"), *self.block(program.block),
                     Line("end.")]
        else:
            lines = statements(program.block.body)
        texts = [line.text for line in lines]
        if random.random() < SHARE_RESPELLED:
            texts = [respelled(text, random, program.form == "classic") for text in texts]
        if random.random() < SHARE_PADDED:  # tinyc splits a main block that takes many bytes
            texts = [text + " " * 1000 for text in texts]
        self.text = "".join(text + "\n" for text in texts)
        self.line_of = {site: number for number, line in enumerate(lines, 1) for site in line.sites}

    def types(self, types):
        self.type_names |= {type: name for name, type in types.items()}
        definitions = (f"{name} = {self.structure(type)};" for name, type in types.items())
        return [Line("type " + " ".join(definitions))] if types else []

    def type(self, type):
        return self.type_names.get(type) or self.structure(type)

    def structure(self, type):
        match type:
            case Basic(name):
                return name
            case Enumeration(names):
                return f"({', '.join(names)})"
            case Subrange(base, low, high):
                first = literal(base, low)[0]
                return {"1": "one", "-1": "-one"}.get(first, first) + ".." + bound(base, high)
            case Array(index, Array(inner, element)):
                return f"array [{self.type(index)}, {self.type(inner)}] of {self.type(element)}"
            case Array(index, element):
                return f"array [{self.type(index)}] of {self.type(element)}"
            case Record(fields):
                return f"record {self.fields(fields)} end"
            case Pointer(target):
                return "^" + self.type(target)

    def fields(self, fields):
        groups = itertools.groupby(fields, key=fields.get)
        return " ".join(f"{', '.join(names)}: {self.type(type)};" for type, names in groups)

    def block(self, block):
        lines = self.types(block.types)
        lines += [Line(f"const {name} = {expression(value)};")
                  for name, value in block.constants.items()]
        if block.variables:
            lines.append(Line("var " + self.fields(block.variables)))
        for routine in block.routines.values():
            lines += indented(self.routine(routine))
        empty_statement = self.random.choice(["", "", " ;"])
        return [*lines, Line("begin" + empty_statement), *statements(block.body)]

    def routine(self, routine):
        if not routine.block:
            return [Line(self.heading(routine) + " external;")]
        return [Line(self.heading(routine)), *self.block(routine.block), Line("end;", [routine])]

    def heading(self, routine):
        parameters = "; ".join(map(self.parameter, routine.parameters))
        if routine.result:
            return f"function {routine.name}({parameters}): {self.type(routine.result)};"
        return f"procedure {routine.name}({parameters});"

    def parameter(self, parameter):
        # Written out again, these must still be the same type as the named one.
        structural = isinstance(parameter.type, (Subrange, Array, Pointer))
        type = self.structure(parameter.type) if structural else self.type(parameter.type)
        return f"{'var ' * parameter.by_reference}{parameter.name}: {type}"
