const count = 5; dt = double(0.001);
type body = record x, y, z, vx, vy, vz, mass: double end;
var bodies: array [1..count] of body;
    steps, step, i: int64;

procedure attract(var a, b: body);
var dx, dy, dz, square, pull: double;
begin
  dx := a.x - b.x; dy := a.y - b.y; dz := a.z - b.z;
  square := dx * dx + dy * dy + dz * dz + 1;
  pull := dt / (square * sqrt(square));
  a.vx := a.vx - dx * b.mass * pull; b.vx := b.vx + dx * a.mass * pull;
  a.vy := a.vy - dy * b.mass * pull; b.vy := b.vy + dy * a.mass * pull;
  a.vz := a.vz - dz * b.mass * pull; b.vz := b.vz + dz * a.mass * pull
end;

procedure advance;
var i, j: int64;
begin
  for i := 1 to count do
    for j := i + 1 to count do attract(bodies[i], bodies[j]);
  for i := 1 to count do
    with bodies[i] do begin x := x + dt * vx; y := y + dt * vy; z := z + dt * vz end
end;

begin
  read(steps);
  for i := 1 to count do
    with bodies[i] do begin x := i; y := i * i mod 3; z := i mod 2; mass := i end;
  for step := 1 to steps do advance;
  writeln(bodies[1].x:0:6)
end.
