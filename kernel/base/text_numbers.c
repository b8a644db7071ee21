#include "kernel/base/text.h"
#include "kernel/base/vec.h"

#include <math.h>
#include <string.h>

#define MAX_DECIMALS 9
#define MAX_EXACT_UNITS 9e15 /* whole numbers are exact in a double up to here */
#define MAX_TYPED_LENGTH 64

/* Digits are made by hand because printf takes most of the time of writing a large part's JSON. */
BsNumber bs_number_padded(double value, int decimals)
{
    static const double scales[MAX_DECIMALS + 1] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    BsNumber number;
    decimals = CLAMP(decimals, 0, MAX_DECIMALS);
    double scaled = round(fabs(value) * scales[decimals]);
    if (!(scaled < MAX_EXACT_UNITS)) {
        g_ascii_formatd(number.text, sizeof number.text, "%.15g", value);
        return number;
    }
    char digits[sizeof number.text];
    int count = 0;
    for (guint64 units = (guint64)scaled; units > 0 || count <= decimals; units /= 10)
        digits[count++] = (char)('0' + units % 10);
    char *out = number.text;
    if (value < 0 && scaled > 0)
        *out++ = '-';
    while (count > 0) {
        if (count == decimals)
            *out++ = '.';
        *out++ = digits[--count];
    }
    *out = '\0';
    return number;
}

BsNumber bs_number(double value, int decimals)
{
    BsNumber number = bs_number_padded(value, decimals);
    if (!strchr(number.text, '.') || strchr(number.text, 'e'))
        return number;
    char *last = number.text + strlen(number.text) - 1;
    while (*last == '0')
        *last-- = '\0';
    if (*last == '.')
        *last = '\0';
    return number;
}

static const char *skip_spaces(const char *text)
{
    while (*text && g_unichar_isspace(g_utf8_get_char(text)))
        text = g_utf8_next_char(text);
    return text;
}

static bool is_minus(gunichar c)
{
    return c == 0x2212 || g_unichar_type(c) == G_UNICODE_DASH_PUNCTUATION;
}

/* The ASCII that strtod would expect in the character's place, or 0 if it is no part of a number. */
static char number_character(gunichar c)
{
    if (g_unichar_isdigit(c))
        return (char)('0' + g_unichar_digit_value(c));
    if (c == '.' || c == ',' || c == 0xFF0E || c == 0x066B)
        return '.';
    if (is_minus(c))
        return '-';
    return c == '+' || c == 'e' || c == 'E' ? (char)c : '\0';
}

const char *bs_scan_number(const char *text, double *value)
{
    if (!g_utf8_validate(text, -1, NULL))
        return NULL;
    text = skip_spaces(text);
    char plain[MAX_TYPED_LENGTH + 1] = "";
    const char *at = text;
    for (int i = 0; i < MAX_TYPED_LENGTH && (plain[i] = number_character(g_utf8_get_char(at))); i++)
        at = g_utf8_next_char(at);
    char *end;
    double number = g_ascii_strtod(plain, &end);
    if (end == plain || !isfinite(number))
        return NULL;
    *value = number;
    return skip_spaces(g_utf8_offset_to_pointer(text, end - plain));
}

static bool is_one_of(const char *word, const char *const *choices)
{
    for (; *choices; choices++)
        if (g_ascii_strcasecmp(word, *choices) == 0)
            return true;
    return false;
}

static bool is_unit(const char *word, const char *unit)
{
    static const char *const degrees[] = {"°", "º", "˚", "deg", "deg.", "degree", "degrees", NULL};
    return strcmp(unit, "°") == 0 ? is_one_of(word, degrees) : g_ascii_strcasecmp(word, unit) == 0;
}

bool bs_parse_number(const char *text, const char *unit, double *value)
{
    double number;
    const char *rest = bs_scan_number(text, &number);
    g_autofree char *word = rest ? bs_text_trimmed(rest) : NULL;
    if (!word || (*word && !(unit && is_unit(word, unit))))
        return false;
    *value = number;
    return true;
}

bool bs_parse_length(const char *text, double unit_mm, double *millimetres)
{
    static const char *const inches[] = {"in", "in.", "inch", "inches", "\"", "″", "”", NULL};
    double number;
    const char *rest = bs_scan_number(text, &number);
    g_autofree char *word = rest ? bs_text_trimmed(rest) : NULL;
    if (!word)
        return false;
    if (is_one_of(word, inches))
        unit_mm = BS_MM_PER_INCH;
    else if (is_unit(word, "mm"))
        unit_mm = 1;
    else if (*word)
        return false;
    if (!isfinite(number * unit_mm))
        return false;
    *millimetres = number * unit_mm;
    return true;
}
