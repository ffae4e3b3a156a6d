/*
 * A C client for SZG Workbench: sends a task file to `szg serve`, and saves and reads its result file.
 *
 *   SZG_Job *job = SZG_Submit(NULL, "products.szg");
 *   SZG_Row row;
 *   SZG_Wait(job, SZG_FOREVER);
 *   while (SZG_Read(job, &row)) puts(row.error ? row.error : row.value);
 *   if (SZG_Error(job)) fprintf(stderr, "%s\n", SZG_Error(job));
 *   SZG_Close(job);
 *
 * A job keeps its first failure, and later calls on it do nothing, so one check at the end is enough.
 * Any number of jobs may be open, each used by one thread at a time.
 */
#ifndef SZG_H
#define SZG_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct SZG_Job SZG_Job;

typedef enum {
  SZG_PENDING, /* Queued or running. */
  SZG_DONE,    /* The result file is saved. Single rows may still have errors. */
  SZG_FAILED   /* SZG_Error says why. */
} SZG_State;

/* One row's result. Its strings last until the job's next SZG_Read. */
typedef struct {
  long task;         /* The task's index in the file, from 0. */
  long index;        /* The row's index in its task, from 0. */
  const char *error; /* Why the row has no result, or NULL. With an error, `value` and `msd` are NULL. */
  const char *value; /* In decimal, and of any length. */
  const char *msd;   /* The digits as they left the unit, with u for -1. */
  long long cycle;   /* When they left, counting the task's first cycle as 1. */
  bool verified;     /* Whether an independent calculation agrees. */
  /* Its further results, each as "name=value", and then NULL. See SZG_Field. */
  const char *const *fields;
} SZG_Row;

#define SZG_FOREVER (-1)

/*
 * Sends a task file, and returns once the service has stored it. `address` is the one that `szg serve` printed, or
 * NULL for the environment variable SZG_URL. Close the job that is returned, even if it has failed.
 */
SZG_Job *SZG_Submit(const char *address, const char *path);

/* Both return the job's state: at once, or when it ends or the time is up. A job that is done has its results saved. */
SZG_State SZG_Poll(SZG_Job *job);
SZG_State SZG_Wait(SZG_Job *job, int seconds);

/* Stops the job, which then has failed, unless it was done already. */
SZG_State SZG_Cancel(SZG_Job *job);

/* Reads the next row of a job that is done. Returns false after the last row, and on a failure. */
bool SZG_Read(SZG_Job *job, SZG_Row *row);

/* A row's further result, such as "remainder", or NULL if it has none of that name. */
const char *SZG_Field(const SZG_Row *row, const char *name);

/* The job's number in the history, or 0 if it was refused. */
long long SZG_Id(const SZG_Job *job);

/* The cycles that the job took, or 0 until it is done. */
long long SZG_Cycles(const SZG_Job *job);

/* Where the results are saved: <name>_R.SZG, beside the task file. */
const char *SZG_ResultPath(const SZG_Job *job);

/* What went wrong, or NULL if nothing has. */
const char *SZG_Error(const SZG_Job *job);

/* Frees the job. It stays in the history, and if it is pending it runs on. */
void SZG_Close(SZG_Job *job);

#ifdef __cplusplus
}
#endif

#endif
