/* What the client's files share. */
#ifndef SZG_PRIVATE_H
#define SZG_PRIVATE_H

#include <curl/curl.h>
#include <stdio.h>

#include "szg.h"

/* Text that grows. Once anything has been added, it ends in a zero byte. */
typedef struct {
  char *bytes;
  size_t length, room;
} Text;

typedef struct {
  FILE *file;
  Text line;
  const char **words;
  long line_number, tasks, rows; /* How many have been read; the rows are those of the last task. */
} Reader;

struct SZG_Job {
  CURL *curl;
  Text origin, token; /* The token is as the address has it, already escaped. */
  Text path, result_path;
  Text reply;
  Reader reader;
  long long id, cycles;
  SZG_State state;
  char error[1024];
};

/* These return false if the job has failed. */
bool szg_fail(SZG_Job *job, const char *format, ...);
bool szg_add(SZG_Job *job, Text *text, const char *format, ...);
bool szg_connect(SZG_Job *job, const char *address);

/* A route ends in ? or &. The reply is written to `download`, or without that is left in the job's `reply`. */
bool szg_get(SZG_Job *job, const char *route, FILE *download);
bool szg_post(SZG_Job *job, const char *route, FILE *upload);

/* Each takes a JSON object, or NULL. A member that is not there is NULL, 0 or an empty string. */
const char *szg_json_member(const char *object, const char *name);
long long szg_json_integer(const char *object, const char *name);
const char *szg_json_string(const char *object, const char *name, char *string, size_t size);

#endif
