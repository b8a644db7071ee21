#include "kernel/profile/dxf_path.h"

#include "kernel/base/text.h"
#include "kernel/base/tolerances.h"
#include "kernel/profile/chain.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MAX_FILE_BYTES (64 << 20)

enum { FLAG_CLOSED = 1, FLAG_SPACE_POLYLINE = 8, FLAG_MESH = 16 | 64, FLAG_CONTROL_POINT = 16 };

typedef struct {
    Vec3 point;
    double bulge;
} Vertex;

/* The groups that matter, of whichever entity is being read. */
typedef struct {
    const char *type;
    Vec3 first, second, normal;
    double radius, angles[2], bulge, elevation;
    int flags;
    bool on_paper;
} Entity;

typedef struct {
    GArray *segments; /* BsSegment */
    GArray *vertices; /* Vertex: of the polyline being read */
    Entity entity, polyline;
    const char *section, *variable;
    bool has_curves, has_blocks; /* that cannot be followed */
    double unit_mm;
} Reader;

static bool is(const char *text, const char *word)
{
    return text && g_ascii_strcasecmp(text, word) == 0;
}

/* By the value of $INSUNITS. Drawings without a unit are taken as millimetres. */
static double unit_in_mm(int code)
{
    static const double units[] = {[1] = 25.4,   [2] = 304.8,  [4] = 1,      [5] = 10,  [6] = 1000,
                                   [9] = 0.0254, [10] = 914.4, [13] = 0.001, [14] = 100};
    return code >= 0 && code < (int)G_N_ELEMENTS(units) && units[code] > 0 ? units[code] : 1;
}

/* Flat entities are stored in a frame that DXF's "arbitrary axis" rule derives from their normal. */
static BsTransform entity_frame(Vec3 normal)
{
    Vec3 z = vec3_length(normal) > 0 ? vec3_unit(normal) : vec3(0, 0, 1);
    bool near_z = fabs(z.x) < 1.0 / 64 && fabs(z.y) < 1.0 / 64;
    Vec3 x = vec3_unit(vec3_cross(near_z ? vec3(0, 1, 0) : vec3(0, 0, 1), z));
    return (BsTransform){x, vec3_cross(z, x), z, {0, 0, 0}};
}

static Vec3 placed(const Reader *reader, const BsTransform *frame, Vec3 point)
{
    point = vec3_scale(point, reader->unit_mm);
    return frame ? bs_transform_point(frame, point) : point;
}

static void add_arc(Reader *reader, const Entity *arc)
{
    BsTransform frame = entity_frame(arc->normal);
    double from = bs_radians(arc->angles[0]);
    double sweep = fmod(arc->angles[1] - arc->angles[0], 360);
    Vec3 start = vec3_mul_add(arc->first, arc->radius, vec3(cos(from), sin(from), 0));
    bs_segments_add_arc(reader->segments, placed(reader, &frame, start), placed(reader, &frame, arc->first),
                        frame.z, bs_radians(sweep > 0 ? sweep : sweep + 360));
}

static void add_polyline(Reader *reader, const Entity *polyline)
{
    bool in_space = polyline->flags & FLAG_SPACE_POLYLINE;
    BsTransform frame = entity_frame(in_space ? vec3(0, 0, 1) : polyline->normal);
    guint count = polyline->on_paper || polyline->flags & FLAG_MESH ? 0 : reader->vertices->len;
    for (guint i = 0; i + !(polyline->flags & FLAG_CLOSED) < count; i++) {
        Vertex from = g_array_index(reader->vertices, Vertex, i);
        Vertex to = g_array_index(reader->vertices, Vertex, (i + 1) % count);
        if (!in_space)
            from.point.z = to.point.z = polyline->elevation;
        Vec3 start = placed(reader, &frame, from.point), end = placed(reader, &frame, to.point);
        double sweep = 4 * atan(from.bulge);
        if (fabs(sweep) < bs_radians(BS_TOL_STRAIGHT_DEG)) {
            bs_segments_add_line(reader->segments, start, end);
            continue;
        }
        Vec3 left = vec3_cross(frame.z, vec3_sub(end, start));
        Vec3 centre = vec3_mul_add(vec3_lerp(start, end, 0.5), 0.5 / tan(sweep / 2), left);
        bs_segments_add_arc(reader->segments, start, centre, frame.z, sweep);
    }
    g_array_set_size(reader->vertices, 0);
}

static void finish_entity(Reader *reader)
{
    const Entity *entity = &reader->entity;
    if (!is(reader->section, "ENTITIES"))
        return;
    if (is(entity->type, "POLYLINE")) {
        reader->polyline = *entity;
        reader->polyline.elevation = entity->first.z;
    } else if (is(entity->type, "VERTEX") && !(entity->flags & FLAG_CONTROL_POINT)) {
        Vertex vertex = {entity->first, entity->bulge};
        g_array_append_val(reader->vertices, vertex);
    } else if (is(entity->type, "SEQEND") || is(entity->type, "LWPOLYLINE")) {
        add_polyline(reader, is(entity->type, "SEQEND") ? &reader->polyline : entity);
    } else if (entity->on_paper) {
        return;
    } else if (is(entity->type, "LINE")) {
        bs_segments_add_line(reader->segments, placed(reader, NULL, entity->first),
                             placed(reader, NULL, entity->second));
    } else if (is(entity->type, "ARC")) {
        add_arc(reader, entity);
    } else if (is(entity->type, "SPLINE") || is(entity->type, "ELLIPSE")) {
        reader->has_curves = true;
    } else if (is(entity->type, "INSERT")) {
        reader->has_blocks = true;
    }
}

