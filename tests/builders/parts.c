#include "tests/builders/parts.h"

static void drill(BsBuild *build, int panel, double x, double y, double diameter)
{
    bs_build_hole(build, panel, (BsHoleSpec){.at = {x, y}, .diameter = diameter});
}

/* A tray with a wall on every side, each stopping short of the corners. */
static BsBuild *tray(double thickness, double size_x, double size_y, double height)
{
    BsBuild *build = bs_build_new(thickness, size_x, size_y);
    for (BsSide side = BS_NORTH; side <= BS_WEST; side++)
        bs_build_flange(build, BS_BASE,
                        (BsFlangeSpec){.side = side,
                                       .angle = 90,
                                       .radius = thickness,
                                       .length = height,
                                       .offset = thickness,
                                       .width = (side % 2 ? size_y : size_x) - 2 * thickness,
                                       .corner_radius = 3});
    return build;
}

static BsSolid *simple_box(void)
{
    return bs_build_finish(tray(2, 120, 80, 30));
}

static BsSolid *l_bracket(void)
{
    BsBuild *build = bs_build_new(2, 60, 50);
    BsOutline foot = bs_outline_rectangle(0, 0, 60, 50);
    bs_build_outline(build, BS_BASE, bs_outline_round_corner(bs_outline_round_corner(foot, 1, 6), 0, 6));
    int wall = bs_build_flange(build, BS_BASE,
                               (BsFlangeSpec){.angle = 90, .radius = 2, .length = 36, .corner_radius = 6});
    for (int x = 15; x <= 45; x += 30) {
        drill(build, BS_BASE, x, 16, 6.6);
        drill(build, wall, x, 22, 6.6);
    }
    return bs_build_finish(build);
}

static BsSolid *u_channel(void)
{
    BsBuild *build = bs_build_new(2, 120, 50);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.side = BS_NORTH, .angle = 90, .radius = 3, .length = 25});
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.side = BS_SOUTH, .angle = 90, .radius = 3, .length = 25});
    return bs_build_finish(build);
}

static BsSolid *z_bracket(void)
{
    BsBuild *build = bs_build_new(2, 60, 45);
    int web = bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 24});
    int top = bs_build_flange(build, web,
                              (BsFlangeSpec){.angle = -90, .radius = 2, .length = 25, .corner_radius = 5});
    for (int x = 15; x <= 45; x += 30) {
        drill(build, BS_BASE, x, 18, 5.5);
        drill(build, top, x, 14, 5.5);
    }
    return bs_build_finish(build);
}

static BsSolid *complex_panel(void)
{
    BsBuild *build = bs_build_new(1.5, 180, 120);
    BsFlangeSpec long_wall = {.angle = 90, .radius = 1.5, .length = 30, .offset = 2, .width = 176};
    int back = bs_build_flange(build, BS_BASE, long_wall);
    bs_build_flange(build, back,
                    (BsFlangeSpec){.angle = -90, .radius = 1.5, .length = 15, .corner_radius = 4});
    long_wall.side = BS_SOUTH;
    long_wall.length = 20;
    int front = bs_build_flange(build, BS_BASE, long_wall);
    bs_build_flange(build, front, (BsFlangeSpec){.angle = 120, .radius = 1.5, .length = 12, .mitre = 5});

    BsFlangeSpec end = {
        .side = BS_EAST, .angle = -45, .radius = 1.5, .length = 25, .offset = 2, .width = 116};
    int ramp = bs_build_flange(build, BS_BASE, end);
    int foot = bs_build_flange(build, ramp,
                               (BsFlangeSpec){.angle = 45, .radius = 1.5, .length = 20, .corner_radius = 5});
    drill(build, foot, 20, 11, 5.5);
    drill(build, foot, 96, 11, 5.5);

    BsFlangeSpec tab = {.side = BS_WEST,
                        .angle = -90,
                        .radius = 1.5,
                        .length = 22,
                        .offset = 15,
                        .width = 30,
                        .inset = 3,
                        .relief = 2,
                        .corner_radius = 5};
    drill(build, bs_build_flange(build, BS_BASE, tab), 15, 13, 6.6);
    tab.offset = 75;
    tab.angle = 60;
    drill(build, bs_build_flange(build, BS_BASE, tab), 15, 13, 6.6);
    bs_build_cut(build, BS_BASE, bs_outline_rounded(bs_outline_rectangle(60, 40, 130, 80), 8));
    return bs_build_finish(build);
}

