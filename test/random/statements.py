"""Random statements. Each maker gives a list, as some statements need others around them."""
import tree
from datatypes import (BOOLEAN, CHAR, INTEGER, MAXINT, MININT, REAL, STRING, Pointer, base_of,
                       is_ordinal, is_printable)
from expressions import FUEL, Expressions, arithmetic, comparison, number, opaque, paths


def when(condition, body):
    return tree.If([tree.Guarded(condition, body)], [])


def show(values, keyword="write"):
    # A width keeps values apart with less code to compile than a space between them would.
    return tree.Write(keyword, [[value, number(6)] for value in values])


class Statements(Expressions):
    def statement(self, nesting):
        weights = {self.assignment: 8, self.write: 4, self.call_statement: 5, self.read: 1,
                   self.byte_assignment: 1, self.heap_change: 2, self.assertion: 0.3,
                   self.recursion: 3, self.jump: 3 if self.counters else 0.7}
        if nesting > 0:
            weights |= {self.if_statement: 2, self.case_statement: 1.5, self.for_loop: 3,
                        self.conditional_loop: 2}
        while True:
            maker, = self.random.choices(list(weights), weights.values())
            if made := maker(nesting - 1):
                return made

    def body(self, nesting, most=2):
        count = self.random.randint(1, most)
        return [node for _ in range(count) for node in self.statement(nesting)]

    def target(self, suits, depth=1):
        types = list(filter(suits, self.scope.places))
        types += [INTEGER] * 2 * (INTEGER in types)
        return self.variable(self.random.choice(types), depth, writable=True) if types else None

    def assignment(self, _):
        target = self.target(lambda type: True, 2)
        return target and [tree.Assign(target, self.fitting(target.type, 2))]

    def parameter_assignment(self):
        """Tells a copy from a reference."""
        parameter = self.random.choice(self.scope.routine.parameters)
        _, steps = self.random.choice(list(paths(parameter.type, pointers_left=0)))
        target = self.selected(parameter.name, steps, 0)
        return [tree.Assign(target, self.fitting(target.type, 1))]

    def byte_assignment(self, _):
        text = self.variable(STRING, 1)
        return text and [tree.Assign(self.byte_of(text, 1), self.of(CHAR, 1))]

    def item(self):
        type = self.one_of(INTEGER, REAL, BOOLEAN, STRING, *filter(is_printable, self.scope.places))
        item = [self.of(base_of(type), 2)]
        if self.chance(0.4):
            item.append(self.small(1, 14))
            if type in (INTEGER, REAL) and self.chance(0.6):
                item.append(self.small(1, self.one_of(4, 20, 101)))
        return item

    def write(self, _):
        items = [self.item() for _ in range(self.random.randint(1, 2))]
        if self.chance(0.02):
            items.append([tree.Literal(STRING, b"longer than a string " * 13)])
        return [tree.Write(self.one_of("write", "write", "put"), items)]

    def read(self, _):
        target = self.target(lambda type: base_of(type) in (INTEGER, REAL, CHAR, STRING), 0)
        return target and [tree.Read([target])]

    def use_of(self, routine):
        call = self.call(routine, 1)
        if not routine.result:
            return [call]
        if is_printable(routine.result) and self.chance(0.6):
            before, type = self.first_variable(routine.result), base_of(routine.result)
            if type in (INTEGER, REAL, STRING, CHAR):
                return [show([tree.Binary(STRING if type is CHAR else type, "+", before, call)])]
            return [show([before, comparison(before, "=", call)])]
        return [tree.Assign(self.variable(routine.result, 1, writable=True), call)]

    def call_statement(self, _):
        return self.scope.finished and self.use_of(self.random.choice(self.scope.finished))

    def recursion(self, _):
        if not self.scope.unfinished:
            return None
        spend = tree.Assign(FUEL, arithmetic(FUEL, "-", number(1)))
        call = self.use_of(self.random.choice(self.scope.unfinished))
        return [when(comparison(FUEL, ">", number(0)), [spend, *call])]

    def heap_change(self, _):
        pointer = self.target(lambda type: isinstance(type, Pointer))
        names = self.one_of(["new"], ["dispose"], ["dispose", "new"], ["new", "dispose"])
        return pointer and [self.predeclared(None, name, pointer) for name in names]

    def assertion(self, _):
        return [self.predeclared(None, "assert", self.of(BOOLEAN, 2))]

    def return_statement(self):
        result = self.scope.routine and self.scope.routine.result
        return tree.Return(result and self.fitting(result, 2))

    def jump(self, _):
        leave = tree.Break() if self.counters and self.chance(0.8) else self.return_statement()
        return [when(self.of(BOOLEAN, 2), [leave])]

    def if_statement(self, nesting):
        branches = [tree.Guarded(self.of(BOOLEAN, 2), self.body(nesting, 1))
                    for _ in range(self.one_of(1, 1, 2))]
        return [tree.If(branches, self.body(nesting, 1) if self.chance(0.5) else [])]

    def case_statement(self, nesting):
        type = base_of(self.one_of(INTEGER, BOOLEAN, CHAR, *filter(is_ordinal, self.scope.places)))
        bounds = sorted({self.literal(type).value for _ in range(5)})
        ranges = []
        while bounds:
            taken = bounds[:self.one_of(1, 2)]
            ranges.append((taken[0], taken[-1]))
            del bounds[:len(taken)]
        self.random.shuffle(ranges)
        arms = [tree.Arm(share, self.body(nesting, 1))
                for share in (ranges[::2], ranges[1::2]) if share]
        otherwise = self.one_of(None, [], self.body(nesting, 1))
        return [tree.Case(self.of(type, 1), arms, otherwise)]

    def free_counter(self, suits):
        # The first variable of each type stays free, so that there always is one to assign.
        names = [tree.Name(type, name) for name, type in self.scope.variables.items()
                 if suits(type) and name not in self.counters
                 and name != self.first_variable(type).name]
        return self.random.choice(names) if names else None

    def loop_body(self, counter, nesting):
        self.counters.append(counter.name)
        body = self.body(nesting)
        self.counters.pop()
        return body

    def for_loop(self, nesting):
        counter = self.free_counter(is_ordinal)
        if not counter:
            return None
        if counter.type is not INTEGER:
            bounds = [self.fitting(counter.type, 1), self.fitting(counter.type, 1)]
        elif self.chance(0.2):
            low = self.one_of(MININT, MAXINT - 2)
            bounds = [opaque(low), number(low + 2)]
        else:
            bounds = [self.small(1, 3), arithmetic(self.small(1, 3), "+", number(3))]
        direction = self.one_of("to", "downto")
        first, last = bounds if direction == "to" else reversed(bounds)
        return [tree.For(counter, first, direction, last, self.loop_body(counter, nesting))]

    def conditional_loop(self, nesting):
        counter = self.free_counter(lambda type: type is INTEGER)
        if not counter:
            return None
        start = tree.Assign(counter, opaque(self.random.randrange(5)))
        body = [*self.loop_body(counter, nesting),
                tree.Assign(counter, arithmetic(counter, "-", number(1)))]
        loop, relation, joiner = self.one_of((tree.While, ">", "and"), (tree.Repeat, "<=", "or"))
        condition = comparison(counter, relation, number(0))
        if self.chance(0.3):
            condition = comparison(condition, joiner, self.of(BOOLEAN, 1))
        return [start, loop(condition=condition, body=body)]
