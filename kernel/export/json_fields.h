/* Which JSON key holds which member of the model's structs. The writer and the reader both follow these
 * tables, so they cannot drift apart. */
#pragma once

#include "kernel/analysis/terms.h"
#include "kernel/base/json.h"

G_BEGIN_DECLS

typedef enum {
    BS_FIELD_NUMBER,
    BS_FIELD_ID,
    BS_FIELD_FLAG,
    BS_FIELD_VECTOR,
    BS_FIELD_INDICES,
    BS_FIELD_TEXT,
    BS_FIELD_TERM
} BsFieldType;

typedef struct {
    const char *key; /* NULL ends a table */
    size_t offset;
    BsTerm (*term)(unsigned value); /* of an enumeration, with its last value */
    unsigned last_value;
    BsFieldType type;
} BsField;

extern const BsField bs_sheet_fields[], bs_analysis_fields[], bs_candidate_fields[];
extern const BsField bs_flange_fields[], bs_flange_state_fields[], bs_bend_fields[], bs_bend_state_fields[];
extern const BsField bs_hole_fields[], bs_form_fields[], bs_feature_fields[];

/* Adds the members to the object that is open. */
void bs_fields_write(GString *json, const BsField *fields, const void *record);
/* Fills a zeroed record. Fails with INVALID_INPUT, naming the key; the record must be cleared either way. */
bool bs_fields_read(JsonObject *object, const BsField *fields, void *record, GError **error);
/* Frees what reading put into the record. */
void bs_fields_clear(const BsField *fields, void *record);

/* Sets the error for a key that is missing or of the wrong type, and returns false. */
bool bs_json_bad_key(const char *key, GError **error);

G_END_DECLS
