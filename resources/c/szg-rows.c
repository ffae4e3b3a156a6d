/* Reads a result file a row at a time, so that one of any length takes little memory. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "szg-private.h"

/* The words that begin every row. Any that follow are its fields. */
enum { VALUE, MSD, CYCLE, CHECK, FIELDS };

static const char SPACES[] = " \t";
static const char *const NO_FIELDS[] = {NULL};

static char *next_line(SZG_Job *job) {
  Reader *reader = &job->reader;
  char piece[4096];
  reader->line.length = 0;
  while (fgets(piece, sizeof piece, reader->file)) {
    if (!szg_add(job, &reader->line, "%s", piece)) return NULL;
    if (strchr(piece, '\n')) break;
  }
  if (ferror(reader->file)) szg_fail(job, "%s: cannot read it: %s", job->result_path.bytes, strerror(errno));
  if (job->state == SZG_FAILED || reader->line.length == 0) return NULL;
  reader->line_number++;
  reader->line.bytes[strcspn(reader->line.bytes, "\r\n")] = '\0';
  return reader->line.bytes;
}

/* Cuts the line into the reader's words, and returns how many there are. */
static size_t split(SZG_Job *job, char *line) {
  const char **words = realloc(job->reader.words, (strlen(line) / 2 + 2) * sizeof *words);
  if (!words) return szg_fail(job, "out of memory");
  size_t count = 0;
  while (*(line += strspn(line, SPACES))) {
    words[count++] = line;
    line += strcspn(line, SPACES);
    if (*line) *line++ = '\0';
  }
  words[count] = NULL;
  job->reader.words = words;
  return count;
}

static bool read_result(SZG_Job *job, char *line, SZG_Row *row) {
  if (split(job, line) < FIELDS)
    return szg_fail(job, "%s:%ld: expected a value, its digits, its cycle and its check", job->result_path.bytes,
                    job->reader.line_number);
  const char **words = job->reader.words;
  row->value = words[VALUE];
  row->msd = words[MSD];
  row->cycle = strtoll(words[CYCLE], NULL, 10);
  row->verified = strcmp(words[CHECK], "verified") == 0;
  row->fields = words + FIELDS;
  return true;
}

static bool begins_with(const char *line, const char *word) {
  return strcspn(line, SPACES) == strlen(word) && strncmp(line, word, strlen(word)) == 0;
}

bool SZG_Read(SZG_Job *job, SZG_Row *row) {
  if (job->state == SZG_PENDING)
    return szg_fail(job, "%s: no results yet; wait until job %lld is done", job->path.bytes, job->id);
  Reader *reader = &job->reader;
  for (char *line; job->state == SZG_DONE && (line = next_line(job));) {
    const char *rest = line + strcspn(line, SPACES);
    rest += strspn(rest, SPACES);
    if (begins_with(line, "task")) {
      reader->tasks++;
      reader->rows = 0;
    } else if (reader->tasks > 0 && *line && *line != '#' && *rest != '=') {
      *row = (SZG_Row){.task = reader->tasks - 1, .index = reader->rows++, .fields = NO_FIELDS};
      if (!begins_with(line, "error")) return read_result(job, line, row);
      row->error = rest;
      return true;
    }
  }
  return false;
}

const char *SZG_Field(const SZG_Row *row, const char *name) {
  size_t length = strlen(name);
  for (const char *const *field = row->fields; *field; field++)
    if (strncmp(*field, name, length) == 0 && (*field)[length] == '=') return *field + length + 1;
  return NULL;
}
