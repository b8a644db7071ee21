#include "kernel/profile/sketch_file.h"

#include "kernel/base/json.h"
#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"
#include "kernel/store/stored_file.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#define FORMAT_VERSION 1
#define MAX_FILE_BYTES (1 << 20)

static const char *const hem_keys[] = {"start_hem", "end_hem"};
static const char *const fold_names[] = {"none", "left", "right"};

char *bs_sketch_path_for(const char *part_path)
{
    const char *dot = strrchr(part_path, '.');
    int stem = dot && !strchr(dot, '/') ? (int)(dot - part_path) : (int)strlen(part_path);
    return g_strdup_printf("%.*s" BS_SKETCH_SUFFIX, stem, part_path);
}

static bool read_vector(JsonObject *object, const char *name, Vec3 *vector)
{
    double values[] = {vector->x, vector->y, vector->z};
    JsonNode *node = json_object_get_member(object, name);
    bool sound = !node || bs_json_read_numbers(node, values, 3);
    *vector = vec3(values[0], values[1], values[2]);
    return sound;
}

static bool read_plane(JsonObject *object, BsTransform *plane)
{
    if (!read_vector(object, "origin", &plane->shift) || !read_vector(object, "x_axis", &plane->x) ||
        !read_vector(object, "y_axis", &plane->y))
        return false;
    plane->x = vec3_unit(plane->x);
    plane->z = vec3_unit(vec3_cross(plane->x, plane->y));
    plane->y = vec3_cross(plane->z, plane->x);
    return fabs(vec3_length(plane->y) - 1) < BS_TOL_POINT;
}

static bool read_points(JsonNode *node, BsSketch *sketch)
{
    JsonArray *points = bs_json_array_of(node);
    for (guint i = 0; points && i < json_array_get_length(points); i++) {
        double xy[2];
        if (!bs_json_read_numbers(json_array_get_element(points, i), xy, 2) ||
            hypot(xy[0], xy[1]) > BS_SKETCH_MAX_SIZE ||
            !bs_sketch_insert_point(sketch, sketch->n_points, vec2(xy[0], xy[1])))
            return false;
    }
    return points;
}

static bool read_hem(JsonObject *object, int end, BsSketch *sketch)
{
    g_autofree char *name = NULL;
    if (!bs_json_dup_text(object, hem_keys[end], &name))
        return false;
    for (BsHemFold fold = BS_FOLD_NONE; fold <= BS_FOLD_RIGHT; fold++) {
        sketch->hems[end] = fold;
        if (!name || strcmp(name, fold_names[fold]) == 0)
            return true;
    }
    return false;
}

static bool read_sketch(JsonObject *object, BsSketch *sketch)
{
    return read_points(json_object_get_member(object, "points"), sketch) &&
           read_plane(object, &sketch->plane) &&
           bs_json_get_number(object, "distance_mm", &sketch->distance) &&
           bs_json_get_number(object, "thickness_mm", &sketch->thickness) &&
           bs_json_get_number(object, "inner_radius_mm", &sketch->radius) &&
           bs_json_get_number(object, "hem_length_mm", &sketch->hem_length) &&
           bs_json_get_flag(object, "reverse", &sketch->reverse) && read_hem(object, 0, sketch) &&
           read_hem(object, 1, sketch);
}

bool bs_sketch_parse_json(BsSketch *sketch, const char *text, GError **error)
{
    g_autoptr(JsonObject) object = bs_json_parse_object(text);
    double format = 0;
    if (object && bs_json_get_number(object, "format", &format) && format > FORMAT_VERSION)
        return bs_refuse(error, _("A newer version of Bendscope wrote this sketch."));
    BsSketch read = bs_sketch_default();
    if (format != FORMAT_VERSION || !read_sketch(object, &read))
        return bs_refuse(error, _("The file is damaged, or is not a sketch."));
    *sketch = read;
    return true;
}

bool bs_sketch_load(BsSketch *sketch, const char *path, GError **error)
{
    g_autofree char *text = bs_read_text_file(path, MAX_FILE_BYTES, error);
    return text && bs_sketch_parse_json(sketch, text, error);
}

static JsonArray *numbers_new(Vec3 vector, int count)
{
    JsonArray *array = json_array_new();
    const double values[] = {vector.x, vector.y, vector.z};
    for (int i = 0; i < count; i++)
        json_array_add_double_element(array, values[i]);
    return array;
}

static bool can_load(const char *path)
{
    BsSketch old;
    return bs_sketch_load(&old, path, NULL);
}

bool bs_sketch_save(const BsSketch *sketch, const char *path, GError **error)
{
    JsonArray *points = json_array_new();
    for (int i = 0; i < sketch->n_points; i++)
        json_array_add_array_element(points,
                                     numbers_new(vec3(sketch->points[i].x, sketch->points[i].y, 0), 2));

    g_autoptr(JsonObject) object = json_object_new();
    json_object_set_int_member(object, "format", FORMAT_VERSION);
    json_object_set_double_member(object, "distance_mm", sketch->distance);
    json_object_set_double_member(object, "thickness_mm", sketch->thickness);
    json_object_set_double_member(object, "inner_radius_mm", sketch->radius);
    json_object_set_boolean_member(object, "reverse", sketch->reverse);
    for (int end = 0; end < 2; end++)
        json_object_set_string_member(object, hem_keys[end], fold_names[sketch->hems[end]]);
    json_object_set_double_member(object, "hem_length_mm", sketch->hem_length);
    json_object_set_array_member(object, "origin", numbers_new(sketch->plane.shift, 3));
    json_object_set_array_member(object, "x_axis", numbers_new(sketch->plane.x, 3));
    json_object_set_array_member(object, "y_axis", numbers_new(sketch->plane.y, 3));
    json_object_set_array_member(object, "points", points);
    return bs_stored_write(path, object, g_file_test(path, G_FILE_TEST_IS_REGULAR) && !can_load(path), error);
}

void bs_sketch_drop(const char *path)
{
    if (can_load(path))
        g_remove(path);
}
