/* The chassis of a small instrument, for demonstrations. The front is south. */
#include "tests/builders/parts.h"

#define THICKNESS 1.5
#define RADIUS 1.5
#define WIDTH 220.0
#define DEPTH 160.0
#define HEIGHT 62.0
#define CORNER 2.0 /* each bend stops this far from a corner of the floor, which relieves it */

static void drill(BsBuild *build, int panel, double x, double y, double diameter)
{
    bs_build_hole(build, panel, (BsHoleSpec){.at = {x, y}, .diameter = diameter});
}

static BsFlangeSpec wall_spec(BsSide side, double height)
{
    return (BsFlangeSpec){.side = side,
                          .angle = 90,
                          .radius = RADIUS,
                          .length = height,
                          .offset = CORNER,
                          .width = (side % 2 ? DEPTH : WIDTH) - 2 * CORNER};
}

static void add_floor(BsBuild *build)
{
    for (int i = 0; i < 4; i++)
        bs_build_hole(build, BS_BASE,
                      (BsHoleSpec){.at = {i % 2 ? WIDTH - 26 : 26, i / 2 ? DEPTH - 20 : 20},
                                   .diameter = 4.5,
                                   .head_diameter = 6.9,
                                   .cone_angle = 90});
    for (int i = 0; i < 7; i++) {
        double x = WIDTH / 2 + 10 * (i - 3);
        bs_build_cut(build, BS_BASE, bs_outline_slot(vec2(x, 58), vec2(x, DEPTH - 58), 4));
    }
    for (BsSide side = BS_EAST; side <= BS_WEST; side += 2) {
        BsFlangeSpec bracket = {.side = side,
                                .angle = 90,
                                .radius = RADIUS,
                                .length = 16,
                                .offset = DEPTH / 2 - 16,
                                .width = 32,
                                .inset = 56,
                                .relief = 2,
                                .lanced = true,
                                .corner_radius = 4};
        int tab = bs_build_flange(build, BS_BASE, bracket);
        drill(build, tab, 8, 9, 3.4);
        drill(build, tab, 24, 9, 3.4);
    }
}

static void add_side(BsBuild *build, BsSide side)
{
    BsFlangeSpec spec = wall_spec(side, HEIGHT);
    int wall = bs_build_flange(build, BS_BASE, spec);
    for (int i = 0; i < 8; i++) {
        double x = spec.width / 2 + 14 * (i - 3.5);
        bs_build_cut(build, wall, bs_outline_slot(vec2(x - 7, 16), vec2(x + 7, HEIGHT - 16), 5));
    }
    int rim = bs_build_flange(
        build, wall, (BsFlangeSpec){.angle = -90, .radius = RADIUS, .length = 20, .corner_radius = 6});
    for (int i = 0; i < 2; i++) {
        double x = i ? spec.width - 24 : 24;
        bs_build_cut(build, rim, bs_outline_slot(vec2(x - 4, 11), vec2(x + 4, 11), 5.5));
    }
}

static void add_back(BsBuild *build)
{
    BsFlangeSpec spec = wall_spec(BS_NORTH, HEIGHT);
    int wall = bs_build_flange(build, BS_BASE, spec);
    double middle = HEIGHT / 2 - 1, fan = 48;
    drill(build, wall, fan, middle, 38);
    for (int i = 0; i < 4; i++)
        drill(build, wall, fan + (i % 2 ? 18 : -18), middle + (i / 2 ? 18 : -18), 3.4);

    double socket = 114;
    BsOutline d_sub = BS_POLYGON(socket - 9, middle - 6, socket + 9, middle - 6, socket + 11, middle + 6,
                                 socket - 11, middle + 6);
    bs_build_cut(build, wall, bs_outline_rounded(d_sub, 2.5));
    drill(build, wall, socket - 16, middle, 3.2);
    drill(build, wall, socket + 16, middle, 3.2);
    bs_build_cut(build, wall,
                 bs_outline_rounded(bs_outline_rectangle(160, middle - 10, 188, middle + 10), 3));

    int rim =
        bs_build_flange(build, wall, (BsFlangeSpec){.angle = 90, .radius = RADIUS, .length = 14, .mitre = 8});
    for (int i = -1; i <= 1; i++)
        drill(build, rim, spec.width / 2 + 80 * i, 7.5, 3.4);
}

static void add_front(BsBuild *build)
{
    int wall = bs_build_flange(build, BS_BASE, wall_spec(BS_SOUTH, 30));
    bs_build_flange(build, wall,
                    (BsFlangeSpec){.angle = 180, .radius = 0.75, .length = 8, .corner_radius = 3});
    for (int i = 0; i < 3; i++)
        drill(build, wall, 30 + 20 * i, 12, 8);
    bs_build_cut(build, wall, bs_outline_rounded(bs_outline_rectangle(126, 7, 192, 17), 2));
}

BsSolid *bs_part_enclosure(void)
{
    BsBuild *build = bs_build_new(THICKNESS, WIDTH, DEPTH);
    add_floor(build);
    add_side(build, BS_EAST);
    add_side(build, BS_WEST);
    add_back(build);
    add_front(build);
    return bs_build_finish(build);
}