static BsSolid *hem_example(void)
{
    BsBuild *build = bs_build_new(1, 100, 60);
    int wall = bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 1.5, .length = 30});
    bs_build_flange(build, wall, (BsFlangeSpec){.angle = 180, .radius = 0.5, .length = 10});
    return bs_build_finish(build);
}

static BsSolid *holes_cutouts(void)
{
    BsBuild *build = tray(3, 160, 100, 30);
    for (int i = 0; i < 4; i++)
        bs_build_hole(build, BS_BASE,
                      (BsHoleSpec){.at = {i % 2 ? 142 : 18, i / 2 ? 82 : 18},
                                   .diameter = 4.5,
                                   .head_diameter = 8.5,
                                   .cone_angle = 90});
    for (int y = 35; y <= 65; y += 30) {
        bs_build_hole(build, BS_BASE,
                      (BsHoleSpec){.at = {42, y}, .diameter = 5.5, .head_diameter = 10, .head_depth = 1.2});
        bs_build_cut(build, BS_BASE, bs_outline_slot(vec2(116, y), vec2(134, y), 6.5));
    }
    bs_build_cut(build, BS_BASE, bs_outline_rounded(bs_outline_rectangle(60, 32, 100, 68), 4));
    int back_wall = 1;
    for (int x = 37; x <= 117; x += 40)
        drill(build, back_wall, x, 16, 10);
    return bs_build_finish(build);
}

static BsSolid *dirty_geometry(void)
{
    BsSolid *solid = bs_build_finish(tray(1.5, 100, 70, 25));
    solid = bs_solid_split_faces(solid, vec3(35, 0, 0), vec3(1, 0, 0));
    solid = bs_solid_split_faces(solid, vec3(50, 40, 0), vec3(0.2, 1, 0));
    return bs_solid_split_faces(solid, vec3(0, 0, 15), vec3(0, 0, 1));
}

const BsSample bs_samples[] = {
    {"simple_box", simple_box},       {"l_bracket", l_bracket},
    {"u_channel", u_channel},         {"z_bracket", z_bracket},
    {"complex_panel", complex_panel}, {"hem_example", hem_example},
    {"holes_cutouts", holes_cutouts}, {"dirty_geometry", dirty_geometry},
    {"enclosure", bs_part_enclosure}, {NULL, NULL},
};

BsSolid *bs_part_perforated_plate(int n_holes)
{
    const double pitch = 10;
    int columns = (int)ceil(sqrt(n_holes)), rows = (n_holes + columns - 1) / columns;
    g_autofree BsOutline *holes = g_new(BsOutline, n_holes);
    for (int i = 0; i < n_holes; i++) {
        int column = i % columns, row = i / columns;
        holes[i] = bs_outline_circle(pitch * (column + 1), pitch * (row + 1), 4.2);
    }
    BsOutline plate = bs_outline_rectangle(0, 0, pitch * (columns + 1), pitch * (rows + 1));
    return bs_solid_extrude_pierced(NULL, plate, holes, n_holes, 0, 2);
}

BsSolid *bs_part_many_bends(int n_bends)
{
    const double pitch = 30;
    int tabs_per_side = (n_bends + 3) / 4;
    BsBuild *build = bs_build_new(1.5, pitch * tabs_per_side + 10, 80);
    for (int bend = 0; bend < n_bends; bend += 2) {
        int station = bend / 4;
        BsFlangeSpec tab = {.side = bend % 4 ? BS_SOUTH : BS_NORTH,
                            .angle = station % 3 == 2 ? -90 : 90,
                            .radius = 1.5,
                            .length = 20,
                            .offset = 10 + pitch * station,
                            .width = 20};
        int panel = bs_build_flange(build, BS_BASE, tab);
        if (bend + 1 < n_bends)
            bs_build_flange(build, panel,
                            (BsFlangeSpec){.angle = station % 2 ? 45 : -90, .radius = 1.5, .length = 10});
    }
    return bs_build_finish(build);
}
