/* Builds sheet-metal parts for tests: a base plate and a tree of flanges.
 *
 *     BsBuild *build = bs_build_new(2, 80, 50);
 *     int wall = bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30});
 *     bs_build_hole(build, wall, (BsHoleSpec){.at = {40, 15}, .diameter = 6});
 *     g_autoptr(BsFixture) fixture = bs_fixture_build(build);
 *
 * Each flat panel has a frame of its own, with the metal between z = 0 and z = thickness: "up" and "top" are
 * its +z. The base is the world's rectangle from (0, 0) to (size_x, size_y). On a flange, x runs along its
 * bend from 0 to its width, and y away from the bend from 0 to its length. Millimetres and degrees. */
#pragma once

#include "kernel/sheet/sheet.h"
#include "tests/builders/solid.h"

G_BEGIN_DECLS

#define BS_BASE 0

typedef struct BsBuild BsBuild;

/* North is +y, so on a flange it is the far edge. */
typedef enum { BS_NORTH, BS_EAST, BS_SOUTH, BS_WEST } BsSide;

typedef struct {
    BsSide side;
    double angle;  /* positive is up; may pass 180 */
    double radius; /* inside; 0 is sharp inside only */
    double length; /* of the flat after the bend; with 0 the sheet ends there, or another bend follows */
    double offset, width; /* along the side, clockwise seen from the top; width 0 takes the rest */
    double inset;         /* how far inside the panel the bend starts */
    double relief;        /* width of a round-ended relief on each side of an inset bend */
    bool lanced;          /* cut free inside the panel, with `relief` as the gap around it */
    bool sharp;           /* on both skins; the panels end at the inside corner */
    double taper;         /* half angle of a conical bend; `angle` is then its sweep, `radius` at x = 0 */
    double overhang;      /* how far the flat passes each end of the bend */
    double corner_radius; /* of the two far corners */
    double mitre;         /* how far each far corner is cut back, at 45 degrees */
} BsFlangeSpec;

/* Round, unless it has a head: countersunk with a cone angle, counterbored with a depth. */
typedef struct {
    Vec2 at;
    double diameter;
    double head_diameter, cone_angle, head_depth;
    bool from_below;
} BsHoleSpec;

/* Centred on `at` and lying along x, or along y when `turned`. `length` and `width` are those of its raised
 * flat, which its walls surround; a dimple or collar takes `width` as its diameter, a bead needs none.
 * A louvre opens towards -y (turned: +x), along the line through `at`. */
typedef struct {
    BsFormKind kind;
    Vec2 at;
    double length, width;
    double height; /* negative is down */
    bool turned;
} BsFormSpec;

BsBuild *bs_build_new(double thickness, double size_x, double size_y);
/* Returns the new panel. */
int bs_build_flange(BsBuild *build, int parent, BsFlangeSpec spec);
/* In place of the panel's rectangle. Flanges still stand on the rectangle's sides. */
void bs_build_outline(BsBuild *build, int panel, BsOutline outline);

void bs_build_hole(BsBuild *build, int panel, BsHoleSpec spec);
/* Through this panel alone: a slot, a cut-out or a notch. */
void bs_build_cut(BsBuild *build, int panel, BsOutline outline);
/* Removes all metal between two heights of the panel's frame, from bends and other panels too. */
void bs_build_mill(BsBuild *build, int panel, BsOutline outline, double z0, double z1);
/* A window through the bend before `panel`, square to the sheet, between two values of x. It runs `before`
 * into the parent and `after` into the panel. */
void bs_build_bend_window(BsBuild *build, int panel, double x0, double x1, double before, double after);
void bs_build_form(BsBuild *build, int panel, BsFormSpec spec);
/* A fused stud, or with a bore right through, a boss. A negative height is down. */
void bs_build_stud(BsBuild *build, int panel, Vec2 at, double diameter, double height, double bore);

BsTransform bs_build_frame(const BsBuild *build, int panel);
/* Frees the build. See solid.h for placing, mirroring, scaling and writing the result. */
BsSolid *bs_build_finish(BsBuild *build);

G_END_DECLS
