type tree = ^node;
     node = record left, right: tree end;
var depth, rounds, pass, total: int64;
    t: tree;

function grow(depth: int64): tree;
var t: tree;
begin
  new(t);
  if depth > 0 then begin t^.left := grow(depth - 1); t^.right := grow(depth - 1) end
  else begin t^.left := nil; t^.right := nil end;
  grow := t
end;

function size(t: tree): int64;
begin
  if t = nil then size := 0 else size := 1 + size(t^.left) + size(t^.right)
end;

procedure fell(t: tree);
begin
  if t <> nil then begin fell(t^.left); fell(t^.right); dispose(t) end
end;

begin
  read(depth, rounds);
  for pass := 1 to rounds do begin
    t := grow(depth);
    total := total + size(t);
    fell(t)
  end;
  writeln(total)
end.
