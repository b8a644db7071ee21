#include "kernel/profile/profile.h"

#include "kernel/analysis/analysis.h"
#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"
#include "kernel/plane/segment.h"
#include "kernel/profile/validate.h"

#include <glib/gi18n-lib.h>

/* The bends at its two ends may take this much of a leg. */
#define MOST_OF_A_LEG 0.9

/* A corner of the path, or one of its ends. Its bend takes (radius + pad) * spread from each leg. */
typedef struct {
    int point;
    Vec2 at;
    double turn; /* radians; 0 at an end without a hem */
    double radius, pad, spread;
    bool settled;
} Corner;

typedef struct {
    const BsSketch *sketch;
    Corner corners[BS_SKETCH_MAX_POINTS];
    int count;
} Course;

/* A place where a straight meets a bend or ends. */
typedef struct {
    Vec2 at; /* on the path side */
    Vec2 direction;
} Station;

/* +1 when the sheet lies on the left. */
static double sheet_side(const BsSketch *sketch)
{
    return sketch->reverse ? -1 : 1;
}

static double turn_at(Vec2 before, Vec2 corner, Vec2 after)
{
    return vec2_turn(vec2_sub(corner, before), vec2_sub(after, corner));
}

static void add_corner(Course *course, int point)
{
    Corner *corners = course->corners;
    Vec2 at = course->sketch->points[point];
    while (course->count >= 2 && fabs(turn_at(corners[course->count - 2].at, corners[course->count - 1].at,
                                              at)) < bs_radians(BS_LEAST_TURN_DEG))
        course->count--;
    corners[course->count++] = (Corner){.point = point, .at = at};
}

static void find_corners(Course *course)
{
    const BsSketch *sketch = course->sketch;
    for (int point = 0; point < sketch->n_points; point++)
        add_corner(course, point);
    for (int i = 0; i < course->count; i++) {
        Corner *corner = &course->corners[i];
        corner->radius = sketch->radius < BS_TOL_POINT ? 0 : sketch->radius;
        if (i > 0 && i + 1 < course->count) {
            corner->turn = turn_at(corner[-1].at, corner->at, corner[1].at);
            corner->pad = corner->turn * sheet_side(sketch) > 0 ? sketch->thickness : 0;
            corner->spread = tan(fabs(corner->turn) / 2);
        } else if (sketch->hems[i > 0] != BS_FOLD_NONE) {
            /* The end of the path is the outside of the fold. */
            corner->turn = sketch->hems[i > 0] == BS_FOLD_LEFT ? G_PI : -G_PI;
            corner->pad = sketch->thickness;
            corner->spread = 1;
        } else {
            corner->settled = true;
        }
    }
}

static double setback(const Corner *corner)
{
    return (corner->radius + corner->pad) * corner->spread;
}

/* The largest radius that a leg has room for at its unsettled corners. */
static double room_on_leg(const Corner *leg)
{
    double room = MOST_OF_A_LEG * vec2_distance(leg[0].at, leg[1].at), spread = 0;
    for (int end = 0; end < 2; end++) {
        room -= leg[end].settled ? setback(&leg[end]) : leg[end].pad * leg[end].spread;
        spread += leg[end].settled ? 0 : leg[end].spread;
    }
    return spread > 0 ? room / spread : INFINITY;
}

/* The tightest leg goes first, so that no radius shrinks for a neighbour that has to shrink further anyway.
 */
static void fit_radii(Course *course)
{
    for (int round = 0; round < course->count; round++) {
        Corner *tightest = course->corners;
        for (int leg = 1; leg + 1 < course->count; leg++)
            if (room_on_leg(&course->corners[leg]) < room_on_leg(tightest))
                tightest = &course->corners[leg];
        double room = room_on_leg(tightest);
        if (room >= course->sketch->radius)
            return;
        for (int end = 0; end < 2; end++) {
            if (!tightest[end].settled)
                tightest[end].radius = room < BS_TOL_POINT ? 0 : room;
            tightest[end].settled = true;
        }
    }
}

static bool check_hem(const Course *course, const Corner *end, GError **error)
{
    if (end->turn == 0)
        return true;
    if (end->radius == 0)
        return bs_refuse(error,
                         _("The hem at point %d needs an inside radius above 0, and a leg with room "
                           "for it."),
                         end->point + 1);
    if (course->sketch->hem_length < setback(end) + BS_TOL_PATH)
        return bs_refuse(error, _("The hem at point %d must be longer than its fold, which takes %s mm."),
                         end->point + 1, bs_number(setback(end), 2).text);
    return true;
}

