var count, i, n, total: int64;
    x: double;

begin
  read(count);
  for i := 1 to count do begin
    read(n, x);
    total := total + n;
    writeln(total, ' ', 2 * x:0:3)
  end
end.
