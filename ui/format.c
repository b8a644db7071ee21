#include "ui/format.h"

#include "kernel/analysis/terms.h"
#include "render/localise.h"
#include "ui/load/files.h"
#include "ui/settings.h"

#include <glib/gi18n-lib.h>

bool bs_shows_inches(BsDocument *document)
{
    return g_settings_get_enum(bs_document_get_settings(document), "units") == BS_UNITS_INCHES;
}

bool bs_shows_opening(BsDocument *document)
{
    return g_settings_get_enum(bs_document_get_settings(document), "angle-convention") == BS_ANGLES_OPENING;
}

BsNotation bs_document_notation(BsDocument *document)
{
    return (BsNotation){bs_shows_inches(document), bs_shows_opening(document)};
}

static const char *length_unit(BsDocument *document)
{
    return bs_notation_unit(bs_document_notation(document));
}

const char *bs_angle_name(BsDocument *document)
{
    return bs_shows_opening(document) ? _("Opening") : _("Bend angle");
}

const char *bs_labels_key(BsDocument *document)
{
    return bs_shows_opening(document) ? _("Labels show the opening") : _("Labels show the bend angle");
}

const char *bs_fold_note(BsDocument *document)
{
    double fold = bs_document_get_fold(document);
    return fold == 1 ? NULL : fold > 0 ? _("Partly folded") : _("Laid flat");
}

double bs_shown_angle(BsDocument *document, double angle_deg)
{
    return bs_shows_opening(document) ? 180 - angle_deg : angle_deg;
}

char *bs_format_number(double value, int decimals)
{
    return bs_localise(bs_number(value, decimals).text);
}

char *bs_format_bare_length(BsDocument *document, double mm)
{
    if (!bs_shows_inches(document))
        return bs_format_number(mm, 2);
    /* Gauges are told apart in the fourth place. */
    double inches = mm / BS_MM_PER_INCH;
    return bs_format_number(inches, fabs(inches) < 0.25 ? 4 : 3);
}

char *bs_format_length(BsDocument *document, double mm)
{
    g_autofree char *number = bs_format_bare_length(document, mm);
    return g_strdup_printf("%s\u00a0%s", number, length_unit(document));
}

char *bs_format_area(BsDocument *document, double mm2)
{
    g_autofree char *number = bs_shows_inches(document)
                                  ? bs_format_number(mm2 / (BS_MM_PER_INCH * BS_MM_PER_INCH), 3)
                                  : bs_format_number(mm2, mm2 < 100 ? 2 : 0);
    return g_strdup_printf("%s\u00a0%s²", number, length_unit(document));
}

char *bs_format_degrees(double degrees)
{
    g_autofree char *number = bs_format_number(degrees, 2);
    return g_strconcat(number, "°", NULL);
}

const char *bs_direction_arrow(BsDirection direction)
{
    return direction == BS_DIRECTION_UP ? "↑" : "↓";
}

char *bs_format_bend_turn(BsDocument *document, int bend)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    g_autofree char *angle =
        bs_format_number(bs_shown_angle(document, analysis->sheet->bends[bend].angle_deg), 1);
    return g_strdup_printf("%s %s%s°", bs_direction_arrow(analysis->bends[bend].direction),
                           bs_shows_opening(document) ? "∠" : "", angle);
}

char *bs_format_bend_caption(BsDocument *document, int bend)
{
    g_autofree char *caption =
        bs_bend_caption(bs_document_get_analysis(document), bend, bs_document_notation(document));
    return bs_localise(caption);
}

char *bs_format_hole(BsDocument *document, const BsHole *hole)
{
    if (hole->kind == BS_HOLE_SLOT || hole->kind == BS_HOLE_CUTOUT) {
        g_autofree char *length = bs_format_bare_length(document, hole->length);
        g_autofree char *width = bs_format_bare_length(document, hole->width);
        return g_strdup_printf("%s %s × %s", bs_hole_term(hole->kind).label, length, width);
    }
    g_autofree char *diameter = bs_format_bare_length(document, hole->diameter);
    return g_strconcat("⌀", diameter, NULL);
}

char *bs_format_item_name(BsDocument *document, BsItem item)
{
    const BsSheet *sheet = bs_document_get_sheet(document);
    switch (item.kind) {
    case BS_ITEM_FLANGE:
        return g_strdup_printf(_("Flange %d"), item.id + 1);
    case BS_ITEM_BEND:
        return g_strdup_printf(_("Bend %d"), item.id + 1);
    case BS_ITEM_HOLE:
        return g_strdup_printf(_("Hole %d"), item.id + 1);
    case BS_ITEM_HOLE_GROUP:
        return g_strdup(_("Equal holes"));
    case BS_ITEM_FORM:
        return g_strdup_printf("%s %d", bs_form_term(sheet->forms[item.id].kind).label, item.id + 1);
    case BS_ITEM_FEATURE:
        return g_strdup(bs_feature_term(sheet->features[item.id].kind).label);
    case BS_ITEM_FACE:
        return g_strdup_printf(_("Face %d"), item.id + 1);
    default:
        return g_strdup("");
    }
}

char *bs_format_file_stem(BsDocument *document)
{
    g_autofree char *stem = bs_file_name(bs_document_get_file(document));
    for (int i = g_str_has_suffix(stem, ".gz") ? 2 : 1; i > 0 && strrchr(stem, '.'); i--)
        *strrchr(stem, '.') = '\0';
    if (bs_document_get_part(document)->n_bodies == 1)
        return g_steal_pointer(&stem);
    return g_strdup_printf("%s-body-%d", stem, bs_document_get_body(document) + 1);
}