static bool check_room(const Course *course, int *culprit, GError **error)
{
    for (const Corner *leg = course->corners; leg + 1 < course->corners + course->count; leg++) {
        double needed = setback(&leg[0]) + setback(&leg[1]);
        *culprit = leg[leg[1].pad > 0].point;
        if (needed > 0 && needed > MOST_OF_A_LEG * vec2_distance(leg[0].at, leg[1].at) + BS_TOL_POINT)
            return bs_refuse(error,
                             _("The leg from point %d to %d is too short for sheet this thick: even "
                               "with sharp bends it needs %s mm."),
                             leg[0].point + 1, leg[1].point + 1, bs_number(needed / MOST_OF_A_LEG, 2).text);
    }
    for (int end = 0; end < 2; end++) {
        const Corner *corner = &course->corners[end ? course->count - 1 : 0];
        *culprit = corner->point;
        if (!check_hem(course, corner, error))
            return false;
    }
    *culprit = BS_NONE;
    return true;
}

static Vec2 bend_centre(const BsSketch *sketch, Station station, double turn, double radius)
{
    double path_radius = radius + (turn * sheet_side(sketch) > 0 ? sketch->thickness : 0);
    return vec2_mul_add(station.at, copysign(path_radius, turn), vec2_left(station.direction));
}

/* The two ends of the straight that a hem lays back along the leg which has a station at `fold`. */
static void add_hem_straight(GArray *stations, const Course *course, const Corner *end, Station fold)
{
    bool starts = end == course->corners;
    Vec2 centre = bend_centre(course->sketch, fold, end->turn, end->radius);
    Station near = {vec2_lerp(fold.at, centre, 2), vec2_scale(fold.direction, -1)}, far = near;
    double length = course->sketch->hem_length - setback(end);
    far.at = vec2_mul_add(near.at, starts ? -length : length, near.direction);
    Station ends[] = {starts ? far : near, starts ? near : far};
    g_array_append_vals(stations, ends, 2);
}

/* Two for each straight. A bend lies between each straight and the next. */
static GArray *place_stations(const Course *course)
{
    GArray *stations = g_array_new(FALSE, FALSE, sizeof(Station));
    for (int i = 0; i + 1 < course->count; i++) {
        const Corner *leg = &course->corners[i];
        Vec2 direction = vec2_unit(vec2_sub(leg[1].at, leg[0].at));
        Station ends[] = {{vec2_mul_add(leg[0].at, setback(&leg[0]), direction), direction},
                          {vec2_mul_add(leg[1].at, -setback(&leg[1]), direction), direction}};
        if (i == 0 && leg[0].turn != 0)
            add_hem_straight(stations, course, &leg[0], ends[0]);
        g_array_append_vals(stations, ends, 2);
        if (i + 2 == course->count && leg[1].turn != 0)
            add_hem_straight(stations, course, &leg[1], ends[1]);
    }
    return stations;
}

static void warn_of_reduction(BsProfile *profile, const BsProfileBend *bend)
{
    Vec2 at = profile->sketch.points[bend->point];
    bs_warnings_add(
        &profile->warnings, BS_WARNING_RADIUS_REDUCED,
        _("The radius of the corner at point %d (%s, %s) was reduced from %s to %s mm to fit its legs."),
        bend->point + 1, bs_number(at.x, 2).text, bs_number(at.y, 2).text,
        bs_number(profile->sketch.radius, 3).text, bs_number(bend->inner_radius, 3).text);
}

/* Of the points that make no bend, those that were not drawn in line. */
static void warn_of_straightening(BsProfile *profile, const Course *course)
{
    const Vec2 *points = course->sketch->points;
    for (const Corner *leg = course->corners; leg + 1 < course->corners + course->count; leg++) {
        for (int point = leg[0].point + 1; point < leg[1].point; point++) {
            double moved = bs_segment_distance(points[point], leg[0].at, leg[1].at);
            if (moved > BS_TOL_PATH)
                bs_warnings_add(&profile->warnings, BS_WARNING_CORNER_STRAIGHTENED,
                                _("The path turns too little at point %d to make a bend, so the sheet runs "
                                  "straight past it, %s mm away."),
                                point + 1, bs_number(moved, 2).text);
        }
    }
}

