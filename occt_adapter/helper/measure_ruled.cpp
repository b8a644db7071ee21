/* Planes, cylinders and cones are measured from their edges alone, by Green's theorem. That needs neither
 * p-curves nor seams, which is what lets a sound file skip healing. */
#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"

#include <algorithm>

namespace bs
{
namespace
{

/* Loops that wind less than this about the axis, all told, do not go round it. In radians. */
constexpr double no_winding = 0.02;

template <typename Visit> void for_each_node(const Body &body, Slice<BsCoedge> coedges, Visit visit)
{
    for (const BsCoedge &coedge : coedges)
        for (const Node &node : body.edge_sources[coedge.edge].nodes)
            visit(node.point, coedge.reversed ? vec3_neg(node.step) : node.step);
}

Vec3 onto_plane(const BsSurface &plane, Vec3 point)
{
    return vec3_mul_add(point, -vec3_dot(vec3_sub(point, plane.origin), plane.axis), plane.axis);
}

/* Sums thin triangles from a point of the loop, and returns the loop's signed area. */
double add_plane_loop(Body &body, const BsSurface &plane, const BsLoop &loop, Integrals &sum)
{
    Vec3 hub = body.edges[body.coedges[loop.first_coedge].edge].middle;
    double loop_area = 0;
    for_each_node(body, body.coedges_of(loop), [&](Vec3 point, Vec3 step) {
        double area = vec3_dot(vec3_cross(vec3_sub(point, hub), step), plane.axis) / 2;
        sum.add(vec3_sub(onto_plane(plane, vec3_lerp(hub, point, 2.0 / 3)), body.reference), plane.axis,
                area);
        loop_area += area;
    });
    return loop_area;
}

/* Moves a loop to the front of its face, keeping the coedges in the order of the loops. */
void put_first(Body &body, const BsFace &face, int index)
{
    Slice<BsLoop> loops = body.loops_of(face);
    Slice<BsCoedge> moved = body.coedges_of(loops.items[index]);
    int next = loops.items[0].first_coedge;
    std::rotate(body.coedges_of(face).begin(), moved.begin(), moved.end());
    std::rotate(loops.items, loops.items + index, loops.items + index + 1);
    for (BsLoop &loop : loops) {
        loop.first_coedge = next;
        next += loop.n_coedges;
    }
}

bool integrate_plane(Body &body, const BsFace &face, Integrals &sum)
{
    std::vector<double> areas;
    for (const BsLoop &loop : body.loops_of(face))
        areas.push_back(add_plane_loop(body, face.surface, loop, sum));
    auto outer =
        std::max_element(areas.begin(), areas.end(), [](double a, double b) { return fabs(a) < fabs(b); });
    put_first(body, face, static_cast<int>(outer - areas.begin()));
    return std::count_if(areas.begin(), areas.end(), [](double area) { return area > BS_SLIVER_AREA; }) <= 1;
}

/* The straight line of a cylinder or cone that passes a point. */
struct Ruling {
    Vec3 foot, along, sideways;
    double reach, height; /* of the point: from the axis, and from the foot */
};

Ruling ruling_at(const BsSurface &surface, Vec3 point)
{
    Vec3 offset = vec3_sub(point, surface.origin), spoke = vec3_reject(offset, surface.axis);
    Vec3 outward = unit_or(spoke, vec3_perpendicular(surface.axis));
    Vec3 along =
        vec3_mul_add(vec3_scale(surface.axis, cos(surface.half_angle)), sin(surface.half_angle), outward);
    return {vec3_mul_add(surface.origin, surface.radius, outward), along, vec3_cross(surface.axis, outward),
            vec3_length(spoke), vec3_dot(offset, along)};
}

double turn_of(const Ruling &ruling, Vec3 step)
{
    return ruling.reach > 1e-9 ? vec3_dot(step, ruling.sideways) / ruling.reach : 0;
}

/* Sums thin strips along the rulings, each from a common height to the boundary. */
bool integrate_round(Body &body, BsFace &face, Integrals &sum)
{
    const BsSurface &surface = face.surface;
    Slice<BsCoedge> boundary = body.coedges_of(face);
    double winding = 0;
    for_each_node(body, boundary,
                  [&](Vec3 point, Vec3 step) { winding += turn_of(ruling_at(surface, point), step); });
    bool winds = fabs(winding) > no_winding, has_apex = winds && surface.kind == BS_SURFACE_CONE;
    double base = has_apex ? 0 : ruling_at(surface, body.edges[boundary.items[0].edge].middle).height;
    if (has_apex)
        face.box = bs_box_add(face.box, surface.origin);

    for_each_node(body, boundary, [&](Vec3 point, Vec3 step) {
        Ruling ruling = ruling_at(surface, point);
        Vec3 normal = vec3_scale(vec3_cross(ruling.sideways, ruling.along), surface.concave ? -1 : 1);
        double strip = (surface.concave ? 1 : -1) * turn_of(ruling, step) * (ruling.height - base);
        for (double share : {0.5 - 0.5 / sqrt(3), 0.5 + 0.5 / sqrt(3)}) {
            double height = base + share * (ruling.height - base);
            double radius = surface.radius + height * sin(surface.half_angle);
            sum.add(vec3_sub(vec3_mul_add(ruling.foot, height, ruling.along), body.reference), normal,
                    strip * radius / 2);
        }
    });
    return has_apex || !winds;
}

Vec3 onto_round(const BsSurface &surface, Vec3 point)
{
    Ruling ruling = ruling_at(surface, point);
    double height = vec3_dot(vec3_sub(point, surface.origin), surface.axis) / cos(surface.half_angle);
    return vec3_mul_add(ruling.foot, height, ruling.along);
}

double distance_from(const BsSurface &surface, Vec3 point)
{
    if (surface.kind == BS_SURFACE_PLANE)
        return vec3_distance(point, onto_plane(surface, point));
    Ruling ruling = ruling_at(surface, point);
    return vec3_length(vec3_reject(vec3_sub(point, ruling.foot), ruling.along));
}

} // namespace

bool measure_ruled(Body &body, BsFace &face, FaceSource &source)
{
    bool planar = face.surface.kind == BS_SURFACE_PLANE;
    Integrals &sum = source.integrals;
    bool bounded = planar ? integrate_plane(body, face, sum) : integrate_round(body, face, sum);
    finish_integrals(body, face, sum);
    face.point = planar ? onto_plane(face.surface, face.centroid) : onto_round(face.surface, face.centroid);
    face.normal = ruled_normal(face.surface, face.point);
    for (BsCoedge &coedge : body.coedges_of(face)) {
        const BsEdge &edge = body.edges[coedge.edge];
        coedge.normal = ruled_normal(face.surface, edge.middle);
        for (Vec3 point : {edge.middle, body.vertices[edge.start]})
            bounded &= distance_from(face.surface, point) <= BS_TOL_OFF_SURFACE;
    }
    return bounded && sum.area > -BS_SLIVER_AREA;
}

} // namespace bs
