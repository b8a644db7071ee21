#include "kernel/fold/slice.h"

#include "kernel/base/tolerances.h"

static BsSpan span_add(BsSpan span, double value)
{
    return (BsSpan){MIN(span.from, value), MAX(span.to, value)};
}

static bool spans_overlap(BsSpan a, BsSpan b)
{
    return a.from <= b.to && b.from <= a.to;
}

static void gate_measure(const BsGate *gate, Vec3 point, BsSpan *along, BsSpan *across)
{
    Vec3 offset = vec3_sub(point, gate->origin);
    *along = span_add(*along, vec3_dot(offset, gate->axis));
    *across = span_add(*across, vec3_dot(offset, gate->radial));
}

static BsGate bend_gate(const BsSheet *sheet, const BsBend *bend, double turn)
{
    BsGate gate = {.origin = bend->origin, .axis = bend->axis, .along = {INFINITY, -INFINITY}};
    gate.across = gate.along;
    gate.radial = vec3_rotate(bend->start_radial, bend->axis, turn);
    gate.normal = vec3_cross(gate.axis, gate.radial);

    double thickness = sheet->thickness;
    double ends[2] = {bend->segments[0].from - thickness,
                      bend->segments[bend->n_segments - 1].to + thickness};
    for (int i = 0; i < 4; i++) {
        Vec3 corner = bs_bend_point(bend, ends[i / 2], turn, i % 2 ? 1.5 * thickness : -0.5 * thickness);
        gate_measure(&gate, corner, &gate.along, &gate.across);
    }
    return gate;
}

/* The corner of a sharp fold belongs to the flanges' own faces, which may run on past the end of the fold. */
static void add_segment_end_gates(const BsSheet *sheet, const BsBend *bend, GArray *gates)
{
    double corner = sheet->thickness / fmax(cos(bend->sweep / 2), 0.1);
    for (int i = 0; i < 2 * bend->n_segments; i++) {
        double along = i % 2 ? bend->segments[i / 2].to : bend->segments[i / 2].from;
        BsGate gate = {vec3_mul_add(bend->origin, along, bend->axis),
                       vec3_cross(bend->axis, bend->start_radial),
                       bend->start_radial,
                       bend->axis,
                       {-corner, corner},
                       {-corner, corner}};
        g_array_append_val(gates, gate);
    }
}

void bs_face_gates(const BsSheet *sheet, int face, GArray *gates)
{
    const BsIndices *zones = &sheet->faces[face].zones;
    if (zones->count < 2)
        return;
    BS_EACH (zone, *zones) {
        int index = bs_zone_bend(sheet, zone);
        if (index == BS_NONE || sheet->bends[index].n_segments == 0)
            continue;
        const BsBend *bend = &sheet->bends[index];
        BsGate ends[2] = {bend_gate(sheet, bend, 0), bend_gate(sheet, bend, bend->sweep)};
        g_array_append_vals(gates, ends, 2);
        if (bend->shape == BS_BEND_SHARP)
            add_segment_end_gates(sheet, bend, gates);
    }
}

void bs_piece_split(const BsPiece *piece, int from, int to, double share, BsPiece halves[2])
{
    const BsPieceCorner *a = &piece->corners[from], *b = &piece->corners[to];
    BsPieceCorner cut = {vec3_lerp(a->position, b->position, share),
                         vec3_unit(vec3_lerp(a->normal, b->normal, share)), BS_NONE};
    halves[0] = halves[1] = *piece;
    halves[0].corners[to] = cut;
    halves[1].corners[from] = cut;
}

Vec3 bs_piece_centre(const BsPiece *piece)
{
    Vec3 sum = {0};
    for (int i = 0; i < piece->count; i++)
        sum = vec3_add(sum, piece->corners[i].position);
    return vec3_scale(sum, 1.0 / piece->count);
}

/* False when the piece stays on one side of the gate's plane, or crosses it elsewhere than in the gate. */
static bool split_at_gate(const BsPiece *piece, const BsGate *gate, BsPiece halves[2])
{
    double heights[3], share = 0;
    BsSpan along = {INFINITY, -INFINITY}, across = along;
    for (int i = 0; i < piece->count; i++) {
        heights[i] = vec3_dot(vec3_sub(piece->corners[i].position, gate->origin), gate->normal);
        if (fabs(heights[i]) <= BS_TOL_POINT)
            gate_measure(gate, piece->corners[i].position, &along, &across);
    }

    int below = BS_NONE, above = BS_NONE;
    for (int i = 0; i < piece->count; i++) {
        for (int j = 0; j < piece->count; j++) {
            if (heights[i] >= -BS_TOL_POINT || heights[j] <= BS_TOL_POINT)
                continue;
            below = i, above = j;
            share = heights[i] / (heights[i] - heights[j]);
            gate_measure(gate, vec3_lerp(piece->corners[i].position, piece->corners[j].position, share),
                         &along, &across);
        }
    }
    if (below == BS_NONE || !spans_overlap(along, gate->along) || !spans_overlap(across, gate->across))
        return false;
    bs_piece_split(piece, below, above, share, halves);
    return true;
}

void bs_piece_slice(const BsPiece *piece, const GArray *gates, GArray *pieces)
{
    guint first = pieces->len;
    g_array_append_vals(pieces, piece, 1);
    for (guint g = 0; g < gates->len; g++) {
        for (guint i = first; i < pieces->len; i++) {
            BsPiece halves[2];
            while (
                split_at_gate(&g_array_index(pieces, BsPiece, i), &g_array_index(gates, BsGate, g), halves)) {
                g_array_index(pieces, BsPiece, i) = halves[0];
                g_array_append_val(pieces, halves[1]);
            }
        }
    }
}
