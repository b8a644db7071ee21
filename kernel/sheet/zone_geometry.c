/* Where points lie in relation to flanges and bends. */
#include "kernel/base/tolerances.h"
#include "kernel/sheet/sheet.h"

static Vec3 offset_from_axis(const BsBend *bend, Vec3 point)
{
    return vec3_reject(vec3_sub(point, bend->origin), bend->axis);
}

double bs_bend_turn_at(const BsBend *bend, Vec3 point)
{
    Vec3 offset = vec3_sub(point, bend->origin);
    double turn = atan2(vec3_dot(offset, vec3_cross(bend->axis, bend->start_radial)),
                        vec3_dot(offset, bend->start_radial));
    return bend->sweep / 2 + remainder(turn - bend->sweep / 2, 2 * G_PI);
}

Vec3 bs_bend_heading(const BsBend *bend, int end)
{
    return vec3_rotate(bend->start_radial, bend->axis, end ? bend->sweep - G_PI_2 : G_PI_2);
}

/* From the inner skin towards the outer one. */
static Vec3 outward_at(const BsBend *bend, double turn)
{
    Vec3 radial = vec3_rotate(bend->start_radial, bend->axis, turn);
    return vec3_mul_add(vec3_scale(radial, cos(bend->half_angle)), -sin(bend->half_angle), bend->axis);
}

Vec3 bs_bend_point(const BsBend *bend, double along, double turn, double depth)
{
    double radius = bend->shape == BS_BEND_CONICAL ? along * tan(bend->half_angle) : bend->inner_radius;
    Vec3 inner = vec3_mul_add(vec3_mul_add(bend->origin, along, bend->axis), radius,
                              vec3_rotate(bend->start_radial, bend->axis, turn));
    return vec3_mul_add(inner, depth, outward_at(bend, turn));
}

/* Past its ends a bend runs on flat; a sharp fold is flat right up to its mitre. */
static Vec3 outward_beside(const BsBend *bend, Vec3 point)
{
    double turn = CLAMP(bs_bend_turn_at(bend, point), 0, bend->sweep);
    if (bend->shape == BS_BEND_SHARP)
        turn = turn < bend->sweep / 2 ? 0 : bend->sweep;
    return outward_at(bend, turn);
}

Vec3 bs_zone_normal(const BsSheet *sheet, int zone, Vec3 point)
{
    if (zone < sheet->n_flanges)
        return sheet->flanges[zone].normal;
    const BsBend *bend = &sheet->bends[bs_zone_bend(sheet, zone)];
    return vec3_scale(outward_beside(bend, point), bend->inside == BS_SKIN_FRONT ? -1 : 1);
}

double bs_zone_height(const BsSheet *sheet, int zone, Vec3 point)
{
    if (zone < sheet->n_flanges)
        return vec3_dot(vec3_sub(point, sheet->flanges[zone].centroid), sheet->flanges[zone].normal);
    const BsBend *bend = &sheet->bends[bs_zone_bend(sheet, zone)];
    double depth = vec3_dot(vec3_sub(point, bend->origin), outward_beside(bend, point));
    if (bend->shape != BS_BEND_CONICAL)
        depth -= bend->inner_radius;
    return (depth - sheet->thickness / 2) * (bend->inside == BS_SKIN_FRONT ? -1 : 1);
}

static double beyond(double value, double low, double high)
{
    return fmax(0, fmax(low - value, value - high));
}

static double distance_outside_bend(const BsSheet *sheet, const BsBend *bend, Vec3 point)
{
    double radius = vec3_length(offset_from_axis(bend, point));
    /* The inside edge of a sharp fold has no turn of its own: it moves with the flanges. */
    if (radius < BS_TOL_POINT)
        return 2 * BS_TOL_POINT;
    double along = vec3_dot(vec3_sub(point, bend->origin), bend->axis), off_ends = INFINITY;
    for (int i = 0; i < bend->n_segments; i++)
        off_ends = fmin(off_ends, beyond(along, bend->segments[i].from, bend->segments[i].to));
    /* Segments are measured halfway round, and the slanted end of a round bend reaches further. */
    if (bend->shape != BS_BEND_SHARP)
        off_ends = fmax(0, off_ends - 4 * bend->sweep * (bend->inner_radius + sheet->thickness));
    return off_ends + radius * beyond(bs_bend_turn_at(bend, point), 0, bend->sweep);
}

static double distance_outside_flange(const BsSheet *sheet, const BsFlange *flange, Vec3 point)
{
    BsBox box = flange->box;
    Vec3 off = vec3(beyond(point.x, box.min.x, box.max.x), beyond(point.y, box.min.y, box.max.y),
                    beyond(point.z, box.min.z, box.max.z));
    /* A bend wins a tie, since a flange's plane runs on through the start of it. */
    return fmax(0, vec3_length(off) - sheet->thickness) + BS_TOL_POINT;
}

int bs_sheet_zone_at(const BsSheet *sheet, int face, Vec3 point)
{
    const BsIndices *zones = &sheet->faces[face].zones;
    if (zones->count <= 1)
        return zones->count ? zones->items[0] : BS_NONE;
    int nearest = zones->items[0];
    double least = INFINITY;
    BS_EACH (zone, *zones) {
        double distance = fmax(0, fabs(bs_zone_height(sheet, zone, point)) - sheet->thickness / 2);
        distance += zone < sheet->n_flanges
                        ? distance_outside_flange(sheet, &sheet->flanges[zone], point)
                        : distance_outside_bend(sheet, &sheet->bends[bs_zone_bend(sheet, zone)], point);
        if (distance < least) {
            least = distance;
            nearest = zone;
        }
    }
    return nearest;
}

static bool leads_to(const BsSheet *sheet, int zone, int other)
{
    if (zone >= sheet->n_flanges)
        return sheet->bends[bs_zone_bend(sheet, zone)].ends[0] == other ||
               sheet->bends[bs_zone_bend(sheet, zone)].ends[1] == other;
    BS_EACH (id, sheet->flanges[zone].bends) {
        const BsBend *bend = &sheet->bends[id];
        bool has_sharp_skin = bend->shape == BS_BEND_SHARP || bend->shape == BS_BEND_SHARP_INSIDE ||
                              bend->inner_radius < BS_SHARP_RADIUS;
        if (bs_bend_zone(sheet, id) == other ||
            (has_sharp_skin && (bend->ends[0] == other || bend->ends[1] == other)))
            return true;
    }
    return false;
}

bool bs_skins_are_fused(const BsSheet *sheet, int face, int other)
{
    const BsFaceInfo *a = &sheet->faces[face], *b = &sheet->faces[other];
    if (a->skin == BS_SKIN_NEITHER || a->skin != b->skin)
        return false;
    int first = a->zones.items[0], second = b->zones.items[0];
    return first != second && !leads_to(sheet, first, second) && !leads_to(sheet, second, first);
}
