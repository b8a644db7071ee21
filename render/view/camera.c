#include "render/view/camera.h"

#include <string.h>

#define RADIANS_PER_PIXEL 0.007
#define SMALLEST_HALF_HEIGHT 0.01

BsCamera bs_camera_default(void)
{
    return (BsCamera){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, .half_height = 100, .width = 800, .height = 600};
}

static double half_height_at(const BsCamera *camera, Vec3 point)
{
    return camera->half_height - camera->spread * vec3_dot(vec3_sub(point, camera->target), camera->back);
}

double bs_camera_pixel_size(const BsCamera *camera, Vec3 point)
{
    return 2 * half_height_at(camera, point) / camera->height;
}

bool bs_camera_project(const BsCamera *camera, Vec3 point, Vec2 *screen)
{
    double pixel = bs_camera_pixel_size(camera, point);
    if (pixel <= 0)
        return false;
    Vec3 offset = vec3_sub(point, camera->target);
    *screen = vec2(camera->width / 2 + vec3_dot(offset, camera->right) / pixel,
                   camera->height / 2 - vec3_dot(offset, camera->up) / pixel);
    return true;
}

/* Not of unit length; its length is the distance to the eye over the target's. */
static Vec3 eyewards(const BsCamera *camera, Vec3 point)
{
    return vec3_mul_add(camera->back, camera->spread / camera->half_height, vec3_sub(camera->target, point));
}

Vec3 bs_camera_towards_eye(const BsCamera *camera, Vec3 point)
{
    return vec3_unit(eyewards(camera, point));
}

BsRay bs_camera_ray(const BsCamera *camera, Vec2 screen)
{
    double pixel = bs_camera_pixel_size(camera, camera->target);
    Vec3 origin = vec3_mul_add(camera->target, (screen.x - camera->width / 2) * pixel, camera->right);
    origin = vec3_mul_add(origin, (camera->height / 2 - screen.y) * pixel, camera->up);
    Vec3 back = eyewards(camera, origin);
    double eye = camera->spread > 0 ? vec3_length(back) * camera->half_height / camera->spread : INFINITY;
    return (BsRay){origin, vec3_neg(vec3_unit(back)), -eye, INFINITY};
}

/* One formula for both projections, so that the view can glide from one to the other: w is 1 at the target's
 * depth and falls to 0 at the eye. */
void bs_camera_matrices(const BsCamera *camera, Vec3 origin, double radius, float view[16],
                        float projection[16])
{
    Vec3 shift = vec3_sub(origin, camera->target);
    const Vec3 rows[3] = {camera->right, camera->up, camera->back};
    memset(view, 0, 16 * sizeof *view);
    for (int i = 0; i < 3; i++) {
        view[i] = rows[i].x;
        view[4 + i] = rows[i].y;
        view[8 + i] = rows[i].z;
        view[12 + i] = vec3_dot(rows[i], shift);
    }
    view[15] = 1;

    double taper = camera->spread / camera->half_height;
    double near = view[14] + radius, far = view[14] - radius;
    if (taper > 0)
        near = MIN(near, 0.98 / taper);
    far = MIN(far, near - radius);
    double near_w = 1 - taper * near, far_w = 1 - taper * far;
    double slope = (near_w + far_w) / (far - near);
    memset(projection, 0, 16 * sizeof *projection);
    projection[0] = camera->height / (camera->width * camera->half_height);
    projection[5] = 1 / camera->half_height;
    projection[10] = slope;
    projection[11] = -taper;
    projection[14] = far_w - slope * far;
    projection[15] = 1;
}

static void set_axes(BsCamera *camera, Vec3 right, Vec3 back)
{
    camera->back = vec3_unit(back);
    camera->right = vec3_unit(vec3_reject(right, camera->back));
    camera->up = vec3_cross(camera->back, camera->right);
}

void bs_camera_look_from(BsCamera *camera, Vec3 back, const BsTransform *frame)
{
    Vec3 right = vec3_cross(frame->z, vec3_unit(back));
    set_axes(camera, vec3_length(right) < 1e-3 ? frame->x : right, back);
}

void bs_camera_turn(BsCamera *camera, Vec3 pivot, Vec3 axis, double radians)
{
    set_axes(camera, vec3_rotate(camera->right, axis, radians), vec3_rotate(camera->back, axis, radians));
    camera->target = vec3_add(pivot, vec3_rotate(vec3_sub(camera->target, pivot), axis, radians));
}

void bs_camera_orbit(BsCamera *camera, Vec2 drag, Vec3 pivot, Vec3 upright)
{
    bool upside_down = vec3_dot(camera->up, upright) < -1e-6;
    bs_camera_turn(camera, pivot, upright, (upside_down ? drag.x : -drag.x) * RADIANS_PER_PIXEL);
    bs_camera_turn(camera, pivot, camera->right, -drag.y * RADIANS_PER_PIXEL);
}

