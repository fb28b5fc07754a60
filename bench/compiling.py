"""How long compiling takes, against tcc, clang, gcc and Free Pascal on twin programs."""
from pathlib import Path

from measure import (
    Command, ms, output_of, peak_bytes, print_heading, print_row, require_agreement, seconds,
)

# Both are 14 lines long. Each function calls the one before it, so that none is unused.
TINY_FUNCTION = """function f{n}(a, b: integer): integer;
var i, sum: integer;
begin
  sum := {n};
  for i := 1 to a do
    if i mod 3 = 0 then
      sum := sum + i * b
    else
      sum := sum - 1
    end
  end;
  while sum > 1000 do sum := sum div 2 end;
  return sum + f{before}(a, b)
end;
"""
C_FUNCTION = """long f{n}(long a, long b)
{{
  long i, sum;
  sum = {n};
  for (i = 1; i <= a; i++) {{
    if (i % 3 == 0) {{
      sum = sum + i * b;
    }} else {{
      sum = sum - 1;
    }}
  }}
  while (sum > 1000) sum = sum / 2;
  return sum + f{before}(a, b);
}}
"""


def write_functions(folder: Path, name: str, count: int) -> None:
    def repeat(template: str) -> str:
        return "".join(template.format(n=n, before=n - 1) for n in range(1, count + 1))

    (folder / f"{name}.tiny").write_text(
        "function f0(a, b: integer): integer; begin return a + b end;\n"
        f"{repeat(TINY_FUNCTION)}begin write f{count}(7, 5) end.\n")
    (folder / f"{name}.c").write_text(
        "int printf(const char *, ...); long f0(long a, long b) { return a + b; }\n"
        f'{repeat(C_FUNCTION)}int main(void) {{ printf("%ld\\n", f{count}(7, 5)); return 0; }}\n')


def compare(work: str, peer: str, own: float, theirs: float) -> None:
    print_row(work, ms(own), f"{peer}, {ms(theirs)}", f"{own / theirs:.2f}")


def one_line(tinyc: Path, folder: Path) -> None:
    (folder / "one.tiny").write_text("write 42\n")
    (folder / "one.c").write_text('#include <stdio.h>\nint main(void) { printf("%d\\n", 42); }\n')
    (folder / "one.pas").write_text("begin writeln(42) end.\n")
    commands: list[Command] = [
        [tinyc, "-O2", "one.tiny", "-o", "one-tiny"], [tinyc, "-O2", "--run", "one.tiny"],
        ["gcc", "-O2", "one.c", "-o", "one-gcc"], ["fpc", "-O2", "one.pas", "-oone-fpc"]]
    executable, run, gcc, fpc = seconds(commands, folder, 30)
    programs = [["./one-tiny"], commands[1], ["./one-gcc"], ["./one-fpc"]]
    require_agreement("one line", (output_of(program, folder) for program in programs))
    peer = "gcc" if gcc < fpc else "fpc"
    compare("one line to an executable, -O2", peer, executable, min(gcc, fpc))
    compare("`--run` of it, -O2", peer, run, min(gcc, fpc))


def many_lines(tinyc: Path, folder: Path) -> None:
    write_functions(folder, "million", 70_000)
    check = [tinyc, "--check", "million.tiny"]
    own, tcc = seconds([check, ["tcc", "-c", "million.c"]], folder, 10)
    compare("`--check` of a million lines", "tcc -c", own, tcc)
    peak, size = peak_bytes(check, folder), (folder / "million.tiny").stat().st_size
    print_row("its peak memory", f"{peak / 1e6:.0f} MB", f"the source, {size / 1e6:.1f} MB",
              f"{peak / size:.1f}")

    write_functions(folder, "long", 3_572)
    own, clang = seconds([[tinyc, "--emit=llvm", "long.tiny", "-o", "tiny.ll"],
                          ["clang-19", "-S", "-emit-llvm", "long.c"]], folder, 5)
    compare("`--emit=llvm` of 50,000 lines", "clang", own, clang)
    own, clang = seconds([[tinyc, "long.tiny", "-o", "long-tiny"],
                          ["clang-19", "long.c", "-o", "long-c"]], folder, 5)
    require_agreement("50,000 lines", (output_of([p], folder) for p in ["./long-tiny", "./long-c"]))
    compare("-O0 executable of those", "clang", own, clang)


def run(tinyc: Path, folder: Path) -> None:
    print_heading("Work", "Tiny", "Peer", "Ratio")
    one_line(tinyc, folder)
    many_lines(tinyc, folder)
