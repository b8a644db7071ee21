/* The options that every command which opens a part shares. */
#pragma once

#include "app/cli/cli.h"
#include "kernel/checks/rules.h"
#include "kernel/export/layers.h"
#include "kernel/export/saved_analysis.h"
#include "kernel/panel/panel.h"
#include "occt_adapter/import.h"

G_BEGIN_DECLS

typedef struct {
    int bend;
    double k_factor;
} BsBendK;

typedef struct {
    char *output;
    int body; /* BS_NONE for the default */
    BsOptions options;
    GArray *bend_ks; /* BsBendK */
    char *k_table_path, *saved_path;
    BsKTable *k_table;
    BsSavedAnalysis *saved;
    char *material;
    BsRules rules;
    BsMachine machine;
    BsLayers layers;
    BsImportOptions import;
    int jobs;
} BsRequest;

BsRequest *bs_request_new(void);
void bs_request_free(BsRequest *request);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsRequest, bs_request_free)

/* Parses the command's own options, whose callbacks get the request, and the shared ones. Then reads the
 * files that they name. `*paths` gets the other arguments. Anything but BS_EXIT_DONE has been reported. */
BsExit bs_request_parse(BsRequest *request, GOptionContext *context, const GOptionEntry *own_entries,
                        char **arguments, char ***paths);

/* An entry for an option whose value goes to a callback as typed, in whatever encoding. */
#define BS_CALLBACK_OPTION(name, letter, callback, description, value)                            \
    {                                                                                             \
        name, letter, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, callback, description, value \
    }

G_END_DECLS
