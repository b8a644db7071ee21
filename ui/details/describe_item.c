#include "kernel/analysis/terms.h"
#include "ui/details/describe.h"
#include "ui/format.h"

#include <glib/gi18n-lib.h>

static BsIndices equal_holes(const BsSheet *sheet, int id)
{
    BsIndices holes = {0};
    for (int other = 0; other < sheet->n_holes; other++)
        if (bs_holes_equal(&sheet->holes[id], &sheet->holes[other]))
            bs_indices_add(&holes, other);
    return holes;
}

static char *bend_headline(BsDocument *document, int id)
{
    g_autofree char *turn = bs_format_bend_turn(document, id);
    return g_strjoin(" ", turn, bs_direction_word(bs_document_get_analysis(document)->bends[id].direction),
                     NULL);
}

static bool is_round(const BsHole *hole)
{
    return hole->kind != BS_HOLE_SLOT && hole->kind != BS_HOLE_CUTOUT;
}

static char *hole_headline(BsDocument *document, const BsHole *hole)
{
    return is_round(hole) ? bs_format_hole(document, hole) : g_strdup(bs_hole_term(hole->kind).label);
}

static char *hole_summary(BsDocument *document, const BsHole *hole)
{
    g_autofree char *length = bs_format_bare_length(document, hole->length);
    g_autofree char *width = bs_format_length(document, hole->width);
    return is_round(hole) ? g_strdup(bs_hole_term(hole->kind).label) : g_strjoin(" × ", length, width, NULL);
}

static char *group_headline(BsDocument *document, int id)
{
    const BsSheet *sheet = bs_document_get_sheet(document);
    g_auto(BsIndices) holes = equal_holes(sheet, id);
    g_autofree char *size = hole_headline(document, &sheet->holes[id]);
    return g_strdup_printf("%d × %s", holes.count, size);
}

static char *feature_headline(const BsFeature *feature)
{
    if (feature->kind != BS_FEATURE_UNEXPLAINED)
        return g_strdup(bs_feature_term(feature->kind).label);
    return g_strdup_printf(ngettext("%d face", "%d faces", feature->faces.count), feature->faces.count);
}

char *bs_item_headline(BsDocument *document, BsItem item)
{
    const BsSheet *sheet = bs_document_get_sheet(document);
    switch (item.kind) {
    case BS_ITEM_BEND:
        return bend_headline(document, item.id);
    case BS_ITEM_FLANGE:
        return bs_format_area(document, sheet->flanges[item.id].area);
    case BS_ITEM_HOLE:
        return hole_headline(document, &sheet->holes[item.id]);
    case BS_ITEM_HOLE_GROUP:
        return group_headline(document, item.id);
    case BS_ITEM_FORM:
        return g_strdup(bs_form_term(sheet->forms[item.id].kind).label);
    case BS_ITEM_FEATURE:
        return feature_headline(&sheet->features[item.id]);
    case BS_ITEM_FACE:
        return g_strdup(bs_surface_term(sheet->body->faces[item.id].surface.kind).label);
    default:
        return bs_sheet_headline(sheet);
    }
}

/* Names the convention of the headline, and gives the angle the other way too. */
static char *bend_summary(BsDocument *document, int id)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    bool opening = bs_shows_opening(document);
    g_autofree char *other =
        bs_format_degrees(opening ? analysis->sheet->bends[id].angle_deg : analysis->bends[id].opening_deg);
    const BsBendState *state = &analysis->bends[id];
    const char *type = state->hem != BS_HEM_NONE    ? bs_hem_term(state->hem).label
                       : state->type == BS_TYPE_HEM ? bs_kind_term(BS_KIND_ROLLED).label
                                                    : bs_bend_type_term(state->type).label;
    return g_strdup_printf(opening ? _("Opening (bend angle %s) · %s") : _("Bend angle (opening %s) · %s"),
                           other, type);
}

static char *flange_summary(const BsAnalysis *analysis, int id)
{
    int level = analysis->flanges[id].level;
    if (id == analysis->base_flange)
        return g_strdup(analysis->base_is_automatic ? _("The base, chosen automatically")
                                                    : _("The base, chosen by you"));
    if (analysis->flanges[id].parent_bend == BS_NONE)
        return g_strdup(_("Not joined to the base"));
    return g_strdup_printf(ngettext("%d bend from the base", "%d bends from the base", level), level);
}

static char *part_summary(const BsAnalysis *analysis)
{
    const BsSheet *sheet = analysis->sheet;
    if (sheet->n_bends == 0)
        return g_strdup(sheet->reason ? sheet->reason : _("Nothing to bend"));
    int ups = 0, hems = 0;
    for (int bend = 0; bend < sheet->n_bends; bend++) {
        ups += analysis->bends[bend].direction == BS_DIRECTION_UP;
        hems += analysis->bends[bend].hem != BS_HEM_NONE;
    }
    GString *text = g_string_new(NULL);
    g_string_printf(text, _("↑ %d up · ↓ %d down"), ups, sheet->n_bends - ups);
    if (hems)
        g_string_append_printf(text, ngettext(", with %d hem", ", with %d hems", hems), hems);
    return g_string_free(text, FALSE);
}

