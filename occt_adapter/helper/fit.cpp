#include "occt_adapter/helper/fit.h"

#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"

#include <math_Gauss.hxx>
#include <math_Jacobi.hxx>

#include <array>

namespace bs
{
namespace
{

constexpr int refinements = 4;
constexpr double exact = 1e-9, rounding = 1e-7, far_better = 50;
/* A first guess that is further off than this will not be refined into a fit. */
constexpr double hopeless = 40 * BS_TOL_FIT;

/* Linear least squares, through the normal equations. */
template <int size> class LeastSquares
{
  public:
    using Row = std::array<double, size>;

    void add(const Row &row, double value)
    {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < size; k++)
                products(i, k) += row[i] * row[k];
            values(i) += row[i] * value;
        }
    }

    /* Unknowns that the rows leave open come out as 0. */
    Row solve()
    {
        for (int i = 0; i < size; i++)
            products(i, i) += products(i, i) * 1e-14 + 1e-18;
        Row solution = {};
        math_Vector view(solution.data(), 0, size - 1);
        if (math_Gauss gauss(products); gauss.IsDone())
            gauss.Solve(values, view);
        return solution;
    }

  private:
    math_Matrix products{0, size - 1, 0, size - 1, 0.0};
    math_Vector values{0, size - 1, 0.0};
};

Vec3 mean_of(const std::vector<Sample> &samples, Vec3 Sample::*field)
{
    Vec3 sum = {};
    for (const Sample &sample : samples)
        sum = vec3_add(sum, sample.*field);
    return vec3_scale(sum, 1.0 / count(samples));
}

/* The direction in which the field strays least from `centre`. */
Vec3 flattest_direction(const std::vector<Sample> &samples, Vec3 Sample::*field, Vec3 centre)
{
    math_Matrix spread(1, 3, 1, 3, 0.0);
    for (const Sample &sample : samples) {
        Vec3 d = vec3_sub(sample.*field, centre);
        double parts[] = {d.x, d.y, d.z};
        for (int i = 0; i < 9; i++)
            spread(i / 3 + 1, i % 3 + 1) += parts[i / 3] * parts[i % 3];
    }
    math_Jacobi eigen(spread); /* sorted from the largest value down */
    if (!eigen.IsDone())
        return vec3(0, 0, 1);
    return vec3(eigen.Vectors()(1, 3), eigen.Vectors()(2, 3), eigen.Vectors()(3, 3));
}

/* A cylinder, or a cone whose radius grows by `slope` along the axis. */
struct Round {
    Vec3 centre, axis;
    double radius, slope;

    double distance(Vec3 point) const
    {
        Vec3 offset = vec3_sub(point, centre);
        return (vec3_length(vec3_reject(offset, axis)) - radius - slope * vec3_dot(offset, axis)) /
               hypot(1, slope);
    }

    double residual(const std::vector<Sample> &samples) const
    {
        double worst = 0;
        for (const Sample &sample : samples)
            worst = MAX(worst, fabs(distance(sample.point)));
        return worst;
    }
};

/* Seen along the axis, x^2 + y^2 is linear in x, y, the height and its square. */
Round round_about(const std::vector<Sample> &samples, Vec3 axis, bool conical)
{
    Vec3 mean = mean_of(samples, &Sample::point), x = vec3_perpendicular(axis), y = vec3_cross(axis, x);
    LeastSquares<5> system;
    for (const Sample &sample : samples) {
        Vec3 offset = vec3_sub(sample.point, mean);
        double a = vec3_dot(offset, x), b = vec3_dot(offset, y), h = conical ? vec3_dot(offset, axis) : 0;
        system.add({2 * a, 2 * b, 1, h, h * h}, a * a + b * b);
    }
    auto [a, b, constant, linear, square] = system.solve();
    double radius = sqrt(MAX(constant + a * a + b * b, exact));
    return {vec3_mul_add(vec3_mul_add(mean, a, x), b, y), axis, radius, linear / (2 * radius)};
}

/* One Gauss-Newton step. A spline's points are truer than its normals, which gave the first axis. */
Round refine(const Round &round, const std::vector<Sample> &samples, bool conical)
{
    Vec3 x = vec3_perpendicular(round.axis), y = vec3_cross(round.axis, x);
    LeastSquares<6> system;
    for (const Sample &sample : samples) {
        Vec3 offset = vec3_sub(sample.point, round.centre), spoke = vec3_reject(offset, round.axis);
        double h = vec3_dot(offset, round.axis), reach = vec3_length(spoke), lever = h + round.slope * reach;
        double a = vec3_dot(vec3_unit(spoke), x), b = vec3_dot(vec3_unit(spoke), y);
        system.add({a, b, a * lever, b * lever, 1, conical ? h : 0}, reach - round.radius - round.slope * h);
    }
    auto [shift_x, shift_y, tilt_x, tilt_y, wider, steeper] = system.solve();
    return {vec3_mul_add(vec3_mul_add(round.centre, shift_x, x), shift_y, y),
            vec3_unit(vec3_mul_add(vec3_mul_add(round.axis, tilt_x, x), tilt_y, y)), round.radius + wider,
            round.slope + steeper};
}

bool follows_normals(const BsSurface &surface, const std::vector<Sample> &samples, double degrees)
{
    double least = cos(bs_radians(degrees));
    for (const Sample &sample : samples) {
        bool at_apex =
            surface.kind == BS_SURFACE_CONE && vec3_distance(sample.point, surface.origin) < hopeless;
        if (!at_apex && !(vec3_dot(ruled_normal(surface, sample.point), sample.direction) >= least))
            return false;
    }
    return true;
}

