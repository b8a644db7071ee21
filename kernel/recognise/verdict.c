#include "kernel/recognise/verdict.h"

#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"

#include <glib/gi18n-lib.h>

/* Sheet metal has at least this share of its volume between its two skins. */
#define LEAST_SKIN_VOLUME_SHARE 0.5
/* Without a single rounded bend to vouch for it, a body needs this much. */
#define LEAST_UNBENT_VOLUME_SHARE 0.75
/* A profile, whose bends are all parallel, needs this much once anything on it is unexplained. */
#define LEAST_PROFILE_VOLUME_SHARE 0.8
/* A seamless tube whose radius is under this many thicknesses was turned or drawn, not rolled. */
#define LEAST_ROLLED_RADIUS 8.0
/* Machining may take this share of a skin's area before the part is a milled one. */
#define MOST_MACHINED_SHARE 0.5

typedef struct {
    double skin, stretched, machined, unexplained; /* areas */
    double volume;
    bool unexplained_sheet;
} Account;

/* The volume between the face and the middle of the sheet, negative where it faces the middle. */
static double volume_under(const BsSurvey *survey, int face)
{
    const BsFaceSurvey *item = &survey->faces[face];
    double area = survey->body->faces[face].area;
    if (bs_is_skin(survey, face) ||
        (bs_is_stretched_skin(survey, face) && survey->sheet->faces[face].role == BS_ROLE_FORM))
        return area * survey->sheet->thickness / 2;
    if (bs_is_through_wall(survey, face) ||
        (survey->sheet->faces[face].role == BS_ROLE_FORM && bs_is_upright(survey, face)))
        return 0;
    return area * (item->low + item->high) / 2 * (item->least_tilt + item->most_tilt) / 2;
}

/* The leaf of a fused hem shows one skin, and hides as much of the flange that it lies on. */
static double hidden_skin_area(const BsSheet *sheet)
{
    double area = 0;
    for (const BsFlange *flange = sheet->flanges; flange < sheet->flanges + sheet->n_flanges; flange++)
        if (flange->skin_areas[BS_SKIN_FRONT] == 0 || flange->skin_areas[BS_SKIN_BACK] == 0)
            area += 2 * flange->area;
    return area;
}

/* Where one skin of a flange is larger than the other, the excess has no skin behind it. */
static double unpaired_skin_area(const BsSheet *sheet)
{
    double area = 0;
    for (const BsFlange *flange = sheet->flanges; flange < sheet->flanges + sheet->n_flanges; flange++)
        area += fabs(flange->skin_areas[BS_SKIN_FRONT] - flange->skin_areas[BS_SKIN_BACK]);
    return area;
}

static Account take_account(const BsSurvey *survey)
{
    const BsSheet *sheet = survey->sheet;
    Account account = {.skin = hidden_skin_area(sheet)};
    account.volume = account.skin * sheet->thickness / 2;
    for (int face = 0; face < survey->body->n_faces; face++) {
        double area = survey->body->faces[face].area;
        BsRole role = sheet->faces[face].role;
        bool stretched =
            bs_is_stretched_skin(survey, face) && (role == BS_ROLE_FORM || role == BS_ROLE_UNEXPLAINED);
        account.skin += bs_is_skin(survey, face) ? area : 0;
        account.stretched += stretched ? area : 0;
        account.machined += role == BS_ROLE_MACHINED && !bs_is_upright(survey, face) ? area : 0;
        account.unexplained += role == BS_ROLE_UNEXPLAINED ? area : 0;
        account.unexplained_sheet |= role == BS_ROLE_UNEXPLAINED && stretched;
        account.volume += role == BS_ROLE_UNEXPLAINED ? 0 : volume_under(survey, face);
    }
    return account;
}

static Vec3 size_along_first_zone(const BsSheet *sheet)
{
    const BsBody *body = sheet->body;
    BsTransform frame = bs_root_frame(sheet, 0, BS_SKIN_FRONT), to_frame = bs_transform_invert(&frame);
    g_autoptr(GArray) course = g_array_new(FALSE, FALSE, sizeof(Vec3));
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (int face = 0; face < body->n_faces; face++)
        for (int i = 0; i < body->faces[face].n_loops && sheet->faces[face].role != BS_ROLE_HOLE; i++)
            if (i == 0 || body->faces[face].surface.kind != BS_SURFACE_PLANE)
                bs_loop_trace(body, &body->loops[body->faces[face].first_loop + i], BS_TOL_FLAT_FIT, course);
    BsBox box = bs_box_empty();
    for (guint i = 0; i < course->len; i++) {
        Vec3 point = bs_transform_point(&to_frame, g_array_index(course, Vec3, i));
        box = bs_box_add(box, point);
        g_array_append_vals(points, &(Vec2){point.x, point.y}, 1);
    }
    BsRectangle rectangle = bs_smallest_rectangle(points);
    return vec3(rectangle.length, rectangle.width, bs_box_size(box).z);
}

static bool is_thick_tube(const BsSheet *sheet)
{
    return sheet->n_flanges == 0 && sheet->bends[0].sweep > 2 * G_PI - bs_radians(BS_TOL_COPLANAR_DEG) &&
           sheet->bends[0].inner_radius < LEAST_ROLLED_RADIUS * sheet->thickness;
}

