/* STEP text to edit by pattern, and to import from a file in the test's own folder. */
#pragma once

#include "occt_adapter/import.h"
#include "tests/support/fixture.h"

typedef struct {
    BsSnapshot *snapshot;
    BsMeshSet *meshes;
    GError *error;
} Imported;

void imported_clear(Imported *imported);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Imported, imported_clear)

/* With meshes and without the cache. */
BsImportOptions test_options(void);
char *write_scratch(const char *name, const void *bytes, gssize size);
Imported import_path(const char *path, BsImportOptions options);
Imported import_text(const GString *text);

/* These give one entity a line. The solid is consumed. */
GString *sample_text(const char *name);
GString *solid_text(BsSolid *solid, const BsStepOptions *options);
GString *products_text(BsSolid *faces);
GString *assembly_text(const BsComponent *components, int count);

/* The pattern must match. */
void replace_first(GString *text, const char *pattern, const char *replacement);
void replace_all(GString *text, const char *pattern, const char *replacement);
void add_entities(GString *text, const char *entities);

/* A plate of 40 x 30 x 2 with a hole of diameter 8 at (20, 15). */
BsSolid *plate_with_hole(void);
#define PLATE_VOLUME ((40 * 30 - 16 * G_PI) * 2)
