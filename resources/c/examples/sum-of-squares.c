/*
 * An MPI program that sums the squares of 1 to 1000. Each rank has its share of the numbers squared by the optical
 * processor at SZG_URL, in a task file of its own, and the electronic processors add up the results.
 */
#include <mpi.h>
#include <stdio.h>
#include <stdlib.h>

#include "szg.h"

enum { LAST = 1000 };

/* The other ranks would wait for this one for ever, so they end too. */
static void give_up(const char *message) {
  fprintf(stderr, "%s\n", message);
  MPI_Abort(MPI_COMM_WORLD, 1);
  exit(1);
}

static void write_share(const char *path, int rank, int ranks) {
  FILE *file = fopen(path, "w");
  if (!file) give_up("cannot write a task file in this folder");
  fprintf(file, "SZG 1\nname = Squares, rank %d of %d\n\ntask mul\nmethod = queue\n", rank, ranks);
  for (int n = rank + 1; n <= LAST; n += ranks) fprintf(file, "%d %d\n", n, n);
  if (fclose(file) != 0) give_up("cannot write a task file in this folder");
}

static long long sum_of_results(const char *path) {
  SZG_Job *job = SZG_Submit(NULL, path);
  SZG_Wait(job, SZG_FOREVER);
  long long sum = 0;
  for (SZG_Row row; SZG_Read(job, &row);) {
    if (!row.verified) give_up("a square is wrong");
    sum += strtoll(row.value, NULL, 10);
  }
  if (SZG_Error(job)) give_up(SZG_Error(job));
  SZG_Close(job);
  return sum;
}

int main(int argc, char **argv) {
  int rank, ranks;
  MPI_Init(&argc, &argv);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);

  char path[32];
  snprintf(path, sizeof path, "squares-%d.szg", rank);
  write_share(path, rank, ranks);
  long long share = sum_of_results(path), total = 0;
  MPI_Reduce(&share, &total, 1, MPI_LONG_LONG, MPI_SUM, 0, MPI_COMM_WORLD);
  if (rank == 0) printf("%d ranks: the squares of 1 to %d sum to %lld\n", ranks, LAST, total);

  MPI_Finalize();
  return 0;
}
