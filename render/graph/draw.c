#include "render/graph/graph.h"

#include <glib/gi18n-lib.h>
#include <pango/pangocairo.h>

#define TEXT_SIZE 11.0
#define LEAST_TEXT_SCALE 0.42
#define JOINT_RADIUS 3.5
#define LABEL_RADIUS 6.0
#define RING_GAP 2.5

typedef struct {
    const BsGraph *graph;
    const BsGraphLook *look;
    cairo_t *cr;
    PangoLayout *text;
    BsRect visible;
} Canvas;

static void set_colour(cairo_t *cr, BsColour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

static BsColour colour_of(const Canvas *canvas, BsPaint paint)
{
    return bs_paint_colour(paint, canvas->look->dark);
}

void bs_graph_set_convexity_pen(cairo_t *cr, BsConvexity convexity, bool dark)
{
    static const double dashes[] = {4, 3};
    static const BsColour colours[][2] = {
        [BS_CONVEX] = {{0.58F, 0.60F, 0.64F, 1}, {0.52F, 0.54F, 0.58F, 1}},
        [BS_CONCAVE] = {{0.70F, 0.10F, 0.35F, 1}, {1.00F, 0.50F, 0.68F, 1}},
        [BS_SMOOTH_CONVEX] = {{0.00F, 0.52F, 0.50F, 1}, {0.30F, 0.85F, 0.80F, 1}},
        [BS_SMOOTH_CONCAVE] = {{0.72F, 0.45F, 0.00F, 1}, {1.00F, 0.80F, 0.35F, 1}},
    };
    bool smooth = convexity == BS_SMOOTH_CONVEX || convexity == BS_SMOOTH_CONCAVE;
    set_colour(cr, colours[convexity][dark]);
    cairo_set_line_width(cr, convexity == BS_CONCAVE || convexity == BS_SMOOTH_CONCAVE ? 2.4 : 1.3);
    cairo_set_dash(cr, dashes, smooth ? 2 : 0, 0);
}

static bool stands_for(const Canvas *canvas, BsItem shown, BsItem item)
{
    return item.kind != BS_ITEM_NONE &&
           (bs_item_equal(shown, item) ||
            (shown.kind == BS_ITEM_FACE &&
             bs_item_equal(bs_item_of_face(canvas->look->sheet, shown.id), item)));
}

static bool is_visible(const Canvas *canvas, Vec2 at)
{
    return at.x > canvas->visible.min.x && at.x < canvas->visible.max.x && at.y > canvas->visible.min.y &&
           at.y < canvas->visible.max.y;
}

static void draw_text(const Canvas *canvas, const char *text, Vec2 centre, double room, BsColour colour)
{
    if (canvas->look->scale < LEAST_TEXT_SCALE)
        return;
    PangoRectangle size;
    pango_layout_set_text(canvas->text, text, -1);
    pango_layout_get_extents(canvas->text, NULL, &size);
    double width = pango_units_to_double(size.width), squeeze = fmin(1, room / fmax(width, 1));
    double baseline = pango_units_to_double(pango_layout_get_baseline(canvas->text));
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, centre.x, centre.y);
    cairo_scale(canvas->cr, squeeze, squeeze);
    cairo_move_to(canvas->cr, -width / 2, 0.36 * TEXT_SIZE - baseline);
    set_colour(canvas->cr, colour);
    pango_cairo_show_layout(canvas->cr, canvas->text);
    cairo_restore(canvas->cr);
}

static void add_rounded(cairo_t *cr, Vec2 centre, Vec2 size, double radius)
{
    cairo_new_path(cr);
    for (int corner = 0; corner < 4; corner++)
        cairo_arc(cr, centre.x + (corner % 3 ? -1 : 1) * (size.x / 2 - radius),
                  centre.y + (corner < 2 ? 1 : -1) * (size.y / 2 - radius), radius, corner * G_PI_2,
                  (corner + 1) * G_PI_2);
    cairo_close_path(cr);
}

static void draw_lines(const Canvas *canvas, const char *label, Vec2 centre, double room, BsColour colour)
{
    g_auto(GStrv) lines = g_strsplit(label, "\n", 2);
    double count = g_strv_length(lines);
    for (int i = 0; lines[i]; i++)
        draw_text(canvas, lines[i], vec2(centre.x, centre.y + (i - (count - 1) / 2) * TEXT_SIZE), room,
                  colour);
}

static void draw_chip(const Canvas *canvas, BsItem item, Vec2 at, Vec2 size, BsPaint paint, const char *label)
{
    cairo_t *cr = canvas->cr;
    bool selected = stands_for(canvas, item, canvas->look->selection);
    double radius = item.kind == BS_ITEM_BEND ? LABEL_RADIUS : size.y / 2;
    BsColour fill = colour_of(canvas, selected ? BS_PAINT_SELECTION : paint);
    if (selected || stands_for(canvas, item, canvas->look->hover)) {
        add_rounded(cr, at, vec2_add(size, vec2(2 * RING_GAP, 2 * RING_GAP)), radius + RING_GAP);
        set_colour(cr, colour_of(canvas, BS_PAINT_BACKGROUND));
        cairo_fill_preserve(cr);
        set_colour(cr, colour_of(canvas, selected ? BS_PAINT_INK : BS_PAINT_DIM_INK));
        cairo_set_line_width(cr, selected ? 2 : 1.5);
        cairo_stroke(cr);
    }
    add_rounded(cr, at, size, radius);
    set_colour(cr, fill);
    cairo_fill_preserve(cr);
    set_colour(cr, bs_colour_mix(fill, colour_of(canvas, BS_PAINT_OUTLINE), 0.25F));
    cairo_set_line_width(cr, 0.8);
    cairo_stroke(cr);
    draw_lines(canvas, label, at, size.x - 4, bs_colour_text_on(fill));
}

