/* Picks members out of the service's replies. It is no general parser, but saves users a second library. */
#include <stdlib.h>
#include <string.h>

#include "szg-private.h"

static const char *after_spaces(const char *at) { return at + strspn(at, " \t\r\n"); }

/* From an opening quote to just past the closing one. */
static const char *after_string(const char *at) {
  for (at++; *at && *at != '"'; at++)
    if (*at == '\\' && at[1]) at++;
  return *at ? at + 1 : at;
}

const char *szg_json_member(const char *object, const char *name) {
  if (!object || *(object = after_spaces(object)) != '{') return NULL;
  size_t length = strlen(name);
  int depth = 1;
  for (const char *at = object + 1; *at && depth > 0;) {
    if (*at != '"') {
      depth += (*at == '{') - (*at == '}');
      at++;
      continue;
    }
    bool matches = depth == 1 && strncmp(at + 1, name, length) == 0 && at[length + 1] == '"';
    at = after_spaces(after_string(at));
    if (matches && *at == ':') return after_spaces(at + 1);
  }
  return NULL;
}

long long szg_json_integer(const char *object, const char *name) {
  const char *value = szg_json_member(object, name);
  return value ? strtoll(value, NULL, 10) : 0;
}

/* The service escapes only quotes, backslashes and control characters. The last stay so, and cannot harm a terminal. */
const char *szg_json_string(const char *object, const char *name, char *string, size_t size) {
  const char *at = szg_json_member(object, name);
  size_t length = 0;
  if (at && *at == '"') {
    for (at++; *at && *at != '"' && length + 1 < size; at++) {
      if (*at == '\\' && (at[1] == '"' || at[1] == '\\')) at++;
      string[length++] = *at;
    }
  }
  string[length] = '\0';
  return string;
}
