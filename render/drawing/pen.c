#include "render/drawing/pen.h"

void bs_pen_colour(cairo_t *cr, BsColour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void bs_pen_line(cairo_t *cr, Vec2 from, Vec2 to)
{
    cairo_move_to(cr, from.x, from.y);
    cairo_line_to(cr, to.x, to.y);
}

void bs_pen_dot(cairo_t *cr, Vec2 centre, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
}

void bs_pen_rounded_rect(cairo_t *cr, BsRect rect, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, rect.max.x - radius, rect.max.y - radius, radius, 0, G_PI_2);
    cairo_arc(cr, rect.min.x + radius, rect.max.y - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, rect.min.x + radius, rect.min.y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_arc(cr, rect.max.x - radius, rect.min.y + radius, radius, 3 * G_PI_2, 2 * G_PI);
    cairo_close_path(cr);
}

/* Cantarell's arrows are so stubby that at the size of a tag both read as a plus sign. */
static void set_arrow_font(PangoLayout *layout, const char *text)
{
    g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        if (!g_str_has_prefix(at, "↑") && !g_str_has_prefix(at, "↓"))
            continue;
        PangoAttribute *family = pango_attr_family_new("DejaVu Sans");
        family->start_index = at - text;
        family->end_index = family->start_index + strlen("↑");
        pango_attr_list_insert(attributes, family);
    }
    pango_layout_set_attributes(layout, attributes);
}

PangoLayout *bs_text_layout(cairo_t *cr, const char *text, BsFont font)
{
    /* Unhinted, so that text measures the same on every surface and at every scale. */
    PangoContext *context = pango_cairo_create_context(cr);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);

    g_autoptr(PangoFontDescription) description = pango_font_description_new();
    pango_font_description_set_family_static(description, "Cantarell,DejaVu Sans,sans-serif");
    pango_font_description_set_weight(description, font.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(description, font.size * PANGO_SCALE);
    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);
    pango_layout_set_font_description(layout, description);
    pango_layout_set_text(layout, text, -1);
    set_arrow_font(layout, pango_layout_get_text(layout));
    return layout;
}

PangoLayout *bs_text_block(cairo_t *cr, const char *text, BsFont font, double width)
{
    PangoLayout *layout = bs_text_layout(cr, text, font);
    pango_layout_set_width(layout, pango_units_from_double(width));
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    return layout;
}

Vec2 bs_text_size(PangoLayout *layout)
{
    int width, height;
    pango_layout_get_size(layout, &width, &height);
    return vec2(pango_units_to_double(width), pango_units_to_double(height));
}

void bs_text_show(cairo_t *cr, PangoLayout *layout, Vec2 at, Vec2 anchor)
{
    Vec2 size = bs_text_size(layout);
    cairo_move_to(cr, at.x - anchor.x * size.x, at.y - anchor.y * size.y);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
}

Vec2 bs_pen_text(cairo_t *cr, const char *text, BsFont font, Vec2 at, Vec2 anchor)
{
    g_autoptr(PangoLayout) layout = bs_text_layout(cr, text, font);
    bs_text_show(cr, layout, at, anchor);
    return bs_text_size(layout);
}
