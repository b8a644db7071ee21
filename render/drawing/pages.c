#include "render/drawing/pages.h"

#include "config.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>

#define MARGIN 36.0
#define FOOTER_HEIGHT 12.0
#define HEADING_HEIGHT 28.0

static void turn_page(BsPages *pages)
{
    cairo_rectangle_t extents = {0, 0, pages->paper.x, pages->paper.y};
    cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, &extents);
    g_ptr_array_add(pages->recordings, recording);
    cairo_destroy(pages->cr);
    pages->cr = cairo_create(recording);
    pages->y = pages->body.min.y;
}

BsPages *bs_pages_new(Vec2 paper)
{
    BsPages *pages = g_new0(BsPages, 1);
    pages->paper = paper;
    pages->body = (BsRect){{MARGIN, MARGIN}, {paper.x - MARGIN, paper.y - MARGIN - FOOTER_HEIGHT}};
    pages->recordings = g_ptr_array_new_with_free_func((GDestroyNotify)cairo_surface_destroy);
    turn_page(pages);
    return pages;
}

void bs_pages_free(BsPages *pages)
{
    cairo_destroy(pages->cr);
    g_ptr_array_unref(pages->recordings);
    g_free(pages);
}

bool bs_pages_need(BsPages *pages, double height)
{
    bool full = pages->y + height > pages->body.max.y && pages->y > pages->body.min.y;
    if (full)
        turn_page(pages);
    return full;
}

void bs_pages_heading(BsPages *pages, const char *title, const char *aside, double following)
{
    bs_pages_need(pages, HEADING_HEIGHT + following);
    pages->y += HEADING_HEIGHT;
    bs_pen_colour(pages->cr, bs_paint_colour(BS_PAINT_INK, false));
    bs_pen_text(pages->cr, title, (BsFont){11, true}, vec2(pages->body.min.x, pages->y - 3), vec2(0, 1));
    bs_pen_colour(pages->cr, bs_paint_colour(BS_PAINT_DIM_INK, false));
    if (aside)
        bs_pen_text(pages->cr, aside, (BsFont){7.5, false}, vec2(pages->body.max.x, pages->y - 4),
                    vec2(1, 1));
}

void bs_pages_paragraph(BsPages *pages, const char *text, BsPaint paint)
{
    BsFont font = {paint == BS_PAINT_DIM_INK ? 7.5 : BS_PAGE_TEXT, paint == BS_PAINT_COLLISION};
    g_autoptr(PangoLayout) layout =
        bs_text_block(pages->cr, text, font, pages->body.max.x - pages->body.min.x);
    double height = bs_text_size(layout).y + 3;
    bs_pages_need(pages, height);
    bs_pen_colour(pages->cr, bs_paint_colour(paint, false));
    bs_text_show(pages->cr, layout, vec2(pages->body.min.x, pages->y + 3), vec2(0, 0));
    pages->y += height;
}

void bs_pages_finish(BsPages *pages, const char *footer)
{
    BsFont font = {7, false};
    double y = pages->body.max.y + FOOTER_HEIGHT;
    for (guint page = 0; page < pages->recordings->len; page++) {
        cairo_t *cr = cairo_create(pages->recordings->pdata[page]);
        g_autofree char *number = g_strdup_printf(_("Page %u of %u"), page + 1, pages->recordings->len);
        g_autoptr(PangoLayout) text = bs_text_block(cr, footer, font, 0.8 * (pages->body.max.x - MARGIN));
        pango_layout_set_ellipsize(text, PANGO_ELLIPSIZE_MIDDLE);
        bs_pen_colour(cr, bs_paint_colour(BS_PAINT_DIM_INK, false));
        bs_text_show(cr, text, vec2(MARGIN, y), vec2(0, 0));
        bs_pen_text(cr, number, font, vec2(pages->body.max.x, y), vec2(1, 0));
        cairo_destroy(cr);
    }
}

void bs_pages_show(const BsPages *pages, int page, cairo_t *cr)
{
    cairo_set_source_surface(cr, pages->recordings->pdata[page], 0, 0);
    cairo_paint(cr);
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned length)
{
    g_byte_array_append(bytes, data, length);
    return CAIRO_STATUS_SUCCESS;
}

GBytes *bs_pages_to_pdf(const BsPages *pages, const char *title)
{
    GByteArray *bytes = g_byte_array_new();
    cairo_surface_t *pdf =
        cairo_pdf_surface_create_for_stream(append_bytes, bytes, pages->paper.x, pages->paper.y);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_TITLE, title);
    cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATOR, "Bendscope " BS_VERSION);
    cairo_t *cr = cairo_create(pdf);
    for (guint page = 0; page < pages->recordings->len; page++) {
        bs_pages_show(pages, (int)page, cr);
        cairo_show_page(cr);
    }
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_finish(pdf);
    bool made = status == CAIRO_STATUS_SUCCESS && cairo_surface_status(pdf) == CAIRO_STATUS_SUCCESS;
    cairo_surface_destroy(pdf);
    g_autoptr(GBytes) whole = g_byte_array_free_to_bytes(bytes);
    return made ? g_steal_pointer(&whole) : NULL;
}
