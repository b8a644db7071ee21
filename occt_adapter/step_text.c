#include "occt_adapter/step_text.h"

#include "kernel/base/diagnostics.h"
#include "occt_adapter/step_string.h"

#include <glib/gi18n-lib.h>

#define FIRST_STATEMENT "ISO-10303-21;"
#define LAST_STATEMENT "END-ISO-10303-21;"
#define SIGNATURE_BYTES 1024
#define MAX_PREAMBLE_BYTES 65536

typedef struct {
    const char *at, *end;
    GString *out;
    char *schemas; /* the FILE_SCHEMA statement */
    int n_faces, n_sections;
    bool in_section;
} Scanner;

/* OpenCASCADE's lexer can take a doubled quote for the string's end, so quotes go in as escapes. */
static void append_escaped(GString *out, const char *text)
{
    for (; *text; text++)
        if (*text == '\'')
            g_string_append(out, "\\X\\27");
        else if (*text == '\\')
            g_string_append(out, "\\X\\5C");
        else
            g_string_append_c(out, *text);
}

static void copy_string(Scanner *scanner)
{
    const char *start = scanner->at, *at = start;
    bool plain = true;
    for (; at < scanner->end && (*at != '\'' || (at + 1 < scanner->end && at[1] == '\'')); at++) {
        plain = plain && *at >= ' ' && *at <= '~' && *at != '\\' && *at != '\'';
        at += *at == '\'';
    }
    scanner->at = at + (at < scanner->end);

    g_string_append_c(scanner->out, '\'');
    if (plain) {
        g_string_append_len(scanner->out, start, at - start);
    } else {
        g_autofree char *text = bs_step_string_decode(start, at - start);
        append_escaped(scanner->out, text);
    }
    g_string_append_c(scanner->out, '\'');
}

static void skip_comment(Scanner *scanner)
{
    const char *close = memmem(scanner->at + 1, scanner->end - scanner->at - 1, "*/", 2);
    scanner->at = close ? close + 2 : scanner->end;
}

/* Copies up to the next semicolon, without white space: some exporters wrap lines in the middle of a word
 * or number. Returns the copy, or NULL when the text ends first. */
static const char *copy_statement(Scanner *scanner)
{
    gsize start = scanner->out->len;
    while (scanner->at < scanner->end) {
        char c = *scanner->at++;
        if (c == '\'')
            copy_string(scanner);
        else if (c == '/' && scanner->at < scanner->end && *scanner->at == '*')
            skip_comment(scanner);
        else if (c > ' ' && c <= '~')
            g_string_append_c(scanner->out, c >= 'a' && c <= 'z' ? (char)(c - 'a' + 'A') : c);
        if (c == ';')
            return scanner->out->str + start;
    }
    g_string_truncate(scanner->out, start);
    return NULL;
}

static bool is_face(const char *entity)
{
    const char *type = strchr(entity, '=');
    return type && (g_str_has_prefix(type, "=ADVANCED_FACE(") || g_str_has_prefix(type, "=FACE_SURFACE("));
}

static void note_statement(Scanner *scanner, const char *statement)
{
    if (statement[0] == '#') {
        scanner->n_faces += is_face(statement);
    } else if (g_str_equal(statement, "ENDSEC;")) {
        scanner->n_sections++;
        scanner->in_section = false;
    } else {
        scanner->in_section = true;
        if (!scanner->schemas && g_str_has_prefix(statement, "FILE_SCHEMA("))
            scanner->schemas = g_ascii_strup(statement, -1);
        /* Later editions may name the section, which OpenCASCADE does not expect. */
        if (g_str_has_prefix(statement, "DATA("))
            g_string_append(g_string_truncate(scanner->out, statement - scanner->out->str), "DATA;");
    }
}

static bool refuse(const char *message, GError **error)
{
    g_set_error_literal(error, BS_ERROR, BS_ERROR_INVALID_STEP_FORMAT, message);
    return false;
}

