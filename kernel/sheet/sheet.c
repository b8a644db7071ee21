#include "kernel/sheet/sheet_private.h"

static void free_recognised(BsSheet *sheet)
{
    for (int i = 0; sheet->faces && i < sheet->body->n_faces; i++)
        bs_indices_clear(&sheet->faces[i].zones);
    for (int i = 0; i < sheet->n_flanges; i++) {
        bs_indices_clear(&sheet->flanges[i].faces);
        bs_indices_clear(&sheet->flanges[i].bends);
    }
    for (int i = 0; i < sheet->n_bends; i++) {
        bs_indices_clear(&sheet->bends[i].faces);
        g_free(sheet->bends[i].segments);
        g_free(sheet->bends[i].confidence_reason);
    }
    for (int i = 0; i < sheet->n_holes; i++)
        bs_indices_clear(&sheet->holes[i].faces);
    for (int i = 0; i < sheet->n_forms; i++)
        bs_indices_clear(&sheet->forms[i].faces);
    for (int i = 0; i < sheet->n_features; i++)
        bs_indices_clear(&sheet->features[i].faces);
    for (int i = 0; i < sheet->n_contours; i++)
        bs_indices_clear(&sheet->contours[i].coedges);
    void *owned[] = {sheet->reason, sheet->faces, sheet->flanges,  sheet->bends,   sheet->joints,
                     sheet->holes,  sheet->forms, sheet->features, sheet->contours};
    for (guint i = 0; i < G_N_ELEMENTS(owned); i++)
        g_free(owned[i]);
    bs_indices_clear(&sheet->unexplained_faces);
    bs_warnings_clear(&sheet->warnings);
}

void bs_sheet_reset(BsSheet *sheet)
{
    free_recognised(sheet);
    *sheet = (BsSheet){.snapshot = sheet->snapshot,
                       .body_index = sheet->body_index,
                       .body = sheet->body,
                       .graph = sheet->graph,
                       .kind = BS_KIND_NOT_SHEET,
                       .size = bs_box_size(sheet->body->box),
                       .faces = g_new(BsFaceInfo, sheet->body->n_faces),
                       .timings = sheet->timings};
    for (int face = 0; face < sheet->body->n_faces; face++)
        sheet->faces[face] =
            (BsFaceInfo){.role = BS_ROLE_UNEXPLAINED, .owner = BS_NONE, .skin = BS_SKIN_NEITHER};
}

BsSheet *bs_sheet_new(BsSnapshot *snapshot, int body_index)
{
    BsSheet *sheet = g_atomic_rc_box_new0(BsSheet);
    sheet->snapshot = bs_snapshot_ref(snapshot);
    sheet->body_index = body_index;
    sheet->body = &snapshot->bodies[body_index];
    sheet->graph = bs_face_graph_new(sheet->body);
    bs_sheet_reset(sheet);
    return sheet;
}

BsSheet *bs_sheet_ref(BsSheet *sheet)
{
    return g_atomic_rc_box_acquire(sheet);
}

static void sheet_clear(gpointer data)
{
    BsSheet *sheet = data;
    free_recognised(sheet);
    bs_face_graph_free(sheet->graph);
    bs_snapshot_unref(sheet->snapshot);
}

void bs_sheet_unref(BsSheet *sheet)
{
    g_atomic_rc_box_release_full(sheet, sheet_clear);
}

double bs_sheet_volume_error(const BsSheet *sheet)
{
    return sheet->body->closed && sheet->body->volume > 0
               ? fabs(sheet->explained_volume / sheet->body->volume - 1)
               : 0;
}
