"""The types that a random program declares."""
from datatypes import (BOOLEAN, CHAR, INTEGER, REAL, STRING, Array, Enumeration, Pointer, Record,
                       Subrange)


def global_types(random):
    low = random.choice([-3, -1, 0, 1, 1, 5, 254, -(2**40)])
    colour = Enumeration(["red", "green", "blue", "grey"][:random.randint(2, 4)])
    small = Subrange(INTEGER, low, low + random.randint(1, 3))
    part = random.choice([Subrange(CHAR, ord("a"), ord("c")), Subrange(colour, 1, colour.high),
                          Subrange(INTEGER, -2, -1)])
    simple = [INTEGER, INTEGER, REAL, STRING, CHAR, BOOLEAN, colour, small, part]
    row = Array(random.choice([small, small, part]), random.choice(simple))
    node = Record({})
    fields = [("key", random.choice(simple)), ("data", random.choice([row, *simple])),
              ("next", Pointer(node))]
    if random.random() < 0.15:  # large values get their stack in another way
        fields.append(("bulk", Array(Subrange(INTEGER, 1, random.choice([17, 33])), STRING)))
    node.fields.update(random.sample(fields, len(fields)))
    extra = random.choice([Array(random.choice([BOOLEAN, colour, part]), row),
                           Array(random.choice([BOOLEAN, small]), node),
                           Pointer(random.choice([row, small, STRING, INTEGER]))])
    return {"Colour": colour, "Small": small, "Part": part, "Row": row, "Link": Pointer(node),
            "Node": node, "Extra": extra, "Own": Enumeration(["outermost"])}


def local_types(random, serial, outer):
    """Each `Own` hides an outer one, also from the pointer type that comes before it."""
    mood = Enumeration([f"{name}{serial}" for name in ("calm", "glad", "wild")])
    own = Record({"mood": random.choice([mood, Subrange(mood, 1, 2)]), "held": outer})
    own.fields["next"] = Pointer(own)
    return {"Mood": mood, "Chain": Pointer(own), "Own": own}
