/* Every geometric tolerance, each with its reason. Millimetres and degrees. */
#pragma once

/* Two points closer than this are one. Exporters round coordinates to between 1e-6 and 1e-3 mm. */
#define BS_TOL_POINT 0.002

/* Faces that meet within this angle are smooth; exported tangents are rarely exact. */
#define BS_TOL_SMOOTH_DEG 3.0

/* How far the chords of a polyline edge may leave the true curve: well under a laser's kerf. */
#define BS_TOL_CHORD 0.005

/* A spline within this distance of a plane, cylinder, cone, line or circle is taken as one. */
#define BS_TOL_FIT 0.005

/* Faces smaller than this (mm2) are leftovers of a Boolean operation, not design. */
#define BS_SLIVER_AREA 0.01

/* An inside radius under this counts as sharp; one over BS_ROLLED_RADIUS needs rolling or step bending. */
#define BS_SHARP_RADIUS 0.1
#define BS_ROLLED_RADIUS 50.0

/* A bend this near the edge of a K table counts as inside it: tables are typed to two decimals. */
#define BS_TOL_K_TABLE 0.01
