"""Variables and cells. Every change is logged, so that a trial run can be undone."""
from collections import Counter
from dataclasses import dataclass

from datatypes import Array, Record, starting_value
from operations import Unusable, require


@dataclass(eq=False, slots=True)
class Slot:
    """Holds one value that has no parts. Arrays and records are lists of places."""
    value: object
    cell: object = None


class Cell:
    def __init__(self, type):
        self.type = type
        self.place = allocate(type, self)
        self.disposed_at = Slot(None)  # how many cells of the type had been made by then


def allocate(type, cell=None):
    if isinstance(type, Array):
        return [allocate(type.element, cell) for _ in range(type.index.low, type.index.high + 1)]
    if isinstance(type, Record):
        return [allocate(field, cell) for field in type.fields.values()]
    return Slot(starting_value(type), cell)


class Memory:
    def __init__(self):
        self.log = []
        self.cells_made = Slot(Counter())

    def undo_to(self, log_length):
        while len(self.log) > log_length:
            slot, value = self.log.pop()
            slot.value = value

    def load(self, place):
        if isinstance(place, list):
            return [self.load(part) for part in place]
        if place.cell and place.cell.disposed_at.value:
            raise Unusable("a value from a disposed cell")
        return place.value

    def store(self, place, value):
        if isinstance(place, list):
            for part, part_value in zip(place, value):
                self.store(part, part_value)
        else:
            self.refuse_reused(place.cell)
            self.log.append((place, place.value))
            place.value = value

    def new(self, type):
        self.store(self.cells_made, self.cells_made.value + Counter([type]))
        return Cell(type)

    def dispose(self, cell):
        self.follow(cell, "dispose")
        self.store(cell.disposed_at, self.cells_made.value[cell.type])

    def follow(self, cell, operation):
        require(cell, f"{operation} nil")
        self.refuse_reused(cell)
        require(not cell.disposed_at.value, f"{operation} disposed")
        return cell.place

    def refuse_reused(self, cell):
        if cell and cell.disposed_at.value not in (None, self.cells_made.value[cell.type]):
            raise Unusable("a cell that may have been reused")
