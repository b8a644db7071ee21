/* Decides whether a flat pattern is fit to cut. */
#include "kernel/base/tolerances.h"
#include "kernel/flat/stages.h"

#include <glib/gi18n-lib.h>

static void refuse(BsFlat *flat, BsFlatStatus status, const char *problem)
{
    flat->status = status;
    flat->problem = g_strdup(problem);
}

/* A check on the tracing: the blank must be about as large as the faces of the cut skin. */
static bool covers_its_skin(const BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    double skin = 0, slack = 0;
    for (int face = 0; face < sheet->body->n_faces; face++) {
        double area = sheet->body->faces[face].area;
        skin += sheet->faces[face].role == BS_ROLE_FLANGE && sheet->faces[face].skin == sheet->cut_skin ? area
                                                                                                        : 0;
        slack += sheet->faces[face].skin == BS_SKIN_NEITHER && sheet->faces[face].role != BS_ROLE_EDGE_WALL
                     ? area
                     : 0;
    }
    for (int bend = 0; bend < sheet->n_bends; bend++) {
        double zone = sheet->bends[bend].length * flat->analysis->bends[bend].allowance;
        skin += zone;
        slack += zone / 2 + (sheet->bends[bend].shape == BS_BEND_SHARP
                                 ? 2 * sheet->thickness * sheet->bends[bend].length
                                 : 0);
    }
    return flat->area > 0 && fabs(flat->area - skin) <= slack + BS_TOL_VOLUME_SHARE * skin;
}

void bs_judge_flat(BsFlat *flat)
{
    const BsSheet *sheet = flat->analysis->sheet;
    if (sheet->kind == BS_KIND_NOT_SHEET) {
        refuse(flat, BS_FLAT_NOT_SHEET, _("This body is not sheet metal, so it has no flat pattern"));
        return;
    }
    GArray *overlaps = bs_find_overlaps(flat);
    flat->n_overlaps = (int)overlaps->len;
    flat->overlaps = (Vec2 *)g_array_free(overlaps, FALSE);
    if (flat->analysis->closed_profile)
        refuse(flat, BS_FLAT_CLOSED_PROFILE,
               _("The sheet closes on itself; it needs a seam before it can be cut"));
    else if (sheet->unexplained_faces.count > 0)
        refuse(flat, BS_FLAT_INCOMPLETE,
               _("Part of the metal is unexplained, and is missing from the flat pattern"));
    else if (sheet->graph->open_edges.count > 0 &&
             bs_warnings_have(&sheet->snapshot->warnings, BS_WARNING_INCOMPLETE_FILE))
        refuse(flat, BS_FLAT_INCOMPLETE,
               _("Faces are missing from the file, so the flat pattern may lack metal or holes"));
    else if (bs_sheet_volume_error(sheet) > BS_TOL_BLANK_VOLUME_SHARE)
        refuse(flat, BS_FLAT_INCOMPLETE, _("The flat pattern does not add up to the volume of the part"));
    else if (flat->n_inners > sheet->n_holes || !covers_its_skin(flat))
        refuse(flat, BS_FLAT_INCOMPLETE,
               _("The edges of the sheet do not join into one outline around all of it"));
    else if (flat->n_overlaps > 0)
        refuse(flat, BS_FLAT_OVERLAPS,
               _("The flat pattern lies on itself, so it cannot be cut from one sheet"));
}
