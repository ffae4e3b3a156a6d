/* Requests to the service. No message shows the token. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "szg-private.h"

static const long CONNECT_SECONDS = 10;
/* Longer than any wait, and than the service takes to check the largest file. */
static const long SILENT_SECONDS = 600;

typedef struct {
  SZG_Job *job;
  FILE *upload, *download;
} Transfer;

bool szg_connect(SZG_Job *job, const char *address) {
  if (!address || !*address) return szg_fail(job, "no address; set SZG_URL to the one that \"szg serve\" printed");
  const char *scheme = "http://", *key = "?token=", *token = strstr(address, key);
  if (strncmp(address, scheme, strlen(scheme)) != 0 || !token)
    return szg_fail(job, "the address must be as \"szg serve\" printed it: http://127.0.0.1:PORT/?token=TOKEN");
  token += strlen(key);
  int origin = (int)(strlen(scheme) + strcspn(address + strlen(scheme), "/?"));
  if (!(job->curl = curl_easy_init())) return szg_fail(job, "libcurl cannot start");
  return szg_add(job, &job->origin, "%.*s", origin, address) &&
         szg_add(job, &job->token, "%.*s", (int)strcspn(token, "&# \r\n"), token);
}

static long status_of(const SZG_Job *job) {
  long status = 0;
  curl_easy_getinfo(job->curl, CURLINFO_RESPONSE_CODE, &status);
  return status;
}

static size_t give(char *bytes, size_t size, size_t count, void *context) {
  Transfer *transfer = context;
  size_t given = fread(bytes, size, count, transfer->upload);
  if (!ferror(transfer->upload)) return given;
  szg_fail(transfer->job, "%s: cannot read it: %s", transfer->job->path.bytes, strerror(errno));
  return CURL_READFUNC_ABORT;
}

static size_t take(char *bytes, size_t size, size_t count, void *context) {
  Transfer *transfer = context;
  SZG_Job *job = transfer->job;
  if (!transfer->download || status_of(job) != 200)
    return szg_add(job, &job->reply, "%.*s", (int)(size * count), bytes) ? count : 0;
  if (fwrite(bytes, size, count, transfer->download) == count) return count;
  return szg_fail(job, "%s: cannot write it: %s", job->result_path.bytes, strerror(errno));
}

static bool refused(SZG_Job *job) {
  char message[sizeof job->error];
  const char *error = szg_json_member(job->reply.bytes, "error");
  if (!*szg_json_string(error, "message", message, sizeof message))
    return szg_fail(job, "%s is not SZG Workbench: it answered with status %ld", job->origin.bytes, status_of(job));
  const char *problem = szg_json_member(error, "problem");
  if (!problem) return szg_fail(job, "%s: %s", job->origin.bytes, message);
  /* The message begins with the line and column of the mistake, if it has a place. */
  return szg_fail(job, "%s:%s%s", job->path.bytes, szg_json_integer(problem, "line") ? "" : " ", message);
}

static bool perform(Transfer *transfer, const char *route) {
  SZG_Job *job = transfer->job;
  const char *origin = job->origin.bytes;
  Text url = {0};
  job->reply.length = 0;
  if (!szg_add(job, &job->reply, "") || !szg_add(job, &url, "%s%stoken=%s", origin, route, job->token.bytes))
    return false;
  curl_easy_setopt(job->curl, CURLOPT_URL, url.bytes);
  /* A proxy named in the environment could not reach this machine's loopback, and would learn the token. */
  curl_easy_setopt(job->curl, CURLOPT_PROXY, "");
  curl_easy_setopt(job->curl, CURLOPT_NOSIGNAL, 1L);
  /* The service may close an idle connection just as a request sets out on it. */
  curl_easy_setopt(job->curl, CURLOPT_FORBID_REUSE, 1L);
  curl_easy_setopt(job->curl, CURLOPT_CONNECTTIMEOUT, CONNECT_SECONDS);
  curl_easy_setopt(job->curl, CURLOPT_LOW_SPEED_LIMIT, 1L);
  curl_easy_setopt(job->curl, CURLOPT_LOW_SPEED_TIME, SILENT_SECONDS);
  curl_easy_setopt(job->curl, CURLOPT_WRITEFUNCTION, take);
  curl_easy_setopt(job->curl, CURLOPT_WRITEDATA, transfer);
  CURLcode code = curl_easy_perform(job->curl);
  bool accepted = false;
  if (status_of(job) >= 300) refused(job);
  else if (code == CURLE_COULDNT_CONNECT) szg_fail(job, "%s: cannot connect; is \"szg serve\" running?", origin);
  else if (code != CURLE_OK) szg_fail(job, "%s: the request failed: %s", origin, curl_easy_strerror(code));
  else accepted = true;
  curl_easy_reset(job->curl);
  free(url.bytes);
  return accepted;
}

bool szg_get(SZG_Job *job, const char *route, FILE *download) {
  Transfer transfer = {job, NULL, download};
  return perform(&transfer, route);
}

bool szg_post(SZG_Job *job, const char *route, FILE *upload) {
  Transfer transfer = {job, upload, NULL};
  curl_easy_setopt(job->curl, CURLOPT_POST, 1L);
  if (upload) {
    curl_easy_setopt(job->curl, CURLOPT_READFUNCTION, give);
    curl_easy_setopt(job->curl, CURLOPT_READDATA, &transfer);
  } else {
    curl_easy_setopt(job->curl, CURLOPT_POSTFIELDS, "");
  }
  return perform(&transfer, route);
}
