#include "tests/builders/outline.h"

static void add_point(BsOutline *outline, Vec2 point, double bulge)
{
    bool repeats = outline->count > 0 && vec2_distance(outline->points[outline->count - 1], point) < 1e-9;
    if (!repeats)
        outline->count++;
    g_assert_cmpint(outline->count, <=, BS_OUTLINE_MAX);
    outline->points[outline->count - 1] = point;
    outline->bulges[outline->count - 1] = bulge;
}

BsOutline bs_outline_polygon(const double *coordinates, int n_points)
{
    BsOutline outline = {0};
    for (int i = 0; i < n_points; i++)
        add_point(&outline, vec2(coordinates[2 * i], coordinates[2 * i + 1]), 0);
    return outline;
}

BsOutline bs_outline_rectangle(double x0, double y0, double x1, double y1)
{
    return BS_POLYGON(x0, y0, x1, y0, x1, y1, x0, y1);
}

BsOutline bs_outline_circle(double x, double y, double diameter)
{
    BsOutline outline = BS_POLYGON(x + diameter / 2, y, x - diameter / 2, y);
    outline.bulges[0] = outline.bulges[1] = 1;
    return outline;
}

BsOutline bs_outline_slot(Vec2 from, Vec2 to, double width)
{
    Vec2 left = vec2_scale(vec2_left(vec2_unit(vec2_sub(to, from))), width / 2);
    BsOutline outline = {0};
    add_point(&outline, vec2_sub(from, left), 0);
    add_point(&outline, vec2_sub(to, left), 1);
    add_point(&outline, vec2_add(to, left), 0);
    add_point(&outline, vec2_add(from, left), 1);
    return outline;
}

/* The line that runs `depth` to the left of the strip's right side. */
static BsOutline strip_side(double thickness, double depth, const BsStripStep *steps, int n_steps)
{
    BsOutline side = {0};
    Vec2 point = vec2(0, depth);
    double heading = 0;
    for (int i = 0; i < n_steps; i++) {
        double turn = bs_radians(steps[i].angle_deg);
        double to_centre = (turn > 0 ? steps[i].inner_radius + thickness : -steps[i].inner_radius) - depth;
        add_point(&side, point, 0);
        point = vec2_mul_add(point, steps[i].length, vec2(cos(heading), sin(heading)));
        add_point(&side, point, tan(turn / 4));
        point = vec2_mul_add(point, to_centre, vec2(-sin(heading), cos(heading)));
        heading += turn;
        point = vec2_mul_add(point, -to_centre, vec2(-sin(heading), cos(heading)));
    }
    add_point(&side, point, 0);
    return side;
}

BsOutline bs_outline_strip(double thickness, const BsStripStep *steps, int n_steps)
{
    BsOutline outline = strip_side(thickness, 0, steps, n_steps);
    BsOutline left = strip_side(thickness, thickness, steps, n_steps);
    for (int i = left.count - 1; i >= 0; i--)
        add_point(&outline, left.points[i], i > 0 ? -left.bulges[i - 1] : 0);
    return outline;
}

BsOutline bs_outline_round_corner(BsOutline outline, int corner, double radius)
{
    Vec2 point = outline.points[corner];
    Vec2 in = vec2_unit(vec2_sub(point, outline.points[(corner + outline.count - 1) % outline.count]));
    Vec2 out = vec2_unit(vec2_sub(outline.points[(corner + 1) % outline.count], point));
    double turn = vec2_turn(in, out);
    double setback = radius * tan(fabs(turn) / 2);

    BsOutline rounded = {0};
    for (int i = 0; i < outline.count; i++) {
        if (i == corner) {
            add_point(&rounded, vec2_mul_add(point, -setback, in), tan(turn / 4));
            add_point(&rounded, vec2_mul_add(point, setback, out), 0);
        } else {
            add_point(&rounded, outline.points[i], outline.bulges[i]);
        }
    }
    return rounded;
}

BsOutline bs_outline_rounded(BsOutline polygon, double radius)
{
    for (int corner = polygon.count - 1; corner >= 0; corner--)
        polygon = bs_outline_round_corner(polygon, corner, radius);
    return polygon;
}