static void draw_bend_arc(const Canvas *canvas, const BsGraphArc *arc)
{
    static const double dashes[] = {5, 4};
    cairo_t *cr = canvas->cr;
    Vec2 from = canvas->graph->nodes[arc->from].at, to = canvas->graph->nodes[arc->to].at,
         label = arc->label_at;
    double side = label.x > from.x ? 1 : -1, half = side * canvas->graph->label_size.x / 2;
    double start = from.x + side * BS_GRAPH_NODE_RADIUS, middle = (start + label.x - half) / 2;
    bool lit = stands_for(canvas, arc->item, canvas->look->selection) ||
               stands_for(canvas, arc->item, canvas->look->hover);
    cairo_move_to(cr, from.x, from.y);
    cairo_line_to(cr, start - side, from.y);
    cairo_curve_to(cr, middle, from.y, middle, label.y, label.x - half, label.y);
    cairo_line_to(cr, label.x + half, label.y);
    double ahead = side * (to.x - label.x - half);
    if (arc->closes_cycle && ahead > 0 && ahead < 3 * BS_GRAPH_NODE_RADIUS) {
        cairo_curve_to(cr, to.x, label.y, to.x, label.y, to.x, to.y);
    } else if (arc->closes_cycle) {
        /* Comes in at a slant, to stay clear of the row that the node's own arcs use. */
        Vec2 swing = vec2(to.x + (to.x > label.x + half ? -10 : 10), to.y + (label.y > to.y ? 45 : -45));
        cairo_curve_to(cr, label.x + half + side * 45, label.y, swing.x, swing.y, to.x, to.y);
    } else {
        cairo_line_to(cr, to.x, to.y);
    }
    set_colour(cr, colour_of(canvas, arc->paint));
    cairo_set_line_width(cr, lit ? 3 : 1.6);
    cairo_set_dash(cr, dashes, arc->closes_cycle ? 2 : 0, 0);
    cairo_stroke(cr);
}

/* Faces may meet in more than one way, so each convexity bows by its own amount. */
static void draw_face_arc(const Canvas *canvas, const BsGraphArc *arc)
{
    static const double bows[] = {0, 0.08, -0.08, 0.14};
    Vec2 from = canvas->graph->nodes[arc->from].at, to = canvas->graph->nodes[arc->to].at;
    Vec2 via = vec2_mul_add(vec2_lerp(from, to, 0.5), bows[arc->convexity], vec2_left(vec2_sub(to, from)));
    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_curve_to(canvas->cr, via.x, via.y, via.x, via.y, to.x, to.y);
    bs_graph_set_convexity_pen(canvas->cr, arc->convexity, canvas->look->dark);
    cairo_stroke(canvas->cr);
}

static void draw_node(const Canvas *canvas, const BsGraphNode *node)
{
    cairo_t *cr = canvas->cr;
    if (node->item.kind == BS_ITEM_NONE) {
        add_rounded(cr, node->at, vec2(2 * JOINT_RADIUS, 2 * JOINT_RADIUS), JOINT_RADIUS);
        set_colour(cr, colour_of(canvas, node->paint));
        cairo_fill(cr);
        return;
    }
    double size = 2 * BS_GRAPH_NODE_RADIUS + (node->is_base ? 4 : 0);
    draw_chip(canvas, node->item, node->at, vec2(size, size), node->paint, node->label);
    if (node->is_base)
        draw_text(canvas, _("base"), vec2(node->at.x, node->at.y + size / 2 + 9), size + 4,
                  colour_of(canvas, BS_PAINT_INK));
    if (node->n_hidden > 0)
        draw_text(canvas, "+", vec2(node->at.x + size / 2, node->at.y - size / 2), size,
                  colour_of(canvas, BS_PAINT_DIM_INK));
}

/* Unhinted, so that text keeps its width at any zoom. */
static PangoLayout *make_text(cairo_t *cr)
{
    PangoLayout *text = pango_cairo_create_layout(cr);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(pango_layout_get_context(text), options);
    pango_context_set_round_glyph_positions(pango_layout_get_context(text), FALSE);
    cairo_font_options_destroy(options);
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Cantarell, Sans Bold");
    pango_font_description_set_absolute_size(font, TEXT_SIZE * PANGO_SCALE);
    pango_layout_set_font_description(text, font);
    return text;
}

void bs_graph_draw(const BsGraph *graph, cairo_t *cr, const BsGraphLook *look)
{
    g_autoptr(PangoLayout) text = make_text(cr);
    Vec2 low, high, margin = vec2(graph->label_size.x + 2 * BS_GRAPH_NODE_RADIUS, 3 * BS_GRAPH_NODE_RADIUS);
    cairo_clip_extents(cr, &low.x, &low.y, &high.x, &high.y);
    Canvas canvas = {graph, look, cr, text, {vec2_sub(low, margin), vec2_add(high, margin)}};
    cairo_save(cr);
    for (int i = 0; i < graph->n_arcs; i++)
        (graph->arcs[i].item.kind == BS_ITEM_BEND ? draw_bend_arc : draw_face_arc)(&canvas, &graph->arcs[i]);
    cairo_set_dash(cr, NULL, 0, 0);
    for (int i = 0; i < graph->n_arcs; i++) {
        const BsGraphArc *arc = &graph->arcs[i];
        if (arc->item.kind == BS_ITEM_BEND && is_visible(&canvas, arc->label_at))
            draw_chip(&canvas, arc->item, arc->label_at, graph->label_size, arc->paint, arc->label);
    }
    for (int i = 0; i < graph->n_nodes; i++)
        if (is_visible(&canvas, graph->nodes[i].at))
            draw_node(&canvas, &graph->nodes[i]);
    cairo_restore(cr);
}