static bool refuse_other_format(GBytes *source, GError **error)
{
    static const struct {
        const char *signature, *format;
    } formats[] = {
        {"%PDF-", "PDF"},     {"facet normal", "STL"}, {"S      1", "IGES"},
        {"S0000001", "IGES"}, {"\nSECTION", "DXF"},    {"AC10", "DWG"},
        {"<html", "HTML"},    {"<?xml", "XML"},        {"**PARASOLID", "Parasolid"},
    };
    gsize size;
    const char *data = g_bytes_get_data(source, &size);
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++)
        if (memmem(data, MIN(size, SIGNATURE_BYTES), formats[i].signature, strlen(formats[i].signature))) {
            g_set_error(error, BS_ERROR, BS_ERROR_INVALID_STEP_FORMAT,
                        _("This is not a STEP file: it looks like %s. Export the part as STEP."),
                        formats[i].format);
            return false;
        }
    return refuse(_("This is not a STEP file: it does not begin with “ISO-10303-21”."), error);
}

static bool copy_statements(Scanner *scanner, int max_faces, GCancellable *cancellable, GError **error)
{
    for (const char *statement; (statement = copy_statement(scanner));) {
        if (g_str_equal(statement, LAST_STATEMENT))
            return true;
        note_statement(scanner, statement);
        g_string_append_c(scanner->out, '\n');
        if (g_cancellable_set_error_if_cancelled(cancellable, error))
            return false;
        if (scanner->n_faces > max_faces) {
            g_set_error(error, BS_ERROR, BS_ERROR_LIMIT_EXCEEDED,
                        ngettext("The file holds more than the limit of %d face.",
                                 "The file holds more than the limit of %d faces.", max_faces),
                        max_faces);
            return false;
        }
    }
    /* With the header and the data both closed, only the last line is lost. */
    if (scanner->in_section || scanner->n_sections < 2)
        return refuse(
            _("The file is truncated: it stops before the end of its data. Copy or export it again."), error);
    g_string_append(scanner->out, LAST_STATEMENT);
    return true;
}

static const char *find_schema(const char *statement, GError **error)
{
    static const struct {
        const char *word, *schema;
    } schemas[] = {
        {"AP242", "AP242"},
        {"MANAGED_MODEL_BASED", "AP242"},
        {"AP214", "AP214"},
        {"AUTOMOTIVE_DESIGN", "AP214"},
        {"AP203", "AP203"},
        {"CONFIG_CONTROL", "AP203"},
        {"CONFIGURATION_CONTROL", "AP203"},
        {"CCD_", "AP203"},
    };
    const char *quote = statement ? strchr(statement, '\'') : NULL;
    if (!quote || quote[1] == '\'')
        return "unknown";
    for (gsize i = 0; i < G_N_ELEMENTS(schemas); i++)
        if (strstr(quote, schemas[i].word))
            return schemas[i].schema;
    g_autofree char *name = g_utf8_make_valid(quote + 1, (gssize)MIN(strcspn(quote + 1, "' {"), 80));
    g_set_error(error, BS_ERROR, BS_ERROR_UNSUPPORTED_AP_VERSION,
                _("The file uses the schema %s. Export the part as STEP AP203, AP214 or AP242."), name);
    return NULL;
}

bool bs_step_text_prepare(GBytes *source, int max_faces, BsStepText *text, GCancellable *cancellable,
                          GError **error)
{
    gsize size;
    const char *data = g_bytes_get_data(source, &size);
    if (size == 0)
        return refuse(_("The file is empty."), error);

    g_autoptr(GString) out = g_string_sized_new(size);
    Scanner scanner = {.at = data, .end = data + MIN(size, MAX_PREAMBLE_BYTES), .out = out};
    if (g_strcmp0(copy_statement(&scanner), FIRST_STATEMENT) != 0)
        return refuse_other_format(source, error);
    scanner.end = data + size;
    bool whole = copy_statements(&scanner, max_faces, cancellable, error);
    text->schema = whole ? find_schema(scanner.schemas, error) : NULL;
    g_free(scanner.schemas);
    if (text->schema)
        text->bytes = g_string_free_to_bytes(g_steal_pointer(&out));
    return text->schema != NULL;
}

void bs_step_text_clear(BsStepText *text)
{
    g_clear_pointer(&text->bytes, g_bytes_unref);
}
