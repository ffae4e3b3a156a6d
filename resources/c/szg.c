/* A job's life, from its task file to its result file. */
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "szg-private.h"

/* The service holds a request for a minute at most. */
enum { LONGEST_WAIT = 30, ROUTE_SIZE = 100 };

/* Stands in when there is no memory for a job, so that callers never meet NULL. */
static SZG_Job no_memory = {.state = SZG_FAILED, .error = "out of memory"};

bool szg_fail(SZG_Job *job, const char *format, ...) {
  if (job->state == SZG_FAILED) return false;
  va_list values;
  va_start(values, format);
  vsnprintf(job->error, sizeof job->error, format, values);
  va_end(values);
  job->state = SZG_FAILED;
  return false;
}

bool szg_add(SZG_Job *job, Text *text, const char *format, ...) {
  va_list values;
  va_start(values, format);
  size_t needed = text->length + (size_t)vsnprintf(NULL, 0, format, values) + 1;
  va_end(values);
  if (needed > text->room) {
    char *bytes = realloc(text->bytes, 2 * needed);
    if (!bytes) return szg_fail(job, "out of memory");
    text->bytes = bytes;
    text->room = 2 * needed;
  }
  va_start(values, format);
  text->length += (size_t)vsnprintf(text->bytes + text->length, text->room - text->length, format, values);
  va_end(values);
  return true;
}

static const char *file_name(const char *path) {
  const char *name = path + strlen(path);
  while (name > path && name[-1] != '/' && name[-1] != '\\') name--;
  return name;
}

static bool name_files(SZG_Job *job, const char *path) {
  if (!path) return szg_fail(job, "no task file was named");
  const char *name = file_name(path), *dot = strrchr(name, '.');
  int stem = (int)(dot && dot > name ? (size_t)(dot - path) : strlen(path));
  return szg_add(job, &job->path, "%s", path) && szg_add(job, &job->result_path, "%.*s_R.SZG", stem, path);
}

static void send_file(SZG_Job *job, const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file) {
    szg_fail(job, "%s: cannot read it: %s", path, strerror(errno));
    return;
  }
  char *name = curl_easy_escape(job->curl, file_name(path), 0);
  Text route = {0};
  if (szg_add(job, &route, "/api/jobs?file=%s&", name ? name : "") && szg_post(job, route.bytes, file)) {
    job->id = szg_json_integer(job->reply.bytes, "id");
    if (!job->id) szg_fail(job, "%s is not SZG Workbench", job->origin.bytes);
  }
  free(route.bytes);
  curl_free(name);
  fclose(file);
}

SZG_Job *SZG_Submit(const char *address, const char *path) {
  SZG_Job *job = calloc(1, sizeof *job);
  if (!job) return &no_memory;
  if (name_files(job, path) && szg_connect(job, address ? address : getenv("SZG_URL"))) send_file(job, path);
  return job;
}

static bool cannot_write(SZG_Job *job) {
  return szg_fail(job, "%s: cannot write it: %s", job->result_path.bytes, strerror(errno));
}

static bool download_results(SZG_Job *job, const char *path) {
  char route[ROUTE_SIZE];
  snprintf(route, sizeof route, "/api/jobs/%lld/export?format=szg&", job->id);
  FILE *file = fopen(path, "wb");
  if (!file) return cannot_write(job);
  bool whole = szg_get(job, route, file);
  return fclose(file) == 0 ? whole : cannot_write(job);
}

/*
 * The file appears whole or not at all. It is opened for reading before it takes its name, so that the job reads its
 * own results even if a later job has the same task file. Windows cannot rename an open file, nor rename over one.
 */
static bool publish(SZG_Job *job, const char *partial) {
  const char *path = job->result_path.bytes;
#ifdef _WIN32
  remove(path);
  return (rename(partial, path) == 0 && (job->reader.file = fopen(path, "rb"))) || cannot_write(job);
#else
  return ((job->reader.file = fopen(partial, "rb")) && rename(partial, path) == 0) || cannot_write(job);
#endif
}

static void save_results(SZG_Job *job) {
  Text partial = {0};
  if (!szg_add(job, &partial, "%s.%lld.partial", job->result_path.bytes, job->id)) return;
  if (download_results(job, partial.bytes) && publish(job, partial.bytes)) job->state = SZG_DONE;
  else remove(partial.bytes);
  free(partial.bytes);
}

/* Acts on what the last reply says of the job. */
static void take_status(SZG_Job *job) {
  char status[32], cause[sizeof job->error];
  szg_json_string(job->reply.bytes, "status", status, sizeof status);
  szg_json_string(job->reply.bytes, "error", cause, sizeof cause);
  if (strcmp(status, "done") == 0) {
    job->cycles = szg_json_integer(job->reply.bytes, "cycles");
    save_results(job);
  } else if (*cause) {
    szg_fail(job, "%s: job %lld failed: %s", job->path.bytes, job->id, cause);
  } else if (strcmp(status, "queued") != 0 && strcmp(status, "running") != 0) {
    szg_fail(job, "%s: job %lld was %s", job->path.bytes, job->id, status);
  }
}

SZG_State SZG_Wait(SZG_Job *job, int seconds) {
  while (job->state == SZG_PENDING) {
    int wait = seconds < 0 || seconds > LONGEST_WAIT ? LONGEST_WAIT : seconds;
    char route[ROUTE_SIZE];
    snprintf(route, sizeof route, "/api/jobs/%lld?wait=%d&", job->id, wait);
    if (szg_get(job, route, NULL)) take_status(job);
    if (seconds >= 0 && (seconds -= wait) == 0) break;
  }
  return job->state;
}

SZG_State SZG_Poll(SZG_Job *job) { return SZG_Wait(job, 0); }

SZG_State SZG_Cancel(SZG_Job *job) {
  char route[ROUTE_SIZE];
  snprintf(route, sizeof route, "/api/jobs/%lld/cancel?", job->id);
  if (job->state == SZG_PENDING && szg_post(job, route, NULL)) take_status(job);
  return job->state;
}

long long SZG_Id(const SZG_Job *job) { return job->id; }
long long SZG_Cycles(const SZG_Job *job) { return job->cycles; }
const char *SZG_ResultPath(const SZG_Job *job) { return job->result_path.bytes; }
const char *SZG_Error(const SZG_Job *job) { return job->state == SZG_FAILED ? job->error : NULL; }

void SZG_Close(SZG_Job *job) {
  if (!job || job == &no_memory) return;
  if (job->reader.file) fclose(job->reader.file);
  curl_easy_cleanup(job->curl);
  free(job->origin.bytes);
  free(job->token.bytes);
  free(job->path.bytes);
  free(job->result_path.bytes);
  free(job->reply.bytes);
  free(job->reader.line.bytes);
  free(job->reader.words);
  free(job);
}
