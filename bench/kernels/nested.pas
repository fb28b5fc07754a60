var n: int64;

function solutions(n: int64): int64;
var count, i: int64;
    column, rising, falling: array [0..40] of boolean;

  procedure place(row: int64);
  var c: int64;

    procedure mark(taken: boolean);
    begin
      column[c] := taken; rising[row + c] := taken; falling[row - c + n] := taken
    end;

  begin
    if row = n then begin count := count + 1; exit end;
    for c := 0 to n - 1 do
      if not column[c] and not rising[row + c] and not falling[row - c + n] then begin
        mark(true); place(row + 1); mark(false)
      end
  end;

begin
  count := 0;
  for i := 0 to 40 do begin column[i] := false; rising[i] := false; falling[i] := false end;
  place(0);
  solutions := count
end;

begin
  read(n);
  writeln(solutions(n))
end.