std::optional<BsSurface> fit_round(const std::vector<Sample> &samples, bool conical)
{
    /* A cylinder's normals lie in a plane through the origin, a cone's in one beside it. */
    Vec3 centre = conical ? mean_of(samples, &Sample::direction) : Vec3{};
    Round round = round_about(samples, flattest_direction(samples, &Sample::direction, centre), conical);
    double residual = round.residual(samples);
    for (int i = 0; i < refinements && residual > exact && residual < hopeless; i++) {
        round = refine(round, samples, conical);
        residual = round.residual(samples);
    }
    if (!(residual <= BS_TOL_FIT && round.radius > 0 && round.radius < BS_FIT_MAX_RADIUS) ||
        (conical && fabs(round.slope) * BS_FIT_MAX_RADIUS < round.radius))
        return {};

    BsSurface surface = {BS_SURFACE_CYLINDER, false, round.centre, round.axis, round.radius, 0, residual};
    if (conical)
        surface = {BS_SURFACE_CONE,
                   false,
                   vec3_mul_add(round.centre, -round.radius / round.slope, round.axis),
                   round.slope < 0 ? vec3_neg(round.axis) : round.axis,
                   0,
                   atan(fabs(round.slope)),
                   residual};
    const Sample &middle = samples[samples.size() / 2];
    surface.concave = vec3_dot(ruled_normal(surface, middle.point), middle.direction) < 0;
    return follows_normals(surface, samples, BS_FIT_LOOSE_DEG) ? std::optional(surface) : std::nullopt;
}

BsSurface best_plane(const std::vector<Sample> &samples)
{
    BsSurface plane = {};
    plane.origin = mean_of(samples, &Sample::point);
    plane.axis = flattest_direction(samples, &Sample::point, plane.origin);
    if (vec3_dot(plane.axis, mean_of(samples, &Sample::direction)) < 0)
        plane.axis = vec3_neg(plane.axis);
    for (const Sample &sample : samples)
        plane.residual =
            MAX(plane.residual, fabs(vec3_dot(vec3_sub(sample.point, plane.origin), plane.axis)));
    return plane;
}

bool is_line(const std::vector<Sample> &samples, double degrees)
{
    Vec3 start = samples.front().point, along = vec3_unit(vec3_sub(samples.back().point, start));
    double least = cos(bs_radians(degrees));
    for (const Sample &sample : samples)
        if (vec3_length(vec3_reject(vec3_sub(sample.point, start), along)) > BS_TOL_FIT ||
            vec3_dot(sample.direction, along) < least * vec3_length(sample.direction))
            return false;
    return true;
}

bool fit_arc(const std::vector<Sample> &samples, BsEdge &arc)
{
    BsSurface plane = best_plane(samples);
    Round round = round_about(samples, plane.axis, false);
    if (!(hypot(plane.residual, round.residual(samples)) <= BS_TOL_FIT && round.radius < BS_FIT_MAX_RADIUS))
        return false;
    const Sample &middle = samples[samples.size() / 2];
    bool backwards =
        vec3_dot(vec3_cross(round.axis, vec3_sub(middle.point, round.centre)), middle.direction) < 0;
    Vec3 axis = backwards ? vec3_neg(round.axis) : round.axis;

    double sweep = 0, least = cos(bs_radians(BS_FIT_LOOSE_DEG));
    for (int i = 1; i < count(samples); i++) {
        Vec3 from = vec3_sub(samples[i - 1].point, round.centre),
             to = vec3_sub(samples[i].point, round.centre);
        sweep += atan2(vec3_dot(vec3_cross(from, to), axis), vec3_dot(from, to));
        if (vec3_dot(vec3_unit(vec3_cross(axis, to)), samples[i].direction) <
            least * vec3_length(samples[i].direction))
            return false;
    }
    arc.centre = round.centre;
    arc.axis = axis;
    arc.radius = round.radius;
    arc.sweep = sweep > G_PI && arc.start == arc.end ? 2 * G_PI : MIN(sweep, 2 * G_PI);
    return sweep > 0;
}

} // namespace

/* A shallow bend lies within the tolerance of a plane, and its edge within that of a line. So the straight
 * kind wins at once only if the directions agree closely, and otherwise only when no round one fits. */
BsEdgeKind fit_curve(const std::vector<Sample> &samples, BsEdge &arc)
{
    if (is_line(samples, BS_FIT_STRAIGHT_DEG))
        return BS_EDGE_LINE;
    if (fit_arc(samples, arc))
        return BS_EDGE_ARC;
    return is_line(samples, BS_FIT_LOOSE_DEG) ? BS_EDGE_LINE : BS_EDGE_POLYLINE;
}

std::optional<BsSurface> fit_surface(const std::vector<Sample> &all)
{
    std::vector<Sample> samples;
    for (const Sample &sample : all)
        if (vec3_length(sample.direction) > 0)
            samples.push_back(sample);
    if (samples.size() <= all.size() / 2)
        return {};

    BsSurface plane = best_plane(samples);
    bool flat = plane.residual <= BS_TOL_FIT;
    if (flat && follows_normals(plane, samples, BS_FIT_STRAIGHT_DEG))
        return plane;
    /* A narrow strip of a cone is nearly a cylinder, so the cone wins where it fits far better. */
    std::optional<BsSurface> cylinder = fit_round(samples, false);
    if (cylinder && cylinder->residual < rounding)
        return cylinder;
    std::optional<BsSurface> cone = fit_round(samples, true);
    if (cylinder || cone)
        return cone && (!cylinder || far_better * cone->residual < cylinder->residual) ? cone : cylinder;
    return flat && follows_normals(plane, samples, BS_FIT_LOOSE_DEG) ? std::optional(plane) : std::nullopt;
}

} // namespace bs
