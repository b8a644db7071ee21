/* Points, directions and boxes in double precision. Lengths are millimetres. */
#pragma once

#include <glib.h>
#include <math.h>
#include <stdbool.h>

#define BS_NONE (-1) /* an index that points at nothing */
#define BS_MM_PER_INCH 25.4

typedef struct {
    double x, y;
} Vec2;

typedef struct {
    double x, y, z;
} Vec3;

typedef struct {
    Vec3 min, max;
} BsBox;

/* For sorting an array of doubles, the least first. */
static inline int bs_compare_doubles(const void *first, const void *second)
{
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static inline double bs_radians(double degrees)
{
    return degrees * (G_PI / 180);
}
static inline double bs_degrees(double radians)
{
    return radians * (180 / G_PI);
}

static inline Vec2 vec2(double x, double y)
{
    Vec2 v = {x, y};
    return v;
}
static inline Vec2 vec2_add(Vec2 a, Vec2 b)
{
    return vec2(a.x + b.x, a.y + b.y);
}
static inline Vec2 vec2_sub(Vec2 a, Vec2 b)
{
    return vec2(a.x - b.x, a.y - b.y);
}
static inline Vec2 vec2_scale(Vec2 a, double s)
{
    return vec2(a.x * s, a.y * s);
}
static inline Vec2 vec2_mul_add(Vec2 a, double s, Vec2 b)
{
    return vec2(a.x + s * b.x, a.y + s * b.y);
}
static inline Vec2 vec2_lerp(Vec2 a, Vec2 b, double t)
{
    return vec2_mul_add(a, t, vec2_sub(b, a));
}
static inline Vec2 vec2_left(Vec2 a)
{
    return vec2(-a.y, a.x);
}
static inline double vec2_dot(Vec2 a, Vec2 b)
{
    return a.x * b.x + a.y * b.y;
}
static inline double vec2_cross(Vec2 a, Vec2 b)
{
    return a.x * b.y - a.y * b.x;
}
/* The turn from one direction to another: radians, -pi to pi, positive to the left. */
static inline double vec2_turn(Vec2 from, Vec2 to)
{
    return atan2(vec2_cross(from, to), vec2_dot(from, to));
}
static inline double vec2_length(Vec2 a)
{
    return sqrt(vec2_dot(a, a));
}
static inline double vec2_distance(Vec2 a, Vec2 b)
{
    return vec2_length(vec2_sub(a, b));
}

/* The zero vector stays zero. */
static inline Vec2 vec2_unit(Vec2 a)
{
    double length = vec2_length(a);
    return length > 0 ? vec2_scale(a, 1 / length) : a;
}

static inline Vec3 vec3(double x, double y, double z)
{
    Vec3 v = {x, y, z};
    return v;
}
static inline Vec3 vec3_add(Vec3 a, Vec3 b)
{
    return vec3(a.x + b.x, a.y + b.y, a.z + b.z);
}
static inline Vec3 vec3_sub(Vec3 a, Vec3 b)
{
    return vec3(a.x - b.x, a.y - b.y, a.z - b.z);
}
static inline Vec3 vec3_scale(Vec3 a, double s)
{
    return vec3(a.x * s, a.y * s, a.z * s);
}
static inline Vec3 vec3_neg(Vec3 a)
{
    return vec3(-a.x, -a.y, -a.z);
}
static inline Vec3 vec3_mul_add(Vec3 a, double s, Vec3 b)
{
    return vec3_add(a, vec3_scale(b, s));
}
static inline Vec3 vec3_lerp(Vec3 a, Vec3 b, double t)
{
    return vec3_mul_add(a, t, vec3_sub(b, a));
}
static inline double vec3_dot(Vec3 a, Vec3 b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
static inline Vec3 vec3_cross(Vec3 a, Vec3 b)
{
    return vec3(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}
static inline double vec3_length(Vec3 a)
{
    return sqrt(vec3_dot(a, a));
}
static inline double vec3_distance(Vec3 a, Vec3 b)
{
    return vec3_length(vec3_sub(a, b));
}

/* The zero vector stays zero. */
static inline Vec3 vec3_unit(Vec3 a)
{
    double length = vec3_length(a);
    return length > 0 ? vec3_scale(a, 1 / length) : a;
}

/* The part of `a` that is square to the unit vector `axis`. */
static inline Vec3 vec3_reject(Vec3 a, Vec3 axis)
{
    return vec3_mul_add(a, -vec3_dot(a, axis), axis);
}

/* Radians, 0 to pi. */
static inline double vec3_angle(Vec3 a, Vec3 b)
{
    return atan2(vec3_length(vec3_cross(a, b)), vec3_dot(a, b));
}

/* Some unit vector square to the unit vector `a`. */
static inline Vec3 vec3_perpendicular(Vec3 a)
{
    return vec3_unit(vec3_reject(fabs(a.x) < 0.8 ? vec3(1, 0, 0) : vec3(0, 1, 0), a));
}

/* Right-handed turn about the unit vector `axis`. */
static inline Vec3 vec3_rotate(Vec3 a, Vec3 axis, double radians)
{
    Vec3 across = vec3_reject(a, axis);
    Vec3 turned = vec3_mul_add(vec3_scale(across, cos(radians)), sin(radians), vec3_cross(axis, a));
    return vec3_add(vec3_sub(a, across), turned);
}

static inline BsBox bs_box_empty(void)
{
    BsBox box = {{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
    return box;
}

static inline BsBox bs_box_union(BsBox a, BsBox b)
{
    BsBox box = {{MIN(a.min.x, b.min.x), MIN(a.min.y, b.min.y), MIN(a.min.z, b.min.z)},
                 {MAX(a.max.x, b.max.x), MAX(a.max.y, b.max.y), MAX(a.max.z, b.max.z)}};
    return box;
}

static inline BsBox bs_box_add(BsBox box, Vec3 point)
{
    BsBox dot = {point, point};
    return bs_box_union(box, dot);
}

static inline Vec3 bs_box_size(BsBox box)
{
    return vec3_sub(box.max, box.min);
}
static inline Vec3 bs_box_centre(BsBox box)
{
    return vec3_lerp(box.min, box.max, 0.5);
}

static inline bool bs_boxes_overlap(BsBox a, BsBox b, double margin)
{
    return a.min.x <= b.max.x + margin && b.min.x <= a.max.x + margin && a.min.y <= b.max.y + margin &&
           b.min.y <= a.max.y + margin && a.min.z <= b.max.z + margin && b.min.z <= a.max.z + margin;
}
