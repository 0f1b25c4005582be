/* One state from the engine of docs/engine.md. Build with `cc state.c -o state`, and run `./state npx realgas engine`. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct { int32_t version, kind, pair, phase, numbers, text; } Header;
enum { P, T, RHO, V, Z, H, S, U, CP, CV, GAMMA, KAPPA, A, QUALITY, PHASE, STATUS, WARNED, COLUMNS };

static FILE *requests, *replies;

static void start(char **command) {
  int down[2], up[2];
  if (pipe(down) || pipe(up)) exit(1);
  if (fork() == 0) {
    dup2(down[0], 0), dup2(up[1], 1), close(down[1]), close(up[0]);
    execvp(command[0], command);
    _exit(1);
  }
  close(down[0]), close(up[1]);
  requests = fdopen(down[1], "wb"), replies = fdopen(up[0], "rb");
}

/* Returns 0 and fills `row`, or else 1. Warnings and errors go to standard error. */
static int state(const char *gas, int pair, double first, double second, double row[COLUMNS]) {
  Header header = {1, 1, pair, 0, 2, (int32_t)strlen(gas)};
  double numbers[] = {first, second};
  fwrite(&header, sizeof header, 1, requests);
  fwrite(numbers, sizeof numbers, 1, requests);
  fputs(gas, requests);
  fflush(requests);
  if (fread(&header, sizeof header, 1, replies) != 1) return 1;
  if (header.numbers > 0 && fread(row, sizeof(double), COLUMNS, replies) != COLUMNS) return 1;
  for (int i = 0; i < header.text; i++) fputc(fgetc(replies), stderr);
  return header.kind != 0;
}

int main(int count, char **arguments) {
  double row[COLUMNS];
  if (count < 2) return 1;
  start(arguments + 1);
  if (state("{\"methane\": 85, \"ethane\": 15}", 0, 60e5, 320, row)) return 1;
  printf("rho = %.2f kg/m3, a = %.1f m/s\n", row[RHO], row[A]);
  return 0;
}
