var a: array [1..2000000] of int64;
    n, i, seed, check: int64;

procedure sort(low, high: int64);
var i, j, pivot, held: int64;
begin
  i := low; j := high; pivot := a[(low + high) div 2];
  while i <= j do begin
    while a[i] < pivot do i := i + 1;
    while a[j] > pivot do j := j - 1;
    if i <= j then begin
      held := a[i]; a[i] := a[j]; a[j] := held;
      i := i + 1; j := j - 1
    end
  end;
  if low < j then sort(low, j);
  if i < high then sort(i, high)
end;

begin
  read(n);
  seed := 1;
  for i := 1 to n do begin seed := seed * 16807 mod 2147483647; a[i] := seed end;
  sort(1, n);
  for i := 1 to n do check := (check * 31 + a[i]) mod 1000000007;
  writeln(check)
end.
