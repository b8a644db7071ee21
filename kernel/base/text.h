/* Numbers and text as files hold them and as people type them. Nothing here depends on the locale. */
#pragma once

#include <glib.h>
#include <stdbool.h>

G_BEGIN_DECLS

/* Returned by value, so that `bs_number(x, 2).text` can be passed straight to printf. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} BsNumber;

/* Rounded to at most `decimals` (0 to 9) places, with a point, no trailing zeros and never "-0". */
BsNumber bs_number(double value, int decimals);
/* The same with every place shown, for columns that line up. */
BsNumber bs_number_padded(double value, int decimals);

/* Reads a finite number with a decimal point or comma, any minus sign and any space around it.
 * Returns the text that follows, such as a unit, or NULL if the text does not start with a number. */
const char *bs_scan_number(const char *text, double *value);
/* The whole text as one number, followed by nothing or by `unit` (which may be NULL) in any letter case.
 * The unit "°" also stands for "deg", "degrees" and the signs that people type in its place. */
bool bs_parse_number(const char *text, const char *unit, double *value);
/* Millimetres from a length such as "1,5", "1.5 mm" or "0.06 in". A bare number is in units of `unit_mm`. */
bool bs_parse_length(const char *text, double unit_mm, double *millimetres);

/* Valid UTF-8 with "\n" line ends, from UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or
 * else from Windows-1252. Never fails. */
char *bs_decode_text(const void *bytes, gsize length);
/* Decodes a whole file. Fails with FILE_NOT_FOUND, FILE_READ_ERROR or LIMIT_EXCEEDED. */
char *bs_read_text_file(const char *path, gsize max_bytes, GError **error);

/* A name from a user's file made safe to print: valid UTF-8 with a space for each control character. */
char *bs_text_one_line(const char *text);
/* Without the spaces at both ends, no-break ones included. The text must be valid UTF-8. */
char *bs_text_trimmed(const char *text);

G_END_DECLS
