#include "render/drawing/pages.h"

#define PADDING_X 3.0
#define PADDING_Y 2.4
#define MAX_LINES 12 /* of one cell, so that a row always fits on a page */

static BsRect cell_rect(const BsTable *table, int column, double height)
{
    double before = 0, total = 0;
    for (int i = 0; i < table->n_columns; i++) {
        total += table->columns[i].share;
        before += i < column ? table->columns[i].share : 0;
    }
    BsRect body = table->pages->body;
    double unit = (body.max.x - body.min.x) / total, left = body.min.x + before * unit, top = table->pages->y;
    return (BsRect){{left + PADDING_X, top + PADDING_Y},
                    {left + table->columns[column].share * unit - PADDING_X, top + height - PADDING_Y}};
}

static PangoLayout *lay_out(const BsTable *table, int column, const char *text, BsFont font)
{
    BsRect rect = cell_rect(table, column, 0);
    PangoLayout *layout = bs_text_block(table->pages->cr, text ? text : "", font, rect.max.x - rect.min.x);
    pango_layout_set_height(layout, -MAX_LINES);
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
    if (table->columns[column].right_aligned)
        pango_layout_set_alignment(layout, PANGO_ALIGN_RIGHT);
    return layout;
}

static double row_height(const GPtrArray *layouts)
{
    double height = 0;
    for (guint i = 0; i < layouts->len; i++)
        height = fmax(height, bs_text_size(layouts->pdata[i]).y);
    return height + 2 * PADDING_Y;
}

static void end_row(BsPages *pages, double height, BsPaint rule, double rule_width)
{
    pages->y += height;
    bs_pen_colour(pages->cr, bs_paint_colour(rule, false));
    cairo_set_line_width(pages->cr, rule_width);
    bs_pen_line(pages->cr, vec2(pages->body.min.x, pages->y), vec2(pages->body.max.x, pages->y));
    cairo_stroke(pages->cr);
}

static void draw_header(const BsTable *table)
{
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func(g_object_unref);
    for (int i = 0; i < table->n_columns; i++)
        g_ptr_array_add(layouts, lay_out(table, i, table->columns[i].title, (BsFont){7, true}));
    double height = row_height(layouts);
    bs_pen_colour(table->pages->cr, bs_paint_colour(BS_PAINT_DIM_INK, false));
    for (int i = 0; i < table->n_columns; i++) {
        BsRect rect = cell_rect(table, i, height);
        bs_text_show(table->pages->cr, layouts->pdata[i], vec2(rect.min.x, rect.max.y), vec2(0, 1));
    }
    end_row(table->pages, height, BS_PAINT_INK, 0.7);
}

static void draw_cell(cairo_t *cr, const BsCell *cell, PangoLayout *layout, BsRect rect)
{
    BsColour colour = bs_paint_colour(cell->style == BS_CELL_PLAIN ? BS_PAINT_INK : cell->paint, false);
    Vec2 size = bs_text_size(layout), middle = vec2(rect.min.x, (rect.min.y + rect.max.y) / 2);
    if (cell->style == BS_CELL_TAG) {
        middle.x += 4;
        bs_pen_rounded_rect(cr, bs_rect_around(vec2(middle.x + size.x / 2, middle.y), vec2(size.x + 8, 11.5)),
                            5.75);
        bs_pen_colour(cr, colour);
        cairo_fill(cr);
        colour = bs_colour_text_on(colour);
    } else if (cell->style == BS_CELL_BOX) {
        Vec2 centre = vec2((rect.min.x + rect.max.x) / 2, middle.y);
        bs_pen_rounded_rect(cr, bs_rect_around(centre, vec2(9.5, 9.5)), 1.5);
        bs_pen_colour(cr, bs_paint_colour(BS_PAINT_DIM_INK, false));
        cairo_set_line_width(cr, 0.6);
        cairo_stroke(cr);
        pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    }
    bs_pen_colour(cr, colour);
    bs_text_show(cr, layout, middle, vec2(0, 0.5));
}

void bs_table_row(BsTable *table, const BsCell *cells)
{
    g_autoptr(GPtrArray) layouts = g_ptr_array_new_with_free_func(g_object_unref);
    for (int i = 0; i < table->n_columns; i++) {
        BsFont font = {cells[i].style == BS_CELL_TAG ? 7.5 : BS_PAGE_TEXT, cells[i].style != BS_CELL_PLAIN};
        g_ptr_array_add(layouts, lay_out(table, i, cells[i].text, font));
    }
    double height = row_height(layouts);
    if (bs_pages_need(table->pages, height) || table->n_rows == 0)
        draw_header(table);
    table->n_rows++;
    for (int i = 0; i < table->n_columns; i++)
        draw_cell(table->pages->cr, &cells[i], layouts->pdata[i], cell_rect(table, i, height));
    end_row(table->pages, height, BS_PAINT_FLANGE, 0.4);
}