static char *form_summary(BsDocument *document, const BsForm *form)
{
    g_autofree char *height = bs_format_length(document, form->height);
    return g_strdup_printf(_("%s high"), height);
}

static char *feature_summary(BsDocument *document, const BsFeature *feature)
{
    if (feature->kind == BS_FEATURE_UNEXPLAINED)
        return g_strdup(feature->reason ? _(feature->reason) : "");
    if (feature->size <= 0)
        return g_strdup("");
    g_autofree char *size = bs_format_length(document, feature->size);
    switch (feature->kind) {
    case BS_FEATURE_CORNER_FILLET:
        return g_strconcat("R", size, NULL);
    case BS_FEATURE_BEND_RELIEF:
        return g_strdup_printf(_("%s wide"), size);
    case BS_FEATURE_STUD:
    case BS_FEATURE_BOSS:
        return g_strdup_printf(_("%s high"), size);
    default:
        return g_strdup_printf(_("%s deep"), size);
    }
}

char *bs_item_summary(BsDocument *document, BsItem item)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    const BsSheet *sheet = analysis->sheet;
    switch (item.kind) {
    case BS_ITEM_BEND:
        return bend_summary(document, item.id);
    case BS_ITEM_FLANGE:
        return flange_summary(analysis, item.id);
    case BS_ITEM_HOLE:
    case BS_ITEM_HOLE_GROUP:
        return hole_summary(document, &sheet->holes[item.id]);
    case BS_ITEM_FORM:
        return form_summary(document, &sheet->forms[item.id]);
    case BS_ITEM_FEATURE:
        return feature_summary(document, &sheet->features[item.id]);
    case BS_ITEM_FACE:
        return g_strdup(sheet->kind == BS_KIND_NOT_SHEET ? ""
                                                         : bs_role_term(sheet->faces[item.id].role).label);
    default:
        return part_summary(analysis);
    }
}

static void describe_place(const BsSheet *sheet, int zone, Vec3 centre, const BsIndices *faces,
                           BsFacts *facts)
{
    bs_facts_heading(facts, _("Place"));
    if (zone != BS_NONE)
        bs_facts_link(facts, _("In"), bs_item_of_zone(sheet, zone));
    bs_facts_point(facts, _("Centre"), centre);
    bs_facts_links(facts, _("Faces"), BS_ITEM_FACE, faces);
}

static void describe_flange(const BsAnalysis *analysis, int id, BsFacts *facts)
{
    const BsSheet *sheet = analysis->sheet;
    const BsFlange *flange = &sheet->flanges[id];
    int parent = analysis->flanges[id].parent_bend;
    if (parent != BS_NONE) {
        bs_facts_length(facts, _("Length, outside"), analysis->bends[parent].flange_length);
        bs_facts_length(facts, _("Width"), analysis->bends[parent].flange_width);
    }
    bs_facts_link(facts, _("Moved by"), bs_item(BS_ITEM_BEND, parent));
    bs_facts_links(facts, _("Bends"), BS_ITEM_BEND, &flange->bends);
    int holes = 0;
    for (int hole = 0; hole < sheet->n_holes; hole++)
        holes += sheet->holes[hole].zone == id;
    bs_facts_count(facts, _("Holes"), holes);
    for (int rank = 0; rank < sheet->n_flanges; rank++)
        if (analysis->candidates[rank].flange == id)
            bs_facts_take(facts, _("Score as a base"),
                          g_strdup_printf(_("%.2f, rank %d of %d"), analysis->candidates[rank].score,
                                          rank + 1, sheet->n_flanges));
    describe_place(sheet, BS_NONE, flange->centroid, &flange->faces, facts);
    bs_facts_direction(facts, _("Top normal"),
                       analysis->top == BS_SKIN_FRONT ? flange->normal : vec3_neg(flange->normal));
}