static void add_bends(BsProfile *profile, const Course *course, const Station *stations)
{
    const BsSketch *sketch = course->sketch;
    profile->bends = g_new(BsProfileBend, course->count);
    for (const Corner *corner = course->corners; corner < course->corners + course->count; corner++) {
        if (corner->turn == 0)
            continue;
        Station entry = stations[2 * profile->n_bends + 1];
        BsProfileBend *bend = &profile->bends[profile->n_bends++];
        *bend = (BsProfileBend){corner->point, bend_centre(sketch, entry, corner->turn, corner->radius),
                                bs_degrees(corner->turn), corner->radius,
                                corner->radius < sketch->radius - BS_TOL_POINT};
        if (bend->reduced)
            warn_of_reduction(profile, bend);
        double k = bs_k_estimate(corner->radius, sketch->thickness);
        profile->flat_length += fabs(corner->turn) * (corner->radius + k * sketch->thickness);
    }
    for (int straight = 0; straight <= profile->n_bends; straight++)
        profile->flat_length += vec2_distance(stations[2 * straight].at, stations[2 * straight + 1].at);
}

static void add_piece(BsProfile *profile, Vec2 start, double turn_deg, BsProfileFace face)
{
    profile->faces[profile->outline.count] = face;
    bs_path_add(&profile->outline, start, tan(bs_radians(turn_deg) / 4), profile->outline.count);
}

/* One skin, and the end wall that it leads to. Stretch n lies between stations n and n + 1. */
static void add_side(BsProfile *profile, const Station *stations, BsFaceTag tag)
{
    const BsSketch *sketch = &profile->sketch;
    bool back = tag == BS_TAG_OFFSET_SIDE;
    double offset = back ? sheet_side(sketch) * sketch->thickness : 0;
    int n_stretches = 2 * profile->n_bends + 1;
    for (int step = 0; step <= n_stretches; step++) {
        Station from = stations[back ? n_stretches - step : step];
        Vec2 start = vec2_mul_add(from.at, offset, vec2_left(from.direction));
        int stretch = back ? n_stretches - 1 - step : step;
        if (step == n_stretches) {
            add_piece(profile, start, 0, (BsProfileFace){BS_TAG_THICKNESS, BS_NONE, back ? 0 : step - 1});
        } else if (stretch % 2 == 0) {
            add_piece(profile, start, 0, (BsProfileFace){tag, BS_NONE, stretch});
        } else {
            const BsProfileBend *bend = &profile->bends[stretch / 2];
            bool inside = (bend->turn_deg * sheet_side(sketch) > 0) == back;
            if (!inside || bend->inner_radius > 0)
                add_piece(profile, start, back ? -bend->turn_deg : bend->turn_deg,
                          (BsProfileFace){tag, stretch / 2, stretch});
        }
    }
}

BsProfile *bs_profile_new(const BsSketch *sketch, int *culprit, GError **error)
{
    int unwanted;
    culprit = culprit ? culprit : &unwanted;
    if (!bs_sketch_validate(sketch, culprit, error))
        return NULL;
    Course course = {.sketch = sketch};
    find_corners(&course);
    fit_radii(&course);
    if (!check_room(&course, culprit, error))
        return NULL;

    g_autoptr(GArray) placed = place_stations(&course);
    const Station *stations = &g_array_index(placed, Station, 0);
    g_autoptr(BsProfile) profile = g_new0(BsProfile, 1);
    profile->sketch = *sketch;
    profile->faces = g_new(BsProfileFace, 2 * placed->len);
    add_bends(profile, &course, stations);
    warn_of_straightening(profile, &course);
    bs_profile_warn_of_size(profile);
    add_side(profile, stations, BS_TAG_PATH_SIDE);
    add_side(profile, stations, BS_TAG_OFFSET_SIDE);
    return bs_profile_validate(profile, culprit, error) ? g_steal_pointer(&profile) : NULL;
}

void bs_profile_free(BsProfile *profile)
{
    bs_path_clear(&profile->outline);
    bs_warnings_clear(&profile->warnings);
    g_free(profile->faces);
    g_free(profile->bends);
    g_free(profile);
}

const char *bs_face_tag_name(BsFaceTag tag)
{
    static const char *const names[] = {"path side", "offset side", "thickness"};
    return names[tag];
}

static void append_triple(GString *text, Vec3 v)
{
    g_string_append_printf(text, " %s,%s,%s", bs_number(v.x, 6).text, bs_number(v.y, 6).text,
                           bs_number(v.z, 6).text);
}

char *bs_profile_face_name(const BsProfile *profile, int face)
{
    const BsProfileFace *info = &profile->faces[face];
    GString *name = g_string_new(bs_face_tag_name(info->tag));
    if (info->bend != BS_NONE) {
        const BsProfileBend *bend = &profile->bends[info->bend];
        g_string_append_printf(name, "; bend %d; inside radius %s; axis", info->bend + 1,
                               bs_number(bend->inner_radius, 6).text);
        append_triple(name,
                      bs_transform_point(&profile->sketch.plane, vec3(bend->centre.x, bend->centre.y, 0)));
        append_triple(name, profile->sketch.plane.z);
    }
    return g_string_free(name, FALSE);
}
