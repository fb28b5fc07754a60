const n = 200;
type matrix = array [1..n, 1..n] of double;
var a, b, c: matrix;
    rounds, pass, i, j: int64;
    trace: double;

procedure multiply(var a, b, c: matrix);
var i, j, k: int64; sum: double;
begin
  for i := 1 to n do
    for j := 1 to n do begin
      sum := 0;
      for k := 1 to n do sum := sum + a[i, k] * b[k, j];
      c[i, j] := sum
    end
end;

begin
  read(rounds);
  for pass := 1 to rounds do begin
    for i := 1 to n do
      for j := 1 to n do begin
        a[i, j] := (i + j + pass) mod 7;
        b[i, j] := (i * j) mod 5
      end;
    multiply(a, b, c);
    for i := 1 to n do trace := trace + c[i, i]
  end;
  writeln(trace:0:1)
end.
