#include <math.h>
#include <stdio.h>

enum { COUNT = 5 };
static const double dt = 0.001;
typedef struct {
  double x, y, z, vx, vy, vz, mass;
} Body;
static Body bodies[COUNT];

static void attract(Body *a, Body *b) {
  double dx = a->x - b->x, dy = a->y - b->y, dz = a->z - b->z;
  double square = dx * dx + dy * dy + dz * dz + 1;
  double pull = dt / (square * sqrt(square));
  a->vx -= dx * b->mass * pull;
  b->vx += dx * a->mass * pull;
  a->vy -= dy * b->mass * pull;
  b->vy += dy * a->mass * pull;
  a->vz -= dz * b->mass * pull;
  b->vz += dz * a->mass * pull;
}

static void advance(void) {
  for (long i = 0; i < COUNT; i++)
    for (long j = i + 1; j < COUNT; j++)
      attract(&bodies[i], &bodies[j]);
  for (long i = 0; i < COUNT; i++) {
    bodies[i].x += dt * bodies[i].vx;
    bodies[i].y += dt * bodies[i].vy;
    bodies[i].z += dt * bodies[i].vz;
  }
}

int main(void) {
  long steps;
  scanf("%ld", &steps);
  for (long i = 1; i <= COUNT; i++) {
    bodies[i - 1].x = bodies[i - 1].mass = i;
    bodies[i - 1].y = i * i % 3;
    bodies[i - 1].z = i % 2;
  }
  for (long step = 1; step <= steps; step++)
    advance();
  printf("%.6f\n", bodies[0].x);
  return 0;
}
