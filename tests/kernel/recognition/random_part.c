/* Sizes are in thicknesses until the part is scaled. Tabs head away from the base, and have room on each
 * side for a wing, so no two panels can meet, folded or flat. */
#include "tests/kernel/recognition/random_part.h"

#define TAB_PITCH 50.0
#define TAB_MARGIN 14.0

typedef struct {
    GRand *dice;
    BsBuild *build;
    RandomPart *part;
    BsTransform motion;
} Maker;

static double between(Maker *maker, double low, double high)
{
    return g_rand_double_range(maker->dice, low, high);
}

static bool chance(Maker *maker, double probability)
{
    return g_rand_double(maker->dice) < probability;
}

static Vec3 placed(const Maker *maker, int panel, double x, double y)
{
    BsTransform frame = bs_build_frame(maker->build, panel);
    Vec3 point = vec3_scale(bs_transform_point(&frame, vec3(x, y, 0.5)), maker->part->thickness);
    return bs_transform_point(&maker->motion, point);
}

static void add_hole(Maker *maker, int index, double width, double length)
{
    RandomPanel *panel = &maker->part->panels[index];
    BsHoleSpec hole = {.at = {between(maker, 3, width - 3), between(maker, 3, length - 3)},
                       .diameter = between(maker, 0.5, 3.5),
                       .from_below = chance(maker, 0.5)};
    double r = hole.diameter / 2, rim = between(maker, 0.3, 0.8), head_volume = 0;
    panel->hole_kind = g_rand_int_range(maker->dice, BS_HOLE_ROUND, BS_HOLE_COUNTERBORED + 1);
    if (panel->hole_kind != BS_HOLE_ROUND)
        hole.head_diameter = hole.diameter + 2 * rim;
    if (panel->hole_kind == BS_HOLE_COUNTERSUNK) {
        hole.cone_angle = 90;
        head_volume = G_PI * rim * rim * (r + rim / 3);
    } else if (panel->hole_kind == BS_HOLE_COUNTERBORED) {
        hole.head_depth = between(maker, 0.2, 0.7);
        head_volume = G_PI * rim * (2 * r + rim) * hole.head_depth;
    }
    bs_build_hole(maker->build, index, hole);
    panel->hole_diameter = hole.diameter * maker->part->thickness;
    panel->hole_centre = placed(maker, index, hole.at.x, hole.at.y);
    maker->part->head_volume += head_volume * pow(maker->part->thickness, 3);
}

static void record_panel(Maker *maker, int parent, const BsFlangeSpec *spec)
{
    int index = maker->part->n_panels++;
    double scale = maker->part->thickness;
    g_assert_cmpint(index, <, RANDOM_MAX_PANELS);
    maker->part->panels[index] =
        (RandomPanel){.parent = parent,
                      .angle = spec->angle,
                      .radius = spec->radius * scale,
                      .width = spec->width * scale,
                      .length = spec->length * scale,
                      .centre = placed(maker, index, spec->width / 2, spec->length / 2),
                      .top = bs_transform_direction(&maker->motion, bs_build_frame(maker->build, index).z)};
    if (spec->width > 7 && spec->length > 7 && chance(maker, 0.6))
        add_hole(maker, index, spec->width, spec->length);
}

static int add_flange(Maker *maker, int parent, BsFlangeSpec spec)
{
    spec.radius = chance(maker, 0.1) ? 0 : between(maker, 0.2, 2.5);
    int panel = bs_build_flange(maker->build, parent, spec);
    record_panel(maker, parent, &spec);
    return panel;
}

static double random_turn(Maker *maker, double most)
{
    return (chance(maker, 0.3) ? 90 : between(maker, 2, most)) * (chance(maker, 0.5) ? 1 : -1);
}

static void add_tab(Maker *maker, BsSide side, double offset)
{
    double width = between(maker, 8, TAB_PITCH - 2 * TAB_MARGIN), heading = 0, length = 0;
    int panel = BS_BASE, depth = g_rand_int_range(maker->dice, 1, 4);
    for (int level = 0; level < depth; level++) {
        double turn = random_turn(maker, 90);
        turn = fabs(heading + turn) > 90 ? -turn : turn;
        heading += turn;
        length = between(maker, 10, 20);
        panel = add_flange(maker, panel,
                           (BsFlangeSpec){.side = level ? BS_NORTH : side,
                                          .angle = turn,
                                          .length = length,
                                          .offset = level ? 0 : offset,
                                          .width = width});
    }
    if (chance(maker, 0.3))
        add_flange(maker, panel,
                   (BsFlangeSpec){.side = chance(maker, 0.5) ? BS_EAST : BS_WEST,
                                  .angle = random_turn(maker, 90),
                                  .length = between(maker, 2, 6),
                                  .offset = 2,
                                  .width = length - 4});
    if (chance(maker, 0.3))
        add_flange(maker, panel,
                   (BsFlangeSpec){
                       .angle = random_turn(maker, 178), .length = between(maker, 0.5, 4), .width = width});
}

static BsTransform random_motion(Maker *maker)
{
    Vec3 axis = {0, 0, between(maker, -1, 1)};
    axis.x = between(maker, -1, 1);
    axis.y = between(maker, -1, 1);
    BsTransform motion = bs_transform_rotation(vec3(0, 0, 0), vec3_unit(axis), between(maker, 0, 2 * G_PI));
    motion.shift = vec3_scale(vec3(axis.y, axis.z, axis.x), between(maker, 0, 5000));
    if (chance(maker, 0.5))
        motion.x = vec3_neg(motion.x);
    return motion;
}

RandomPart random_part_new(guint32 seed)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
    RandomPart part = {.thickness = 0.4 * pow(20, g_rand_double(dice))};
    Maker maker = {.dice = dice, .part = &part};
    maker.motion = random_motion(&maker);

    int stations[] = {g_rand_int_range(dice, 1, 3), 0};
    stations[1] = g_rand_int_range(dice, 1, 3);
    BsFlangeSpec base = {.width = stations[0] * TAB_PITCH, .length = stations[1] * TAB_PITCH};
    maker.build = bs_build_new(1, base.width, base.length);
    record_panel(&maker, BS_NONE, &base);
    for (BsSide side = BS_NORTH; side <= BS_WEST; side++)
        for (int station = 0; station < stations[side % 2]; station++)
            if (part.n_panels == 1 || chance(&maker, 0.6))
                add_tab(&maker, side, station * TAB_PITCH + TAB_MARGIN);

    static const char *const units[] = {"MM", "INCH", "M"};
    static const char *const schemas[] = {"AP214", "AP203", "AP242"};
    BsStepOptions options = {.unit = units[seed % 3], .schema = schemas[seed / 3 % 3]};
    BsSolid *solid = bs_build_finish(maker.build);
    g_assert_true(bs_solid_is_valid(solid));
    part.fixture = bs_fixture_solid(bs_solid_place(solid, &maker.motion, part.thickness), &options);
    return part;
}