static double *number_slot(Entity *entity, int code)
{
    const struct {
        int code;
        double *slot;
    } slots[] = {
        {10, &entity->first.x},   {20, &entity->first.y},   {30, &entity->first.z},
        {11, &entity->second.x},  {21, &entity->second.y},  {31, &entity->second.z},
        {38, &entity->elevation}, {40, &entity->radius},    {42, &entity->bulge},
        {50, &entity->angles[0]}, {51, &entity->angles[1]}, {210, &entity->normal.x},
        {220, &entity->normal.y}, {230, &entity->normal.z},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(slots); i++)
        if (slots[i].code == code)
            return slots[i].slot;
    return NULL;
}

/* A light polyline lists its vertices itself, and each x starts another. */
static void note_light_vertex(Reader *reader, int code)
{
    Entity *entity = &reader->entity;
    if (code == 10) {
        g_array_set_size(reader->vertices, reader->vertices->len + 1);
        entity->bulge = 0;
    }
    if (reader->vertices->len > 0)
        g_array_index(reader->vertices, Vertex, reader->vertices->len - 1) =
            (Vertex){entity->first, entity->bulge};
}

static bool parse_integer(const char *text, int *value)
{
    gint64 parsed = 0;
    bool sound = g_ascii_string_to_signed(text, 10, G_MININT, G_MAXINT, &parsed, NULL);
    *value = (int)parsed;
    return sound;
}

/* False when a number is needed and the value is none. */
static bool read_entity_group(Reader *reader, int code, const char *value)
{
    Entity *entity = &reader->entity;
    if (code == 67)
        entity->on_paper = is(value, "1");
    if (code == 70)
        return parse_integer(value, &entity->flags);
    double *slot = number_slot(entity, code);
    if (slot && !bs_parse_number(value, NULL, slot))
        return false;
    if (is(entity->type, "LWPOLYLINE"))
        note_light_vertex(reader, code);
    return true;
}

static bool read_group(Reader *reader, int code, const char *value)
{
    int unit = 0;
    if (code == 0) {
        finish_entity(reader);
        reader->entity = (Entity){.type = value};
        if (is(value, "ENDSEC"))
            reader->section = NULL;
    } else if (code == 2 && is(reader->entity.type, "SECTION") && !reader->section) {
        reader->section = value;
    } else if (is(reader->section, "ENTITIES")) {
        return read_entity_group(reader, code, value);
    } else if (is(reader->section, "HEADER") && code == 9) {
        reader->variable = value;
    } else if (is(reader->section, "HEADER") && is(reader->variable, "$INSUNITS") &&
               parse_integer(value, &unit)) {
        reader->unit_mm = unit_in_mm(unit);
    }
    return true;
}

/* `text` is cut into its lines in place. */
static bool read_groups(Reader *reader, char *text, GError **error)
{
    for (int line = 1; text && !is(reader->entity.type, "EOF"); line += 2) {
        char *code_text = strsep(&text, "\n"), *value = strsep(&text, "\n");
        int code = 0;
        if (!value)
            break;
        if (!parse_integer(g_strstrip(code_text), &code))
            return line == 1 ? bs_refuse(error, _("This is not a DXF drawing."))
                             : bs_refuse(error, _("The drawing is damaged at line %d."), line);
        if (!read_group(reader, code, g_strstrip(value)))
            return bs_refuse(error, _("The drawing is damaged at line %d."), line + 1);
    }
    if (!reader->entity.type)
        return bs_refuse(error, _("This is not a DXF drawing."));
    return !reader->section || bs_refuse(error, _("The drawing is cut short."));
}

bool bs_sketch_parse_dxf(BsSketch *sketch, const char *text, GError **error)
{
    if (g_str_has_prefix(text, "AutoCAD Binary DXF"))
        return bs_refuse(error, _("This is a binary DXF. Save the drawing as an ASCII DXF."));
    g_autofree char *lines = g_strdup(text);
    g_autoptr(GArray) segments = g_array_new(FALSE, FALSE, sizeof(BsSegment));
    g_autoptr(GArray) vertices = g_array_new(FALSE, TRUE, sizeof(Vertex));
    Reader reader = {.segments = segments, .vertices = vertices, .unit_mm = 1};
    if (!read_groups(&reader, lines, error))
        return false;
    if (reader.has_curves)
        return bs_refuse(error,
                         _("The drawing has splines or ellipses. Only lines and arcs can make a profile."));
    if (reader.has_blocks && segments->len == 0)
        return bs_refuse(error, _("The drawing has only blocks. Explode them into lines first."));
    return bs_sketch_chain(sketch, segments, error);
}

bool bs_sketch_load_dxf(BsSketch *sketch, const char *path, GError **error)
{
    g_autofree char *text = bs_read_text_file(path, MAX_FILE_BYTES, error);
    return text && bs_sketch_parse_dxf(sketch, text, error);
}
