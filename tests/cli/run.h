/* Runs the real bendscope-cli in a folder of the test's own.
 *
 *     g_autoptr(Run) run = cli("analyze", "--json", sample("l_bracket"));
 *     assert_status(run, 0); */
#pragma once

#include <json-glib/json-glib.h>

typedef struct {
    int status;
    char *out, *err;
} Run;

void run_free(Run *run);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Run, run_free)

/* Each test starts in a new, empty folder, with empty data folders. */
void add_cli_test(const char *path, void (*test)(void));

/* `setup` runs in the child before the program starts, and may be NULL. */
Run *run_program(const char *const *arguments, GSpawnChildSetupFunc setup);
const char *cli_path(void);
#define run_tool(...) run_program((const char *[]){__VA_ARGS__, NULL}, NULL)
#define cli(...) run_tool(cli_path(), __VA_ARGS__)
#define cli_after(setup, ...) run_program((const char *[]){cli_path(), __VA_ARGS__, NULL}, setup)

/* These two give paths that are never freed. */
const char *source_file(const char *name);
const char *sample(const char *name);
void copy_file(const char *from, const char *to);
void put_file(const char *path, const char *text);
char *file_text(const char *path);
/* A turned pin: not sheet metal. */
void write_pin(const char *path);

void assert_status(const Run *run, int status);
void assert_contains(const char *text, const char *part);

/* One line of the output. */
JsonNode *json_line(const Run *run, int line);
/* The one value at a JSONPath such as "$.bends[0].id", as JSON text that is never freed. */
const char *json_at(JsonNode *root, const char *path);
double json_number_at(JsonNode *root, const char *path);

void add_analyze_tests(void);
void add_usage_tests(void);
void add_flat_tests(void);
void add_report_tests(void);
