/* Counts the faces of a recognised body, and warns of what was odd about it. */
#include "kernel/base/tolerances.h"
#include "kernel/recognise/verdict.h"

#include <glib/gi18n-lib.h>

static void warn_of_topology(BsSheet *sheet)
{
    const BsFaceGraph *graph = sheet->graph;
    int shared = graph->non_manifold_edges.count, open = graph->open_edges.count,
        turned = graph->n_misoriented_edges;
    if (shared > 0)
        bs_warnings_add(&sheet->warnings, BS_WARNING_NON_MANIFOLD,
                        ngettext("%d edge is shared by more than two faces",
                                 "%d edges are shared by more than two faces", shared),
                        shared);
    if (open > 0)
        bs_warnings_add(
            &sheet->warnings, BS_WARNING_NON_MANIFOLD,
            ngettext("%d edge has a face on one side only", "%d edges have a face on one side only", open),
            open);
    if (turned > 0)
        bs_warnings_add(&sheet->warnings, BS_WARNING_INCONSISTENT_NORMALS,
                        ngettext("The faces disagree about which side is metal at %d edge",
                                 "The faces disagree about which side is metal at %d edges", turned),
                        turned);
    if (graph->n_pieces > 1)
        bs_warnings_add(&sheet->warnings, BS_WARNING_DISCONNECTED,
                        _("The body is in %d pieces that share no edge"), graph->n_pieces);
}

static void warn_of_fused_corner(BsSheet *sheet)
{
    const BsFaceGraph *graph = sheet->graph;
    for (const BsFaceArc *arc = graph->arcs; arc < graph->arcs + graph->n_arcs; arc++) {
        if (arc->length > sheet->thickness && bs_skins_are_fused(sheet, arc->faces[0], arc->faces[1])) {
            bs_warnings_add(
                &sheet->warnings, BS_WARNING_FUSED_CORNER, "%s",
                _("Flanges are modelled as one piece where they touch; the flat pattern parts them there"));
            return;
        }
    }
}

static void warn_of_sheet(BsSheet *sheet)
{
    warn_of_fused_corner(sheet);
    int unexplained = sheet->unexplained_faces.count;
    for (int i = 0; i < sheet->n_features && unexplained > 0; i++) {
        if (sheet->features[i].kind != BS_FEATURE_UNEXPLAINED)
            continue;
        bs_warnings_add(&sheet->warnings, BS_WARNING_UNEXPLAINED_FACES,
                        ngettext("%d face is unexplained. %s", "%d faces are unexplained. %s", unexplained),
                        unexplained, sheet->features[i].reason);
        break;
    }
    if (bs_sheet_volume_error(sheet) > BS_TOL_VOLUME_SHARE)
        bs_warnings_add(&sheet->warnings, BS_WARNING_VOLUME_MISMATCH,
                        _("What was recognised adds up to %.0f%% of the part's volume"),
                        100 * sheet->explained_volume / sheet->body->volume);
    if (sheet->n_bends == 0)
        bs_warnings_add(&sheet->warnings, BS_WARNING_NO_BENDS_FOUND, "%s",
                        sheet->kind == BS_KIND_FLAT ? _("The part is a flat plate with no bends")
                                                    : _("No bend could be measured"));
    for (int bend = 0; bend < sheet->n_bends; bend++)
        if (sheet->bends[bend].inner_radius > BS_ROLLED_RADIUS)
            bs_warnings_add(&sheet->warnings, BS_WARNING_LARGE_RADIUS,
                            _("B%d has a radius of %.0f mm, which needs rolling or step bending"), bend + 1,
                            sheet->bends[bend].inner_radius);
}

void bs_summarise_sheet(BsSheet *sheet)
{
    for (int face = 0; face < sheet->body->n_faces; face++) {
        sheet->surface_counts[sheet->body->faces[face].surface.kind]++;
        sheet->role_counts[sheet->faces[face].role]++;
        if (sheet->faces[face].role == BS_ROLE_UNEXPLAINED && sheet->kind != BS_KIND_NOT_SHEET)
            bs_indices_add(&sheet->unexplained_faces, face);
    }
    warn_of_topology(sheet);
    if (sheet->kind != BS_KIND_NOT_SHEET)
        warn_of_sheet(sheet);
}
