/* Prints the median seconds that LAPACK takes to factor and solve a band matrix: lapack UNKNOWNS HALF_BANDWIDTH.
   The time of a Cholesky factorisation does not depend on the values, so any positive definite band will do. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void dpbsv_(char *half, int *n, int *kd, int *loads, double *band, int *ld, double *x, int *ldx, int *info);

static int ascending(const void *a, const void *b) {
  return (*(double *)a > *(double *)b) - (*(double *)a < *(double *)b);
}

int main(int count, char **arguments) {
  enum { runs = 201 };
  if (count != 3) return 2;
  int n = atoi(arguments[1]), kd = atoi(arguments[2]), ld = kd + 1, one = 1, info;
  double *band = malloc(sizeof(double) * n * ld), *x = malloc(sizeof(double) * n), seconds[runs];
  for (int run = 0; run < runs; run++) {
    for (int i = 0; i < n * ld; i++) band[i] = i % ld ? -1 : 2.001 * kd;
    for (int i = 0; i < n; i++) x[i] = 1;
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    dpbsv_("L", &n, &kd, &one, band, &ld, x, &n, &info);
    clock_gettime(CLOCK_MONOTONIC, &end);
    if (info) return 1;
    seconds[run] = end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec);
  }
  qsort(seconds, runs, sizeof(double), ascending);
  printf("%g\n", seconds[runs / 2]);
}
