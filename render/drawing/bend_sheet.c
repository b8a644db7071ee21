#include "render/drawing/bend_sheet.h"

#include "config.h"
#include "kernel/base/files.h"
#include "render/drawing/bend_sheet_tables.h"
#include "render/drawing/flat_drawing.h"
#include "render/drawing/part_picture.h"

#include <glib/gi18n-lib.h>

#define FACTS_WIDTH 200.0
#define FACT_NAME_WIDTH 58.0
#define PICTURE_HEIGHT 190.0
#define FLAT_TEXT 8.0
#define MIN_FLAT_HEIGHT 220.0
#define SHARED_FLAT_HEIGHT 270.0
#define TABLES_HEIGHT 116.0 /* of the bend table and an empty record, without the rows */
#define MAX_TALLIES 30

static void set_paint(cairo_t *cr, BsPaint paint)
{
    bs_pen_colour(cr, bs_paint_colour(paint, false));
}

static char *sheet_title(const BsResults *results)
{
    g_autofree char *title = bs_sheet_title(results->sheet);
    g_autofree char *file = g_path_get_basename(results->file);
    return *title ? g_steal_pointer(&title) : bs_text_one_line(file);
}

static void add_title(BsPages *pages, const char *title, const char *file)
{
    cairo_t *cr = pages->cr;
    double left = pages->body.min.x, right = pages->body.max.x, width = right - left - 90;
    g_autoptr(GDateTime) now = g_date_time_new_now_local();
    g_autofree char *date = g_date_time_format(now, "%Y-%m-%d");
    g_autoptr(PangoLayout) name = bs_text_block(cr, title, (BsFont){17, true}, width);
    g_autoptr(PangoLayout) source = bs_text_block(cr, file, (BsFont){BS_PAGE_TEXT, false}, width);
    pango_layout_set_ellipsize(name, PANGO_ELLIPSIZE_MIDDLE);
    pango_layout_set_ellipsize(source, PANGO_ELLIPSIZE_MIDDLE);
    pages->y += 20;
    set_paint(cr, BS_PAINT_INK);
    bs_text_show(cr, name, vec2(left, pages->y), vec2(0, 1));
    bs_pen_text(cr, _("Bend sheet"), (BsFont){11, true}, vec2(right, pages->y - 1.5), vec2(1, 1));
    set_paint(cr, BS_PAINT_DIM_INK);
    bs_text_show(cr, source, vec2(left, pages->y), vec2(0, 0));
    bs_pen_text(cr, date, (BsFont){BS_PAGE_TEXT, false}, vec2(right, pages->y), vec2(1, 0));
    pages->y += 17;
    set_paint(cr, BS_PAINT_INK);
    cairo_set_line_width(cr, 1.2);
    bs_pen_line(cr, vec2(left, pages->y), vec2(right, pages->y));
    cairo_stroke(cr);
    pages->y += 8;
}

/* Returns where they end. */
static double draw_facts(BsPages *pages, const BsBendSheet *sheet)
{
    g_autoptr(GArray) facts = bs_results_facts(sheet->results, sheet->notation);
    double left = pages->body.min.x, y = pages->y + 2;
    for (guint i = 0; i < facts->len; i++) {
        const BsFact *fact = &g_array_index(facts, BsFact, i);
        g_autoptr(PangoLayout) name =
            bs_text_block(pages->cr, fact->name, (BsFont){BS_PAGE_TEXT, false}, FACT_NAME_WIDTH - 3);
        g_autoptr(PangoLayout) value = bs_text_block(pages->cr, fact->value, (BsFont){BS_PAGE_TEXT, true},
                                                     FACTS_WIDTH - FACT_NAME_WIDTH);
        pango_layout_set_height(value, -8);
        pango_layout_set_ellipsize(value, PANGO_ELLIPSIZE_END);
        set_paint(pages->cr, BS_PAINT_DIM_INK);
        bs_text_show(pages->cr, name, vec2(left, y), vec2(0, 0));
        set_paint(pages->cr, BS_PAINT_INK);
        bs_text_show(pages->cr, value, vec2(left + FACT_NAME_WIDTH, y), vec2(0, 0));
        y += fmax(bs_text_size(name).y, bs_text_size(value).y) + 3.4;
    }
    return y;
}

static void add_overview(BsPages *pages, const BsBendSheet *sheet)
{
    double bottom = fmax(draw_facts(pages, sheet), pages->y + PICTURE_HEIGHT);
    BsRect area = {{pages->body.min.x + FACTS_WIDTH + 6, pages->y}, {pages->body.max.x, bottom}};
    bs_part_picture_draw(pages->cr, sheet->results->flat, sheet->mesh, area, 6);
    pages->y = bottom;
}

