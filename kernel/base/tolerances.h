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

/* A fitted plane or line is certain when the spline's directions stay within the first angle, which is under
 * the half-degree that a one-degree bend turns each way. No fit may stray by more than the second. */
#define BS_FIT_STRAIGHT_DEG 0.2
#define BS_FIT_LOOSE_DEG 2.0

/* A fitted radius, or distance to a cone's apex, beyond this is noise on something straight. */
#define BS_FIT_MAX_RADIUS 1e5

/* An edge further than this from its face's surface is a fault in the file, not an exporter's slack. */
#define BS_TOL_OFF_SURFACE 0.3

/* Gaps are sewn with each of these in turn, until the shell closes. The last is under the thinnest sheet. */
#define BS_SEWING_STEPS       \
    {                         \
        0.002, 0.02, 0.1, 0.3 \
    }

/* Faces smaller than this (mm2) are leftovers of a Boolean operation, not design. */
#define BS_SLIVER_AREA 0.01

/* An inside radius under this counts as sharp; one over BS_ROLLED_RADIUS needs rolling or step bending. */
#define BS_SHARP_RADIUS 0.1
#define BS_ROLLED_RADIUS 50.0

/* A bend this near the edge of a K table counts as inside it: tables are typed to two decimals. */
#define BS_TOL_K_TABLE 0.01

/* Neighbouring planes closer in angle than this are one split face; the shallowest bend is 1 degree. */
#define BS_TOL_COPLANAR_DEG 0.2

/* Neighbouring curved faces whose axes and radii agree this well are one split face. */
#define BS_TOL_SAME_SURFACE 0.01

/* Skins may miss the thickness by this much, or this share of it: inch sizes get rounded, and some parts
 * are drawn as solids. The next gauge of sheet is always further off. */
#define BS_TOL_THICKNESS 0.02
#define BS_TOL_THICKNESS_SHARE 0.02

/* Axes within this angle are parallel. */
#define BS_TOL_AXIS_DEG 1.0

/* A wall leaning by less than this is square to the sheet; walls lofted through a bend wobble by as much. */
#define BS_TOL_WALL_DEG 8.0

/* Lines and arcs stand in for a spline in the flat when they stay this close to it. */
#define BS_TOL_FLAT_FIT 0.01

/* A cycle closes in the flat when both ways round agree this well. */
#define BS_TOL_CYCLE 0.05

/* The roles may miss the body's volume by this share: curved forms and hardware are only estimated. */
#define BS_TOL_VOLUME_SHARE 0.03
/* Past this share no estimate is to blame, and the flat pattern is not fit to cut. */
#define BS_TOL_BLANK_VOLUME_SHARE 0.1

/* A flat body must be this many thicknesses wide and long, or it is a block, a bar or a nut. */
#define BS_LEAST_PLATE_WIDTH 2.5
#define BS_LEAST_PLATE_LENGTH 5.0

/* Points of a drawn path that are closer than this are one: drawings are often saved to two decimals. */
#define BS_TOL_PATH 0.01

/* A drawn path that turns less than this runs straight on. No press brake bends so little. */
#define BS_TOL_STRAIGHT_DEG 0.1
/* Nor does one that turns less than this make a bend, since its two flats would be read back as one. */
#define BS_LEAST_TURN_DEG (1.25 * BS_TOL_COPLANAR_DEG)

/* A value this close to a rule's limit meets it: designers draw to the limit, and exporters round. */
#define BS_TOL_RULE 0.005

/* Inside radii this close are made with the same tool. */
#define BS_TOL_SAME_RADIUS 0.05

/* Bends that face within this angle of each other are on the same side of the blank. */
#define BS_TOL_SIDE_DEG 1.0

/* Metal that rubs no deeper than twice this springs past, and does not collide.
 */
#define BS_TOL_RUB 0.05

/* Clearances are found to within this, and only up to BS_CLEARANCE_RANGE: beyond it nothing is tight. */
#define BS_TOL_CLEARANCE 0.02
#define BS_CLEARANCE_RANGE 25.0

/* The measuring tool gives a distance, not an angle, between faces or edges this near to parallel. */
#define BS_TOL_MEASURE_PARALLEL_DEG 0.02

/* A point this near a bend's axis lies at no angle around it that rounding would leave alone. */
#define BS_TOL_FOLD_AXIS 0.008