static bool has_rounded_bend(const BsSheet *sheet)
{
    for (int bend = 0; bend < sheet->n_bends; bend++)
        if (sheet->bends[bend].shape != BS_BEND_SHARP &&
            sheet->bends[bend].ends[0] != sheet->bends[bend].ends[1])
            return true;
    return false;
}

/* One cross-section drawn out, with ribs or channels on it that no bend explains. */
static bool is_extrusion(const BsSheet *sheet, const Account *account, double between_skins)
{
    for (int bend = 1; bend < sheet->n_bends; bend++)
        if (!bs_directions_parallel(sheet->bends[bend].axis, sheet->bends[0].axis))
            return false;
    return sheet->n_bends > 0 && account->unexplained > 0 &&
           between_skins < LEAST_PROFILE_VOLUME_SHARE * sheet->body->volume;
}

static double longest_bend(const BsSheet *sheet)
{
    double longest = 0;
    for (int bend = 0; bend < sheet->n_bends; bend++)
        longest = fmax(longest, sheet->bends[bend].length);
    return longest;
}

/* A bore that goes in from the edge, between the two skins. */
static bool is_edge_bore(const BsSurvey *survey, int face)
{
    const BsFaceSurvey *item = &survey->faces[face];
    const BsFace *shape = &survey->body->faces[face];
    const BsFaceInfo *info = &survey->sheet->faces[face];
    return info->role == BS_ROLE_MACHINED && shape->surface.kind == BS_SURFACE_CYLINDER &&
           shape->surface.concave && !item->touches[BS_SKIN_FRONT] && !item->touches[BS_SKIN_BACK] &&
           shape->area > 2 * G_PI * shape->surface.radius * shape->surface.radius &&
           g_array_index(survey->features, BsFeature, info->owner).side == BS_SKIN_NEITHER &&
           fabs(vec3_dot(shape->surface.axis,
                         bs_zone_normal(survey->sheet, info->zones.items[0], shape->point))) <
               sin(bs_radians(BS_TOL_WALL_DEG));
}

static bool has_edge_bore(const BsSurvey *survey)
{
    for (int face = 0; face < survey->body->n_faces; face++)
        if (is_edge_bore(survey, face))
            return true;
    return false;
}

static char *reason_against(const BsSurvey *survey, const Account *account)
{
    const BsSheet *sheet = survey->sheet;
    bool bent = has_rounded_bend(sheet);
    double thickness = sheet->thickness,
           between_skins = (account->skin + account->stretched - unpaired_skin_area(sheet)) * thickness / 2;
    if (sheet->body->closed &&
        between_skins < (bent ? LEAST_SKIN_VOLUME_SHARE : LEAST_UNBENT_VOLUME_SHARE) * sheet->body->volume)
        return g_strdup_printf(_("At best %.0f%% of it forms one sheet of even thickness, %s mm. It looks "
                                 "machined, cast or extruded"),
                               100 * between_skins / sheet->body->volume, bs_number(thickness, 2).text);
    if (is_extrusion(sheet, account, between_skins))
        return g_strdup(_("It is a profile with ribs or walls that no bend explains. It looks extruded"));
    if (is_thick_tube(sheet))
        return g_strdup(_("It is a thick ring or tube without a seam. It looks turned or drawn"));
    if (sheet->size.x < BS_LEAST_PLATE_LENGTH * thickness && sheet->n_bends == 0)
        return g_strdup(_("It is hardly longer than it is thick: a block, not a sheet"));
    if (sheet->size.y < BS_LEAST_PLATE_WIDTH * thickness && sheet->n_bends == 0)
        return g_strdup(_("It is hardly wider than it is thick: a bar, not a sheet"));
    if (sheet->n_flanges == 0 && longest_bend(sheet) < BS_LEAST_PLATE_WIDTH * thickness)
        return g_strdup(_("It is hardly wider than it is thick: a wire or a ring, not a sheet"));
    if (!bent && has_edge_bore(survey))
        return g_strdup(_("It has holes drilled into its edge. It looks machined"));
    if (account->machined > MOST_MACHINED_SHARE * account->skin / 2)
        return g_strdup(_("Much of it is cut down to other thicknesses. It looks machined"));
    return NULL;
}

void bs_judge_sheet(const BsSurvey *survey)
{
    BsSheet *sheet = survey->sheet;
    Account account = take_account(survey);
    sheet->size = size_along_first_zone(sheet);
    sheet->explained_volume = account.volume;
    sheet->reason = reason_against(survey, &account);
    if (sheet->reason)
        sheet->kind = BS_KIND_NOT_SHEET;
    else if (sheet->n_flanges == 0)
        sheet->kind = BS_KIND_ROLLED;
    else
        sheet->kind = sheet->n_bends > 0 || account.unexplained_sheet ? BS_KIND_FOLDED : BS_KIND_FLAT;
    double mismatch = bs_sheet_volume_error(sheet) > BS_TOL_VOLUME_SHARE ? bs_sheet_volume_error(sheet) : 0;
    sheet->confidence = fmax(0, 1 - fmax(mismatch, account.unexplained / sheet->body->area));
    for (int bend = 0; bend < sheet->n_bends; bend++)
        sheet->confidence = fmin(sheet->confidence, sheet->bends[bend].confidence);
}
