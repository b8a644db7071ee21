#include "render/drawing/tags.h"

#define DIRECTIONS 12

static void clear_tag(gpointer tag)
{
    g_clear_object(&((BsTag *)tag)->text);
}

GArray *bs_tags_new(void)
{
    GArray *tags = g_array_new(FALSE, FALSE, sizeof(BsTag));
    g_array_set_clear_func(tags, clear_tag);
    return tags;
}

static bool is_free(const GArray *tags, BsRect rect, BsRect area)
{
    double gap = 0.12 * (rect.max.y - rect.min.y);
    for (guint i = 0; i < tags->len; i++) {
        const BsTag *tag = &g_array_index(tags, BsTag, i);
        BsRect other = tag->rect;
        if (tag->text && bs_rect_holds(rect, tag->anchor))
            return false;
        if (rect.min.x < other.max.x + gap && other.min.x < rect.max.x + gap &&
            rect.min.y < other.max.y + gap && other.min.y < rect.max.y + gap)
            return false;
    }
    return bs_rect_holds(area, rect.min) && bs_rect_holds(area, rect.max);
}

/* An anchor that lies under another tag is a last resort, since the leader would seem to end there. */
static bool try_ring(const GArray *tags, BsTag *tag, Vec2 size, int ring, BsRect area)
{
    if (ring > 0 && bs_tags_pick(tags, tag->anchor) != BS_NONE && ring < 3)
        return false;
    for (int direction = 0; direction < (ring == 0 ? 1 : DIRECTIONS); direction++) {
        double angle = 2 * G_PI * direction / DIRECTIONS - G_PI_2, distance = ring * 0.8 * size.y;
        Vec2 shift = vec2(cos(angle) * (distance + size.x / 2), sin(angle) * (distance + size.y / 2));
        tag->rect = bs_rect_around(ring == 0 ? tag->anchor : vec2_add(tag->anchor, shift), size);
        if (is_free(tags, tag->rect, area))
            return true;
    }
    return false;
}

bool bs_tags_place(GArray *tags, BsTag tag, const Vec2 *anchors, int n_anchors, BsRect area, int reach)
{
    Vec2 text = bs_text_size(tag.text), size = vec2(text.x + 0.7 * text.y, 1.15 * text.y);
    for (int ring = tag.aside; ring <= reach; ring++) {
        for (int i = 0; i < n_anchors; i++) {
            tag.anchor = anchors[i];
            if (try_ring(tags, &tag, size, ring, area)) {
                g_array_append_val(tags, tag);
                return true;
            }
        }
    }
    clear_tag(&tag);
    return false;
}

void bs_tags_reserve(GArray *tags, BsRect rect)
{
    BsTag tag = {.id = BS_NONE, .rect = rect};
    g_array_append_val(tags, tag);
}

static void draw_leader(cairo_t *cr, const BsTag *tag, BsColour halo)
{
    double height = tag->rect.max.y - tag->rect.min.y;
    bs_pen_colour(cr, halo);
    bs_pen_dot(cr, tag->anchor, height / 5.5);
    cairo_fill(cr);
    bs_pen_colour(cr, tag->fill);
    cairo_set_line_width(cr, height / 15);
    bs_pen_line(cr, tag->anchor, vec2_lerp(tag->rect.min, tag->rect.max, 0.5));
    cairo_stroke(cr);
    bs_pen_dot(cr, tag->anchor, height / 8);
    cairo_fill(cr);
}

static void draw_tag(cairo_t *cr, const BsTag *tag, BsColour halo)
{
    double height = tag->rect.max.y - tag->rect.min.y;
    bs_pen_rounded_rect(cr, tag->rect, height / 2);
    bs_pen_colour(cr, halo);
    cairo_set_line_width(cr, height / 9);
    cairo_stroke_preserve(cr);
    bs_pen_colour(cr, tag->fill);
    cairo_fill(cr);
    bs_pen_colour(cr, bs_colour_text_on(tag->fill));
    bs_text_show(cr, tag->text, vec2_lerp(tag->rect.min, tag->rect.max, 0.5), vec2(0.5, 0.5));
}

void bs_tags_draw(cairo_t *cr, const GArray *tags, BsColour halo)
{
    const BsTag *items = (const BsTag *)tags->data;
    for (guint i = 0; i < tags->len; i++)
        if (items[i].text && !bs_rect_holds(items[i].rect, items[i].anchor))
            draw_leader(cr, &items[i], halo);
    for (guint i = 0; i < tags->len; i++)
        if (items[i].text)
            draw_tag(cr, &items[i], halo);
}

int bs_tags_pick(const GArray *tags, Vec2 point)
{
    for (guint i = 0; i < tags->len; i++)
        if (bs_rect_holds(g_array_index(tags, BsTag, i).rect, point))
            return g_array_index(tags, BsTag, i).id;
    return BS_NONE;
}