static void describe_hole(const BsAnalysis *analysis, BsItem item, BsFacts *facts)
{
    const BsHole *hole = &analysis->sheet->holes[item.id];
    g_auto(BsIndices) equals = equal_holes(analysis->sheet, item.id);
    if (!is_round(hole)) {
        bs_facts_length(facts, _("Length"), hole->length);
        bs_facts_length(facts, _("Width"), hole->width);
    } else {
        bs_facts_length(facts, _("Through diameter"), hole->diameter);
    }
    if (hole->head_diameter > 0) {
        bs_facts_length(facts, _("Head diameter"), hole->head_diameter);
        bs_facts_length(facts, _("Head depth"), hole->head_depth);
    }
    if (hole->kind == BS_HOLE_COUNTERSUNK)
        bs_facts_take(facts, _("Cone angle"), bs_format_degrees(hole->cone_angle_deg));
    if (item.kind == BS_ITEM_HOLE_GROUP) {
        bs_facts_links(facts, _("Holes"), BS_ITEM_HOLE, &equals);
        return;
    }
    if (hole->head_diameter > 0)
        bs_facts_text(facts, _("Head side"), bs_side_term(analysis, hole->head_side).label);
    if (hole->across_bend)
        bs_facts_note(facts, _("It reaches into a bend. Its size is measured in the flat."));
    if (equals.count > 1)
        bs_facts_link(facts, _("Group"), bs_item(BS_ITEM_HOLE_GROUP, equals.items[0]));
    describe_place(analysis->sheet, hole->zone, hole->centre, &hole->faces, facts);
    bs_facts_direction(facts, _("Axis"), hole->axis);
}

static void describe_form(const BsAnalysis *analysis, const BsForm *form, BsFacts *facts)
{
    bs_facts_text(facts, _("Side"), bs_side_term(analysis, form->side).label);
    bs_facts_length(facts, _("Length"), form->length);
    bs_facts_length(facts, _("Width"), form->width);
    describe_place(analysis->sheet, form->zone, form->centre, &form->faces, facts);
}

static void describe_feature(const BsAnalysis *analysis, const BsFeature *feature, BsFacts *facts)
{
    if (feature->kind == BS_FEATURE_UNEXPLAINED)
        bs_facts_note(facts,
                      _("Compare this place with the drawing: the bends and the flat may leave it out."));
    else if (feature->side != BS_SKIN_NEITHER)
        bs_facts_text(facts, _("Side"), bs_side_term(analysis, feature->side).label);
    describe_place(analysis->sheet, feature->zone, feature->centre, &feature->faces, facts);
}

static void describe_face(BsDocument *document, const BsSheet *sheet, int id, BsFacts *facts)
{
    const BsFace *face = &sheet->body->faces[id];
    const BsSurface *surface = &face->surface;
    bool has_axis = surface->kind == BS_SURFACE_CYLINDER || surface->kind == BS_SURFACE_CONE;
    bs_facts_take(facts, _("Area"), bs_format_area(document, face->area));
    if (surface->kind == BS_SURFACE_CYLINDER || surface->kind == BS_SURFACE_OTHER)
        bs_facts_length(facts, _("Radius"), surface->radius);
    if (surface->kind == BS_SURFACE_CONE)
        bs_facts_take(facts, _("Half-angle"), bs_format_degrees(bs_degrees(surface->half_angle)));
    if (has_axis)
        bs_facts_text(facts, _("Curves"), bs_convexity_term(surface->concave ? BS_CONCAVE : BS_CONVEX).label);
    bs_facts_direction(facts, has_axis ? _("Axis") : _("Normal"), has_axis ? surface->axis : face->normal);
    if (surface->residual > 0)
        bs_facts_take(facts, _("Fitted within"), g_strdup_printf("%.2g\u00a0mm", surface->residual));
    BsItem owner = bs_item_of_face(sheet, id);
    if (owner.kind != BS_ITEM_FACE)
        bs_facts_link(facts, _("Belongs to"), owner);
    bs_facts_point(facts, _("Centre"), face->centroid);

    g_auto(BsIndices) neighbours = {0};
    BS_EACH (arc, sheet->graph->face_arcs[id])
        bs_indices_add_once(&neighbours, bs_arc_other_face(&sheet->graph->arcs[arc], id));
    bs_facts_links(facts, _("Neighbours"), BS_ITEM_FACE, &neighbours);
}

void bs_describe_item(BsDocument *document, BsItem item, BsFacts *first, BsFacts *second)
{
    const BsAnalysis *analysis = bs_document_get_analysis(document);
    if (item.kind == BS_ITEM_BEND)
        bs_describe_bend(document, item.id, first, second);
    else if (item.kind == BS_ITEM_FLANGE)
        describe_flange(analysis, item.id, first);
    else if (item.kind == BS_ITEM_HOLE || item.kind == BS_ITEM_HOLE_GROUP)
        describe_hole(analysis, item, first);
    else if (item.kind == BS_ITEM_FORM)
        describe_form(analysis, &analysis->sheet->forms[item.id], first);
    else if (item.kind == BS_ITEM_FEATURE)
        describe_feature(analysis, &analysis->sheet->features[item.id], first);
    else if (item.kind == BS_ITEM_FACE)
        describe_face(document, analysis->sheet, item.id, first);
    else
        bs_describe_part(document, first, second);
}