static void add_flat(BsPages *pages, const BsBendSheet *sheet)
{
    const BsFlat *flat = sheet->results->flat;
    if (flat->status == BS_FLAT_NOT_SHEET)
        return;
    const char *key =
        sheet->notation.opening
            ? _("From the top side, with openings. Up bends are dashed, down bends dash-dotted")
            : _("From the top side, with bend angles. Up bends are dashed, down bends dash-dotted");
    bs_pages_heading(pages, _("Flat pattern"), flat->n_bend_lines > 0 ? key : _("From the top side"),
                     MIN_FLAT_HEIGHT);
    if (flat->problem) {
        g_autofree char *warning = g_strdup_printf(_("Not for cutting. %s"), flat->problem);
        bs_pages_paragraph(pages, warning, BS_PAINT_COLLISION);
    }
    BsRect body = pages->body;
    double room = BS_DIMENSION_ROOM * FLAT_TEXT,
           rim = (flat->n_bend_lines > 0 ? BS_ORDINATE_ROOM : 1) * FLAT_TEXT;
    double tallest = body.max.y - pages->y;
    /* Everything on one page, if that leaves the flat a fair size. */
    double shared = tallest - TABLES_HEIGHT - BS_ROW_HEIGHT * flat->analysis->sheet->n_bends;
    if (shared >= MIN_FLAT_HEIGHT)
        tallest = flat->n_bend_lines > 0 ? fmin(shared, SHARED_FLAT_HEIGHT) : shared;
    double scale = fmin((body.max.x - body.min.x - room - rim) / fmax(flat->size.x, 1e-3),
                        (tallest - room - rim) / fmax(flat->size.y, 1e-3));
    Vec2 size = vec2_scale(flat->size, scale);
    double height = size.y + room + rim;
    BsFlatDrawing drawing = {
        .flat = flat,
        .origin = {(body.min.x + room + body.max.x - rim - size.x) / 2, pages->y + rim + size.y},
        .scale = scale,
        .area = {{body.min.x, pages->y}, {body.max.x, pages->y + height}},
        .text_size = FLAT_TEXT,
        .notation = sheet->notation,
        .on_paper = true,
        .with_ordinates = true,
    };
    bs_flat_draw_blank(pages->cr, &drawing);
    g_array_unref(bs_flat_draw_annotations(pages->cr, &drawing));
    pages->y += height;
}

static void add_tallies(BsPages *pages, const BsBendSheet *sheet)
{
    g_autoptr(GArray) tallies = bs_results_tallies(sheet->results, sheet->notation);
    if (tallies->len == 0)
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < MIN(tallies->len, MAX_TALLIES); i++) {
        const BsTally *tally = &g_array_index(tallies, BsTally, i);
        g_autoptr(GString) entry = g_string_new(NULL);
        g_string_printf(entry, "%d × %s", tally->count, tally->text);
        g_string_replace(entry, " ", "\u00a0", 0); /* lines break between entries only */
        g_string_append_printf(text, "%s%s", i > 0 ? ";   " : "", entry->str);
    }
    if (tallies->len > MAX_TALLIES)
        g_string_append_printf(text, _(";   and %u more sizes"), tallies->len - MAX_TALLIES);
    bs_pages_heading(pages, _("Holes, forms and features"), NULL, 30);
    bs_pages_paragraph(pages, text->str, BS_PAINT_INK);
}

static void add_warnings(BsPages *pages, const BsWarnings *warnings)
{
    if (warnings->count > 0)
        bs_pages_heading(pages, _("Warnings"), NULL, 30);
    for (int i = 0; i < warnings->count; i++) {
        g_autofree char *message = bs_text_one_line(warnings->items[i].message);
        bs_pages_paragraph(pages, message, BS_PAINT_INK);
    }
}

BsPages *bs_bend_sheet_lay_out(const BsBendSheet *sheet)
{
    const BsResults *results = sheet->results;
    g_autofree char *title = sheet_title(results);
    g_autofree char *base_name = g_path_get_basename(results->file);
    g_autofree char *file = bs_text_one_line(base_name);
    BsPages *pages = bs_pages_new(sheet->paper);
    add_title(pages, title, file);
    add_overview(pages, sheet);
    add_flat(pages, sheet);
    bs_sheet_add_bends(pages, sheet);
    bs_sheet_add_record(pages, sheet);
    add_warnings(pages, &results->analysis->warnings);
    bs_sheet_add_findings(pages, sheet);
    bs_sheet_add_panel_verdict(pages, sheet);
    add_tallies(pages, sheet);
    /* The start of the hash tells two revisions of a file apart. */
    g_autofree char *footer =
        g_strdup_printf("%s  ·  %.8s  ·  Bendscope " BS_VERSION, file, results->part->snapshot->content_hash);
    bs_pages_finish(pages, footer);
    return pages;
}

bool bs_bend_sheet_save(const BsBendSheet *sheet, const char *path, GError **error)
{
    g_autoptr(BsPages) pages = bs_bend_sheet_lay_out(sheet);
    g_autofree char *title = sheet_title(sheet->results);
    g_autoptr(GBytes) pdf = bs_pages_to_pdf(pages, title);
    if (pdf)
        return bs_write_file(path, g_bytes_get_data(pdf, NULL), (gssize)g_bytes_get_size(pdf), error);
    g_set_error_literal(error, BS_ERROR, BS_ERROR_FILE_WRITE_ERROR, _("The bend sheet could not be drawn"));
    return false;
}
