/* A sketch's path from typed points, and from points in space. */
#include "kernel/profile/sketch.h"

#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define QUOTED_CHARACTERS 40

static bool check_count(int count, GError **error)
{
    if (count < 2)
        return bs_refuse(error, _("The path needs at least two points."));
    if (count > BS_SKETCH_MAX_POINTS)
        return bs_refuse(error, _("The path has more than %d points."), BS_SKETCH_MAX_POINTS);
    return true;
}

/* The longest of the offsets from the first point, leaving aside their part along `axis`. */
static Vec3 longest_offset(const Vec3 *points, int count, Vec3 axis)
{
    Vec3 longest = {0, 0, 0};
    for (int i = 1; i < count; i++) {
        Vec3 offset = vec3_reject(vec3_sub(points[i], points[0]), axis);
        if (vec3_length(offset) > vec3_length(longest))
            longest = offset;
    }
    return longest;
}

/* A plane has two sides: take the one that agrees with the nearest named plane, and that plane's x. */
static BsTransform plane_with_normal(Vec3 normal, Vec3 origin)
{
    BsTransform nearest = bs_named_plane(BS_PLANE_XY);
    for (BsNamedPlane name = BS_PLANE_XZ; name < BS_PLANE_OTHER; name++)
        if (fabs(vec3_dot(bs_named_plane(name).z, normal)) > fabs(vec3_dot(nearest.z, normal)))
            nearest = bs_named_plane(name);
    Vec3 z = vec3_dot(nearest.z, normal) < 0 ? vec3_neg(normal) : normal;
    Vec3 x = vec3_unit(vec3_reject(nearest.x, z));
    return (BsTransform){x, vec3_cross(z, x), z, origin};
}

static BsTransform plane_through(const Vec3 *points, int count)
{
    Vec3 along = vec3_unit(longest_offset(points, count, vec3(0, 0, 0)));
    Vec3 across = longest_offset(points, count, along);
    if (vec3_length(across) > BS_TOL_POINT)
        return plane_with_normal(vec3_unit(vec3_cross(along, across)), points[0]);
    Vec3 wanted = bs_named_plane(fabs(along.z) < G_SQRT2 / 2 ? BS_PLANE_XY : BS_PLANE_XZ).z;
    return plane_with_normal(vec3_unit(vec3_reject(wanted, along)), points[0]);
}

bool bs_sketch_set_points(BsSketch *sketch, const Vec3 *points, int count, GError **error)
{
    if (!check_count(count, error))
        return false;
    for (int i = 0; i < count; i++)
        if (!(vec3_distance(points[i], points[0]) <= BS_SKETCH_MAX_SIZE))
            return bs_refuse(error, _("Point %d is more than %s mm away."), i + 1,
                             bs_number(BS_SKETCH_MAX_SIZE, 0).text);

    BsSketch result = *sketch;
    result.plane = plane_through(points, count);
    result.n_points = count;
    for (int i = 0; i < count; i++) {
        Vec3 offset = vec3_sub(points[i], points[0]);
        double height = fabs(vec3_dot(offset, result.plane.z));
        if (height > BS_TOL_PATH)
            return bs_refuse(error, _("The path is not flat: point %d lies %s mm out of its plane."), i + 1,
                             bs_number(height, 2).text);
        result.points[i] = vec2(vec3_dot(offset, result.plane.x), vec3_dot(offset, result.plane.y));
    }
    *sketch = result;
    return true;
}

static const char *skip(const char *text, const char *characters)
{
    return text + strspn(text, characters);
}

/* Reads numbers joined by commas. Returns how many, or 0 if the text there is no point. */
static int scan_point(const char **text, Vec3 *point)
{
    double values[3] = {0};
    for (int count = 0; count < 3;) {
        char *end = NULL;
        values[count] = g_ascii_strtod(*text, &end);
        if (end == *text || !isfinite(values[count++]))
            return 0;
        if (*skip(end, " \t") != ',') {
            *text = end;
            *point = vec3(values[0], values[1], values[2]);
            return count >= 2 && strchr(" \t\r\n;)", *end) ? count : 0;
        }
        *text = skip(end, " \t") + 1;
    }
    return 0;
}

static bool refuse_point(const char *text, int index, GError **error)
{
    g_autofree char *word = g_strndup(text, MIN(strcspn(text, " \t\r\n;"), QUOTED_CHARACTERS));
    g_autofree char *shown = bs_text_one_line(word);
    return bs_refuse(error, _("Point %d of the path, “%s”, is not x,y or x,y,z."), index + 1, shown);
}

bool bs_sketch_parse_path(BsSketch *sketch, const char *text, GError **error)
{
    Vec3 points[BS_SKETCH_MAX_POINTS + 1];
    int count = 0, dimensions = 0;
    while (*(text = skip(text, " \t\r\n;()")) && count <= BS_SKETCH_MAX_POINTS) {
        const char *start = text;
        int found = scan_point(&text, &points[count]);
        if (!found)
            return refuse_point(start, count, error);
        if (count++ > 0 && found != dimensions)
            return bs_refuse(error, _("Point %d has %d coordinates, but the points before it have %d."),
                             count, found, dimensions);
        dimensions = found;
    }
    if (dimensions == 3)
        return bs_sketch_set_points(sketch, points, count, error);
    if (!check_count(count, error))
        return false;
    sketch->n_points = count;
    for (int i = 0; i < count; i++)
        sketch->points[i] = vec2(points[i].x, points[i].y);
    return true;
}
