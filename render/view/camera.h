/* Where the part is seen from. Points are in the part's millimetres; the screen is in logical pixels, with
 * y running down. */
#pragma once

#include "kernel/base/transform.h"

G_BEGIN_DECLS

typedef struct {
    Vec3 right, up, back; /* `back` points at the viewer */
    Vec3 target;          /* seen in the middle of the view */
    double half_height;   /* of the view, at the target */
    double spread;        /* tangent of half the field of view; 0 is orthographic */
    double width, height;
} BsCamera;

typedef struct {
    Vec3 origin, direction;
    double from, to; /* the stretch of it that counts */
} BsRay;

/* Pixels to keep free at each side of the view. */
typedef struct {
    double left, top, right, bottom;
} BsMargins;

#define BS_PERSPECTIVE_SPREAD 0.24

BsCamera bs_camera_default(void);

/* False for a point behind the eye. */
bool bs_camera_project(const BsCamera *camera, Vec3 point, Vec2 *screen);
BsRay bs_camera_ray(const BsCamera *camera, Vec2 screen);
/* The unit direction from a point to the viewer. */
Vec3 bs_camera_towards_eye(const BsCamera *camera, Vec3 point);
/* Millimetres per pixel at the point's depth. */
double bs_camera_pixel_size(const BsCamera *camera, Vec3 point);
/* Column-major, for points given relative to `origin`. All within `radius` of it lies in the depth range. */
void bs_camera_matrices(const BsCamera *camera, Vec3 origin, double radius, float view[16],
                        float projection[16]);

/* Looks from the direction `back`, keeping the frame's z upright; from above or below, its x points right. */
void bs_camera_look_from(BsCamera *camera, Vec3 back, const BsTransform *frame);
/* The part follows a drag of so many pixels, turning about `pivot`, sideways about `upright`. */
void bs_camera_orbit(BsCamera *camera, Vec2 drag, Vec3 pivot, Vec3 upright);
void bs_camera_turn(BsCamera *camera, Vec3 pivot, Vec3 axis, double radians);
/* `held` follows the drag exactly. */
void bs_camera_pan(BsCamera *camera, Vec2 drag, Vec3 held);
/* A factor above 1 magnifies. `held` stays where it is on the screen. */
void bs_camera_zoom(BsCamera *camera, double factor, Vec3 held);
/* Centres the points and fills the view with them, without turning. */
void bs_camera_fit(BsCamera *camera, const Vec3 *points, int count, BsMargins margins);
BsCamera bs_camera_blend(const BsCamera *from, const BsCamera *to, double share);

static inline Vec3 bs_ray_point(const BsRay *ray, double distance)
{
    return vec3_mul_add(ray->origin, distance, ray->direction);
}

G_END_DECLS
