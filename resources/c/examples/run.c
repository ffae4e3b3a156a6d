/* Runs a task file on the service at SZG_URL, and prints its results. The exit status is that of `szg run`. */
#include <stdio.h>

#include "szg.h"

int main(int argc, char **argv) {
  if (argc != 2) {
    fprintf(stderr, "usage: %s FILE.szg\n", argv[0]);
    return 2;
  }
  SZG_Job *job = SZG_Submit(NULL, argv[1]);
  SZG_Wait(job, SZG_FOREVER);

  int status = 0;
  for (SZG_Row row; SZG_Read(job, &row);) {
    printf("task %ld, row %ld: %s", row.task + 1, row.index + 1, row.error ? row.error : row.value);
    for (const char *const *field = row.fields; *field; field++) printf(" %s", *field);
    puts(row.verified ? "" : " (not verified)");
    if (!row.verified) status = 1;
  }

  if (SZG_Error(job)) {
    fprintf(stderr, "%s\n", SZG_Error(job));
    status = 2;
  } else {
    printf("Job %lld took %lld cycles; saved %s\n", SZG_Id(job), SZG_Cycles(job), SZG_ResultPath(job));
  }
  SZG_Close(job);
  return status;
}
