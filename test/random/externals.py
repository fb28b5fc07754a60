"""External routines. They come from the C library, which every mode links with."""
import ctypes

import tree
from datatypes import INTEGER, REAL, STRING
from operations import LIBM

C_TYPES = {INTEGER: ctypes.c_int64, REAL: ctypes.c_double, STRING: ctypes.c_char_p}


def external(name, result, *types):
    parameters = [tree.Parameter(letter, type, False) for letter, type in zip("uvw", types)]
    return tree.Routine(name, parameters, result, None)


EXTERNALS = [external("strlen", INTEGER, STRING), external("strspn", INTEGER, STRING, STRING),
             external("floor", REAL, REAL), external("scalbln", REAL, REAL, INTEGER),
             external("fma", REAL, REAL, REAL, REAL)]


def call(routine, values):
    function = LIBM[routine.name]
    function.argtypes = [C_TYPES[parameter.type] for parameter in routine.parameters]
    function.restype = C_TYPES[routine.result]
    return function(*values)
