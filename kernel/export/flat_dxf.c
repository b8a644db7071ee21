#include "kernel/export/dxf_writer.h"
#include "kernel/export/flat_file.h"

enum { POLYLINE_CLOSED = 1, TEXT_CENTRED = 1 };

static void put_polyline(BsDxf *dxf, const BsPath *path, BsLayer layer)
{
    if (path->count < 2 || !bs_dxf_entity(dxf, "LWPOLYLINE", "AcDbPolyline", layer))
        return;
    bs_dxf_number(dxf, 90, path->count);
    bs_dxf_number(dxf, 70, POLYLINE_CLOSED);
    for (int i = 0; i < path->count; i++) {
        bs_dxf_number(dxf, 10, path->corners[i].point.x);
        bs_dxf_number(dxf, 20, path->corners[i].point.y);
        if (path->corners[i].bulge != 0)
            bs_dxf_number(dxf, 42, path->corners[i].bulge);
    }
}

static void put_contour(BsDxf *dxf, const BsPath *path, BsLayer layer)
{
    Vec2 centre;
    double radius;
    if (!bs_path_is_circle(path, &centre, &radius)) {
        put_polyline(dxf, path, layer);
    } else if (bs_dxf_entity(dxf, "CIRCLE", "AcDbCircle", layer)) {
        bs_dxf_point(dxf, 10, centre);
        bs_dxf_number(dxf, 40, radius);
    }
}

static void put_bend_line(BsDxf *dxf, const BsFlat *flat, const BsFlatBendLine *line)
{
    if (!bs_dxf_entity(dxf, "LINE", "AcDbLine", bs_bend_layer(flat->analysis, line->bend)))
        return;
    bs_dxf_point(dxf, 10, line->start);
    bs_dxf_point(dxf, 11, line->end);
}

static void put_note(BsDxf *dxf, const BsNote *note)
{
    if (!bs_dxf_entity(dxf, "TEXT", "AcDbText", BS_LAYER_NOTES))
        return;
    g_autoptr(GString) text = g_string_new(note->text);
    g_string_replace(text, "°", "%%d", 0);
    bs_dxf_point(dxf, 10, note->position);
    bs_dxf_number(dxf, 40, note->height);
    bs_dxf_text(dxf, 1, text->str);
    bs_dxf_number(dxf, 50, note->angle_deg);
    bs_dxf_number(dxf, 72, TEXT_CENTRED);
    bs_dxf_point(dxf, 11, note->position);
    bs_dxf_text(dxf, 100, "AcDbText");
}

char *bs_flat_to_dxf(const BsFlat *flat, const BsLayers *layers, GError **error)
{
    if (!bs_flat_check_sound(flat, error))
        return NULL;
    BsDxf dxf = bs_dxf_begin(layers, flat->size);
    put_polyline(&dxf, &flat->outline, BS_LAYER_OUTER);
    for (int i = 0; i < flat->n_inners; i++)
        put_contour(&dxf, &flat->inners[i].path, BS_LAYER_INNER);
    for (int i = 0; i < flat->n_bend_lines; i++)
        put_bend_line(&dxf, flat, &flat->bend_lines[i]);
    for (int i = 0; i < flat->n_marks; i++)
        put_contour(&dxf, &flat->marks[i].path, BS_LAYER_FORMS);
    g_autoptr(GArray) notes = bs_flat_notes(flat);
    for (guint i = 0; i < notes->len; i++)
        put_note(&dxf, &g_array_index(notes, BsNote, i));
    return bs_dxf_finish(&dxf);
}
