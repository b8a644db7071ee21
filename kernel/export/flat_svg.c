/* One user unit is one millimetre. Written directly, because cairo would turn arcs into curves and lose the
 * layers. */
#include "kernel/base/text.h"
#include "kernel/export/flat_file.h"
#include "kernel/export/results.h"

#define MARGIN 2.0      /* so that no viewer clips the outline's stroke */
#define CAP_HEIGHT 0.72 /* of a font's size */
#define NUMBER(value) bs_number(value, 4).text

typedef struct {
    GString *text;
    const BsFlat *flat;
    const BsLayers *layers;
} Svg;

/* SVG's y runs down the page. */
static Vec2 on_page(const Svg *svg, Vec2 point)
{
    return vec2(point.x + MARGIN, svg->flat->size.y - point.y + MARGIN);
}

static void put_point(Svg *svg, const char *before, Vec2 point)
{
    Vec2 at = on_page(svg, point);
    g_string_append_printf(svg->text, "%s%s %s", before, NUMBER(at.x), NUMBER(at.y));
}

/* In quarter turns at most: the centre of a half turn moves far when its radius is rounded. */
static void put_arc(Svg *svg, BsArc arc)
{
    int pieces = MAX(1, (int)ceil(fabs(arc.sweep) / G_PI_2 - 1e-6));
    for (int i = 1; i <= pieces; i++) {
        double angle = arc.start + arc.sweep * i / pieces;
        g_string_append_printf(svg->text, " A%s %s 0 0 %d", NUMBER(arc.radius), NUMBER(arc.radius),
                               arc.sweep < 0);
        put_point(svg, " ", vec2_mul_add(arc.centre, arc.radius, vec2(cos(angle), sin(angle))));
    }
}

static void put_contour(Svg *svg, const BsPath *path)
{
    Vec2 centre;
    double radius;
    if (path->count < 2)
        return;
    if (bs_path_is_circle(path, &centre, &radius)) {
        centre = on_page(svg, centre);
        g_string_append_printf(svg->text, "    <circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>\n", NUMBER(centre.x),
                               NUMBER(centre.y), NUMBER(radius));
        return;
    }
    put_point(svg, "    <path d=\"M", path->corners[0].point);
    for (int i = 0; i < path->count; i++) {
        if (path->corners[i].bulge != 0)
            put_arc(svg, bs_path_arc(path, i));
        else if (i + 1 < path->count)
            put_point(svg, " L", path->corners[i + 1].point);
    }
    g_string_append(svg->text, " Z\"/>\n");
}

static void put_bend_lines(Svg *svg, BsLayer layer)
{
    for (int i = 0; i < svg->flat->n_bend_lines; i++) {
        const BsFlatBendLine *line = &svg->flat->bend_lines[i];
        Vec2 start = on_page(svg, line->start), end = on_page(svg, line->end);
        if (bs_bend_layer(svg->flat->analysis, line->bend) == layer)
            g_string_append_printf(svg->text, "    <line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\"/>\n",
                                   NUMBER(start.x), NUMBER(start.y), NUMBER(end.x), NUMBER(end.y));
    }
}

static void put_notes(Svg *svg)
{
    g_autoptr(GArray) notes = bs_flat_notes(svg->flat);
    for (guint i = 0; i < notes->len; i++) {
        const BsNote *note = &g_array_index(notes, BsNote, i);
        put_point(svg, "    <text transform=\"translate(", note->position);
        g_string_append_printf(svg->text, ") rotate(%s)\" font-size=\"%s\">%s</text>\n",
                               NUMBER(-note->angle_deg), NUMBER(note->height / CAP_HEIGHT), note->text);
    }
}

static void put_layer(Svg *svg, BsLayer layer)
{
    static const char *const styles[BS_LAYER_COUNT] = {
        [BS_LAYER_OUTER] = "stroke=\"#000000\"",
        [BS_LAYER_INNER] = "stroke=\"#000000\"",
        [BS_LAYER_BEND_UP] = "stroke=\"#1670d8\" stroke-dasharray=\"3 1.5\"",
        [BS_LAYER_BEND_DOWN] = "stroke=\"#e8780c\" stroke-dasharray=\"3 1 0.5 1\"",
        [BS_LAYER_FORMS] = "stroke=\"#2a9d9a\"",
        [BS_LAYER_NOTES] = "fill=\"#66707b\" font-family=\"sans-serif\" text-anchor=\"middle\"",
    };
    const BsFlat *flat = svg->flat;
    g_autofree char *name = g_markup_escape_text(svg->layers->names[layer], -1);
    g_string_append_printf(svg->text,
                           "  <g id=\"%s\" inkscape:groupmode=\"layer\" inkscape:label=\"%s\" %s>\n",
                           bs_layer_term(layer).key, name, styles[layer]);
    if (layer == BS_LAYER_OUTER)
        put_contour(svg, &flat->outline);
    for (int i = 0; layer == BS_LAYER_INNER && i < flat->n_inners; i++)
        put_contour(svg, &flat->inners[i].path);
    for (int i = 0; layer == BS_LAYER_FORMS && i < flat->n_marks; i++)
        put_contour(svg, &flat->marks[i].path);
    put_bend_lines(svg, layer);
    if (layer == BS_LAYER_NOTES)
        put_notes(svg);
    g_string_append(svg->text, "  </g>\n");
}

char *bs_flat_to_svg(const BsFlat *flat, const BsLayers *layers, GError **error)
{
    if (!bs_flat_check_sound(flat, error))
        return NULL;
    Svg svg = {g_string_new(NULL), flat, layers};
    BsNumber width = bs_number(flat->size.x + 2 * MARGIN, 4),
             height = bs_number(flat->size.y + 2 * MARGIN, 4);
    g_autofree char *title = bs_sheet_title(flat->analysis->sheet);
    g_autofree char *escaped_title = g_markup_escape_text(title, -1);
    g_string_append_printf(svg.text,
                           "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                           "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                           "xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\"\n"
                           "     width=\"%smm\" height=\"%smm\" viewBox=\"0 0 %s %s\" fill=\"none\" "
                           "stroke-width=\"0.2\" stroke-linejoin=\"round\">\n"
                           "  <title>%s</title>\n",
                           width.text, height.text, width.text, height.text, escaped_title);
    for (BsLayer layer = 0; layer < BS_LAYER_COUNT; layer++)
        if (*layers->names[layer])
            put_layer(&svg, layer);
    g_string_append(svg.text, "</svg>\n");
    return g_string_free(svg.text, FALSE);
}
