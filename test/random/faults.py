"""Statements aimed at each kind of run-time error, mostly one step past what is allowed."""
from functools import partial

import tree
from datatypes import (BOOLEAN, CHAR, INTEGER, MAXINT, MININT, REAL, STRING, Array, Subrange,
                       is_ordinal)
from expressions import ZERO, arithmetic, comparison, number, opaque
from statements import Statements, show, when


def add_routine(block, name, parameters, result, body):
    block.routines[name] = tree.Routine(name, parameters, result, tree.Block(body=body))


class Faults(Statements):
    def fault(self, block):
        """`block` takes any routine that the fault needs. It is None in a script."""
        makers = [self.faulty_value] * 18 + [self.faulty_statement] * 6
        if block:
            makers += [self.bad_index, self.bad_string_index, self.bad_subrange] * 2
            makers += [self.bad_pointer] * 5
            makers += [partial(maker, block) for maker in
                       (self.missing_return, self.bad_passing, self.shrinking_string)]
        return self.random.choice(makers)()

    def known_or_not(self, value):
        return number(value) if self.chance(0.25) else opaque(value)

    def type_where(self, suits):
        return self.random.choice(list(filter(suits, self.scope.places)))

    def faulty_value(self):
        given, call = self.known_or_not, self.predeclared
        ordinal = self.type_where(lambda type: is_ordinal(type) and not isinstance(type, Subrange))
        huge = arithmetic(given(self.one_of(1, -2)), "*",
                          tree.Literal(REAL, self.one_of(2.0**63, 1e308)))
        filler = tree.Literal(STRING, b"x" * 128)
        value = self.one_of(
            self.one_of(arithmetic(given(MAXINT), "+", given(1)),
                        arithmetic(given(MININT), "-", given(1)),
                        arithmetic(given(2**32), "*", given(2**31))),
            self.one_of(arithmetic(given(MININT), self.one_of("/", "div"), given(-1)),
                        arithmetic(given(2), "**", given(63))),
            self.one_of(tree.Unary(INTEGER, "-", given(MININT)),
                        call(INTEGER, "abs", given(MININT))),
            arithmetic(self.of(INTEGER, 1), self.one_of("/", "div"), given(0)),
            arithmetic(self.of(INTEGER, 1), "mod", given(0)),
            arithmetic(self.of(REAL, 1), "/", given(0)),
            arithmetic(self.of(INTEGER, 1), "**", given(-1)),
            call(REAL, "sqrt", given(-1)),
            call(REAL, "ln", given(self.one_of(0, -1))),
            call(CHAR, "chr", given(self.one_of(-1, 256))),
            call(ordinal, "succ", tree.Literal(ordinal, ordinal.high)),
            call(ordinal, "pred", tree.Literal(ordinal, ordinal.low)),
            call(INTEGER, "trunc", huge),
            call(INTEGER, "round", huge),
            tree.Binary(STRING, "+", filler, call(STRING, "copy", filler, given(1), given(128))))
        # A result that nothing uses must fault as well.
        unused = self.variable(value.type, 0)
        if unused and self.chance(0.4):
            return [tree.Assign(unused, value)]
        return [show([self.of(INTEGER, 1), value])]

    def faulty_statement(self):
        given, read = self.known_or_not, tree.Read([self.variable(INTEGER, 0)])
        more_input = tree.Unary(BOOLEAN, "not", self.predeclared(BOOLEAN, "eof"))
        skip = tree.Read([self.variable(STRING, 0) or self.variable(INTEGER, 0)])
        return self.one_of(
            [self.predeclared(None, "assert", comparison(ZERO, "<>", number(0)))],
            [self.predeclared(None, "halt", given(self.one_of(-1, 256)))],
            [tree.Write("write", [[self.of(REAL, 1), number(1), given(self.one_of(-1, 101))]])],
            [tree.Case(given(self.one_of(0, 4)), [tree.Arm([(1, 3)], self.write(0))], None)],
            [tree.While(tree.Literal(BOOLEAN, 1), [read])],
            [tree.While(more_input, [skip]), read])

    def outside(self, subrange):
        value = self.one_of(subrange.low - 1, subrange.high + 1)
        if subrange.base is INTEGER:
            return self.known_or_not(self.one_of(value, value, value + 2**32, MININT, MAXINT))
        return tree.Literal(subrange.base, min(max(value, 0), subrange.base.high))

    def bad_index(self):
        type = self.type_where(lambda type: isinstance(type, Array)
                               and isinstance(type.index, Subrange))
        bad = tree.Element(type.element, self.variable(type, 0), self.outside(type.index))
        good = self.variable(type.element, 0)
        return [self.one_of(tree.Assign(bad, good), tree.Assign(good, bad))]

    def bad_string_index(self):
        text = self.variable(STRING, 0)
        past_end = arithmetic(self.predeclared(INTEGER, "length", text), "+", number(1))
        byte = tree.Element(CHAR, text, self.one_of(ZERO, past_end))
        return [self.one_of(show([byte]), tree.Assign(byte, self.of(CHAR, 1)))]

    def bad_subrange(self):
        type = self.type_where(lambda type: isinstance(type, Subrange))
        counter = self.free_counter(lambda each: each == type)
        if counter and self.chance(0.5):
            past_end = tree.Literal(type.base, min(type.high + 1, type.base.high))
            return [tree.For(counter, self.literal(type), "to", past_end, [show([counter])])]
        return [tree.Assign(self.variable(type, 0), self.outside(type))]

    def bad_passing(self, block):
        """A value outside its subrange as an argument or as a result."""
        type = self.type_where(lambda type: isinstance(type, Subrange))
        taken, given = self.one_of((type, type.base), (type.base, type))
        body = [tree.Return(tree.Name(taken, "value"))]
        add_routine(block, "relay", [tree.Parameter("value", taken, False)], given, body)
        return [show([tree.Call(given, "relay", [self.outside(type)])])]

    def bad_pointer(self):
        type = self.scope.variables["link"]
        owner, alias = tree.Name(type, "link"), tree.Name(type, "other")
        victim = self.one_of(owner, alias, alias)
        follow = tree.Assign(self.first_variable(type.target), tree.Target(type.target, victim))
        return [self.predeclared(None, "new", owner), tree.Assign(alias, owner),
                self.predeclared(None, "dispose", owner),
                self.one_of(follow, self.predeclared(None, "dispose", victim))]

    def missing_return(self, block):
        body = [when(comparison(ZERO, ">", number(0)), [tree.Return(ZERO)])]
        add_routine(block, "silent", [], INTEGER, body)
        return [show([tree.Call(INTEGER, "silent", [])])]

    def shrinking_string(self, block):
        """A byte that exists when the assignment finds it, but no longer at the store."""
        text = self.first_variable(STRING)
        body = [tree.Assign(text, tree.Literal(STRING, b"ab")), tree.Return(self.literal(CHAR))]
        add_routine(block, "shrink", [], CHAR, body)
        return [tree.Assign(text, tree.Literal(STRING, b"abc")),
                tree.Assign(tree.Element(CHAR, text, number(3)), tree.Call(CHAR, "shrink", []))]
