"""usage: generate.py KIND SIZE   Prints a program that is deep or long. Each prints 1."""
import sys

kind, n = sys.argv[1], int(sys.argv[2])


def each(template, separator=""):
    return separator.join(template.format(i=i, next=i + 1) for i in range(n))


print({
    "parens": lambda: f"read x; write {'(' * n}x{')' * n}",
    "signs": lambda: f"read x; write {'+ ' * n}x",
    "nots": lambda: f"read x; if {'not ' * (n - 1)} (x = {n % 2}) then write 1 end",
    "powers": lambda: f"read x; write {'x ** ' * n}x",
    "calls": lambda: f"read x; write {'abs(' * n}x{')' * n}",
    "ifs": lambda: f"read x; {'if x = 1 then ' * n}write x{' end' * n}",
    "arrays": lambda: f"var a: {'array [1..1] of ' * n}1..2; begin write a{'[1]' * n} end.",
    "records": lambda: f"var r: {'record f: ' * n}1..2{' end' * n}; begin write r{'.f' * n} end.",
    "routines": lambda: f"procedure p(); var x: 1..2; {'procedure p(); ' * (n - 1)}"
                        f"begin write x end; {'begin p() end; ' * (n - 1)} begin p() end.",
    "loops": lambda: f"read x; {each('for i{i} := 1 to x do ')}write x{' end' * n}",
    "frames": lambda: f"{each('procedure p(); var v{i}: 1..2; ')}begin write {each('v{i}', ' * ')} "
                      f"end; {'begin p() end; ' * (n - 1)} begin p() end.",
    "named-types": lambda: f"type t0 = char; {each('t{next} = record f: t{i} end; ')} begin end.",

    "sum": lambda: f"read x; write x{' + x - x' * (n // 2)}",
    "conjunction": lambda: f"read x; if x = 1{' and x > 0' * n} then write x end",
    "selectors": lambda: "type r = record n: ^r; v: 1..2 end; var p: ^r; "
                         f"begin new(p); p^.n := p; write p{'^.n' * n}^.v end.",
    "elsifs": lambda: f"read x; if {each('x = {i} then y := {i} ', 'elsif ')} end; write y",
    "looped-elsifs": lambda: f"repeat read x; if {each('x = {i} then write {i} ', 'elsif ')} end "
                             "until eof()",
    "labels": lambda: f"read x; case x of {each('{i}', ', ')}: write x end",
    "ranges": lambda: f"read x; case x of {each('| {i}000..{i}900: write {next} ')} end",
    "callers": lambda: each("procedure p{i}(); begin repeat p{next}() until eof() end; ")
    + f"procedure p{n}(); begin write 1 end; begin p0() end.",
    "variables": lambda: f"var {each('v{i}: 1..2; ')} begin write v7 end.",
    "pointers": lambda: f"type t0 = char; {each('t{next} = ^t{i}; ')} var p: t{n}; "
                        "begin new(p); write 1 end.",
}[kind]())
