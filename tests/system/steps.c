/* Submits a file, makes the client's calls that the other arguments name, and prints what each gives. */
#include <stdio.h>
#include <string.h>

#include "szg.h"

static const char *const STATES[] = {"pending", "done", "failed"};

static const char *shown(const char *text) { return text ? text : "-"; }

int main(int argc, char **argv) {
  SZG_Job *job = SZG_Submit(argv[1], argv[2]);
  for (int at = 3; at < argc; at++) {
    SZG_Row row;
    if (!strcmp(argv[at], "poll")) puts(STATES[SZG_Poll(job)]);
    else if (!strcmp(argv[at], "wait-a-second")) puts(STATES[SZG_Wait(job, 1)]);
    else if (!strcmp(argv[at], "wait")) puts(STATES[SZG_Wait(job, SZG_FOREVER)]);
    else if (!strcmp(argv[at], "cancel")) puts(STATES[SZG_Cancel(job)]);
    else if (!strcmp(argv[at], "error")) puts(shown(SZG_Error(job)));
    else if (!SZG_Read(job, &row)) puts("no row");
    else
      printf("%ld %ld|%s|%s|%lld|%d|%s|%s=%s\n", row.task, row.index, shown(row.value), shown(row.msd), row.cycle,
             row.verified, shown(row.error), argv[at], shown(SZG_Field(&row, argv[at])));
  }
  SZG_Close(job);
  return 0;
}
