const n = 128;
type plate = array [1..n, 1..n] of double;
var old, young: plate;
    steps, step, i: int64;

procedure relax(var source, target: plate);
var i, j: int64;
begin
  for i := 2 to n - 1 do
    for j := 2 to n - 1 do
      target[i, j] := 0.25 * (source[i - 1, j] + source[i + 1, j] + source[i, j - 1] + source[i, j + 1])
end;

begin
  read(steps);
  for i := 1 to n do begin old[1, i] := 100; young[1, i] := 100 end;
  for step := 1 to steps do begin relax(old, young); relax(young, old) end;
  writeln(old[n div 2, n div 2]:0:6)
end.
