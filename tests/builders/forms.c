/* Pressed shapes. Each is one section of even thickness, swept around a core and glued into a window. */
#include "tests/builders/build_private.h"

typedef struct {
    BsBuild *build;
    BsTransform frame; /* the form rises along z */
    BsOutline section; /* x out from the core, y up */
    double reach;      /* where the section meets the panel */
} Press;

/* A flat of `lead` at the form's height, then down to the panel in two opposite bends. */
static void set_section(Press *press, double lead, double height)
{
    double t = press->build->thickness, both_radii = 3 * t;
    double slope = acos(MAX(1 - height / both_radii, G_SQRT2 / 2));
    double straight = MAX(0, height - both_radii * (1 - cos(slope))) / sin(slope);
    BsStripStep steps[] = {{lead, -bs_degrees(slope), t}, {straight, bs_degrees(slope), t}};
    press->section = bs_outline_strip(t, steps, G_N_ELEMENTS(steps));
    for (int i = 0; i < press->section.count; i++)
        press->section.points[i].y += height;
    press->reach = lead + both_radii * sin(slope) + straight * cos(slope);
}

static BsTransform section_frame(const Press *press, Vec2 at, double heading_deg)
{
    double heading = bs_radians(heading_deg);
    return bs_subframe(&press->frame, vec3(at.x, at.y, 0), vec3(cos(heading), sin(heading), 0),
                       vec3(0, 0, 1));
}

static void sweep_corner(Press *press, Vec2 at, double heading_deg, double turn_deg)
{
    BsTransform frame = section_frame(press, at, heading_deg);
    g_ptr_array_add(press->build->pieces,
                    bs_solid_revolve(&frame, press->section, vec2(0, 0), vec2(0, 1), turn_deg));
}

/* Runs anticlockwise around the core from `at`. */
static void sweep_side(Press *press, Vec2 at, double heading_deg, double length)
{
    BsTransform frame = section_frame(press, at, heading_deg);
    g_ptr_array_add(press->build->pieces, bs_solid_extrude(&frame, press->section, -length, 0));
}

/* Each of these returns the window that the form fills. */

static BsOutline press_emboss(Press *press, const BsFormSpec *spec, double height)
{
    double corner = spec->width / 4, x = spec->length / 2 - corner, y = spec->width / 2 - corner;
    set_section(press, corner, height);
    const Vec2 corners[] = {{x, y}, {-x, y}, {-x, -y}, {x, -y}};
    for (int i = 0; i < 4; i++) {
        sweep_corner(press, corners[i], 90 * i, 90);
        sweep_side(press, corners[i], 90 * (i + 1), 2 * (i % 2 ? y : x));
    }
    g_ptr_array_add(press->build->pieces, bs_solid_extrude(&press->frame, bs_outline_rectangle(-x, -y, x, y),
                                                           height, height + press->build->thickness));
    double reach = press->reach;
    return bs_outline_rounded(bs_outline_rectangle(-x - reach, -y - reach, x + reach, y + reach), reach);
}

static BsOutline press_dimple(Press *press, const BsFormSpec *spec, double height)
{
    set_section(press, spec->width / 2, height);
    sweep_corner(press, vec2(0, 0), 0, 360);
    return bs_outline_circle(0, 0, 2 * press->reach);
}

static BsOutline press_bead(Press *press, const BsFormSpec *spec, double height)
{
    Vec2 east = vec2(spec->length / 2, 0), west = vec2(-spec->length / 2, 0);
    set_section(press, spec->width / 2, height);
    sweep_corner(press, east, -90, 180);
    sweep_side(press, east, 90, spec->length);
    sweep_corner(press, west, 90, 180);
    sweep_side(press, west, 270, spec->length);
    return bs_outline_slot(west, east, 2 * press->reach);
}

static BsOutline press_louvre(Press *press, const BsFormSpec *spec, double height)
{
    double x = spec->length / 2 - spec->width;
    set_section(press, spec->width, height);
    sweep_corner(press, vec2(x, 0), 0, 90);
    sweep_side(press, vec2(x, 0), 90, 2 * x);
    sweep_corner(press, vec2(-x, 0), 90, 90);
    double reach = press->reach;
    BsOutline window = BS_POLYGON(x + reach, 0, x, reach, -x, reach, -x - reach, 0);
    window.bulges[0] = window.bulges[2] = tan(G_PI / 8);
    return window;
}

static BsOutline press_bridge(Press *press, const BsFormSpec *spec, double height)
{
    double y = spec->width / 2, slit = press->build->thickness / 2;
    set_section(press, spec->length / 2, height);
    sweep_side(press, vec2(0, -y), 0, spec->width);
    sweep_side(press, vec2(0, y), 180, spec->width);
    return bs_outline_rectangle(-press->reach, -y - slit, press->reach, y + slit);
}

static BsOutline press_collar(Press *press, const BsFormSpec *spec, double height)
{
    double t = press->build->thickness, reach = spec->width / 2 + 1.5 * t;
    BsStripStep steps[] = {{0, 90, t / 2}, {height - t / 2, 0, 0}};
    press->section = bs_outline_strip(t, steps, G_N_ELEMENTS(steps));
    for (int i = 0; i < press->section.count; i++)
        press->section.points[i].x -= reach;
    sweep_corner(press, vec2(0, 0), 0, 360);
    return bs_outline_circle(0, 0, 2 * reach);
}

void bs_build_form(BsBuild *build, int panel, BsFormSpec spec)
{
    static BsOutline (*const presses[])(Press *, const BsFormSpec *, double) = {
        [BS_FORM_LOUVRE] = press_louvre, [BS_FORM_EMBOSS] = press_emboss, [BS_FORM_DIMPLE] = press_dimple,
        [BS_FORM_BEAD] = press_bead,     [BS_FORM_BRIDGE] = press_bridge, [BS_FORM_COLLAR] = press_collar,
    };
    bool up = spec.height > 0;
    Vec3 x = spec.turned ? vec3(0, 1, 0) : vec3(1, 0, 0), y = vec3(-x.y, x.x, 0);
    Vec3 origin = vec3(spec.at.x, spec.at.y, up ? 0 : build->thickness);
    Press press = {.build = build,
                   .frame =
                       bs_subframe(&bs_build_panel(build, panel)->frame, origin, up ? x : vec3_neg(x), y)};
    BsOutline window = presses[spec.kind](&press, &spec, fabs(spec.height));
    bs_build_cut_in(build, panel, &press.frame, window);
}
