var n, i, palindromes, letters: int64;
    spelling: shortstring;

function spelt(n: int64): shortstring;
var s: shortstring;
begin
  s := '';
  repeat s := s + chr(97 + n mod 3); n := n div 3 until n = 0;
  spelt := s
end;

function reversed(s: shortstring): shortstring;
var r: shortstring; i: int64;
begin
  r := '';
  for i := length(s) downto 1 do r := r + s[i];
  reversed := r
end;

begin
  read(n);
  for i := 1 to n do begin
    spelling := spelt(i);
    if spelling = reversed(spelling) then palindromes := palindromes + 1;
    letters := letters + length(spelling + '-' + copy(spelling, 2, 5))
  end;
  writeln(palindromes, ' ', letters)
end.
