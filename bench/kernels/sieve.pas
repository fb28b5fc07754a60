const limit = 1000000;
var composite: array [0..limit] of boolean;
    rounds, pass, i, j, count: int64;

begin
  read(rounds);
  for pass := 1 to rounds do begin
    for i := 0 to limit do composite[i] := false;
    for i := 2 to limit do
      if not composite[i] then begin
        count := count + 1;
        j := i + i;
        while j <= limit do begin composite[j] := true; j := j + i end
      end
  end;
  writeln(count)
end.