void bs_camera_pan(BsCamera *camera, Vec2 drag, Vec3 held)
{
    double pixel = bs_camera_pixel_size(camera, held);
    camera->target = vec3_mul_add(camera->target, -drag.x * pixel, camera->right);
    camera->target = vec3_mul_add(camera->target, drag.y * pixel, camera->up);
}

void bs_camera_zoom(BsCamera *camera, double factor, Vec3 held)
{
    factor = MIN(factor, camera->half_height / SMALLEST_HALF_HEIGHT);
    camera->target = vec3_lerp(held, camera->target, 1 / factor);
    camera->half_height /= factor;
}

/* How far the points reach past the target, along the direction that is square to one side of the view. */
static double reach(const BsCamera *camera, const Vec3 *points, int count, Vec3 outwards)
{
    double farthest = -INFINITY;
    for (int i = 0; i < count; i++)
        farthest = fmax(farthest, vec3_dot(points[i], outwards));
    return farthest - vec3_dot(camera->target, outwards);
}

typedef struct {
    double shares[2];  /* where the two margins lie, in half heights from the middle */
    double reaches[2]; /* of the points towards each */
} Extent;

static Extent measure_extent(const BsCamera *camera, const Vec3 *points, int count, Vec3 axis, double size,
                             const double margins[2])
{
    Extent extent;
    for (int side = 0; side < 2; side++) {
        extent.shares[side] = (size - 2 * MIN(margins[side], size / 4)) / camera->height;
        Vec3 outwards =
            vec3_mul_add(side ? axis : vec3_neg(axis), extent.shares[side] * camera->spread, camera->back);
        extent.reaches[side] = reach(camera, points, count, outwards);
    }
    return extent;
}

static double extent_half_height(const Extent *extent)
{
    return (extent->reaches[0] + extent->reaches[1]) / (extent->shares[0] + extent->shares[1]);
}

static double extent_shift(const Extent *extent, double half_height)
{
    return (extent->reaches[1] - extent->reaches[0] - (extent->shares[1] - extent->shares[0]) * half_height) /
           2;
}

void bs_camera_fit(BsCamera *camera, const Vec3 *points, int count, BsMargins margins)
{
    if (count == 0)
        return;
    double depth =
        reach(camera, points, count, camera->back) - reach(camera, points, count, vec3_neg(camera->back));
    camera->target = vec3_mul_add(camera->target, depth / 2, camera->back);

    Extent across = measure_extent(camera, points, count, camera->right, camera->width,
                                   (double[2]){margins.left, margins.right});
    Extent upwards = measure_extent(camera, points, count, camera->up, camera->height,
                                    (double[2]){margins.bottom, margins.top});
    camera->half_height =
        fmax(fmax(extent_half_height(&across), extent_half_height(&upwards)), SMALLEST_HALF_HEIGHT);
    camera->target = vec3_mul_add(camera->target, extent_shift(&across, camera->half_height), camera->right);
    camera->target = vec3_mul_add(camera->target, extent_shift(&upwards, camera->half_height), camera->up);
}

/* The shortest single turn that takes one camera's axes to the other's. */
static double turn_between(const BsCamera *from, const BsCamera *to, Vec3 *axis)
{
    Vec3 moves[3] = {vec3_sub(to->right, from->right), vec3_sub(to->up, from->up),
                     vec3_sub(to->back, from->back)};
    Vec3 square = {0};
    for (int i = 0; i < 3; i++) {
        Vec3 candidate = vec3_cross(moves[i], moves[(i + 1) % 3]);
        if (vec3_length(candidate) > vec3_length(square))
            square = candidate;
    }
    if (vec3_length(square) < 1e-18) {
        *axis = from->up;
        return 0;
    }
    *axis = vec3_unit(square);
    Vec3 sines = vec3_add(vec3_add(vec3_cross(from->right, to->right), vec3_cross(from->up, to->up)),
                          vec3_cross(from->back, to->back));
    double trace =
        vec3_dot(from->right, to->right) + vec3_dot(from->up, to->up) + vec3_dot(from->back, to->back);
    return atan2(vec3_dot(sines, *axis), trace - 1);
}

BsCamera bs_camera_blend(const BsCamera *from, const BsCamera *to, double share)
{
    if (share >= 1)
        return *to;
    Vec3 axis;
    double radians = turn_between(from, to, &axis);
    BsCamera camera = *from;
    bs_camera_turn(&camera, camera.target, axis, radians * share);
    camera.target = vec3_lerp(from->target, to->target, share);
    camera.half_height += (to->half_height - from->half_height) * share;
    camera.spread += (to->spread - from->spread) * share;
    camera.width = to->width;
    camera.height = to->height;
    return camera;
}
