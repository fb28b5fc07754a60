var limit, start, n, steps, longest, winner: int64;

begin
  read(limit);
  for start := 1 to limit do begin
    n := start;
    steps := 0;
    while n <> 1 do begin
      if n mod 2 = 0 then n := n div 2 else n := 3 * n + 1;
      steps := steps + 1
    end;
    if steps > longest then begin longest := steps; winner := start end
  end;
  writeln(winner, ' ', longest)
end.
