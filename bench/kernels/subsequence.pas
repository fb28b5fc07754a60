uses math;
const most = 2000;
var a, b: array [1..most] of char;
    best: array [0..most, 0..most] of int64;
    n, rounds, pass, i, j, seed, total: int64;

begin
  read(n, rounds);
  seed := 1;
  for pass := 1 to rounds do begin
    for i := 1 to n do begin
      seed := seed * 16807 mod 2147483647;
      a[i] := chr(97 + seed mod 26);
      b[i] := chr(97 + seed div 26 mod 26)
    end;
    for i := 1 to n do
      for j := 1 to n do
        if a[i] = b[j] then best[i, j] := best[i - 1, j - 1] + 1
        else best[i, j] := max(best[i - 1, j], best[i, j - 1]);
    total := total + best[n, n]
  end;
  writeln(total)
end.
