#include "tests/builders/build_private.h"

/* Cutting tools reach this far past the metal, so that no face of theirs lies on one of its faces. */
#define CLEARANCE 1.0

static BsPanel *add_panel(BsBuild *build, double x0, double x1, double length)
{
    BsPanel *panel = g_new0(BsPanel, 1);
    panel->parent = BS_NONE;
    panel->frame = bs_transform_identity();
    panel->x0 = x0;
    panel->x1 = x1;
    panel->length = length;
    panel->outline = bs_outline_rectangle(x0, 0, x1, length);
    panel->cuts = g_ptr_array_new();
    panel->windows = g_array_new(FALSE, FALSE, sizeof(BsSpan));
    g_ptr_array_add(build->panels, panel);
    return panel;
}

static void free_panel(gpointer data)
{
    BsPanel *panel = data;
    g_ptr_array_unref(panel->cuts);
    g_array_unref(panel->windows);
    g_free(panel);
}

BsBuild *bs_build_new(double thickness, double size_x, double size_y)
{
    BsBuild *build = g_new(BsBuild, 1);
    *build = (BsBuild){thickness, g_ptr_array_new_with_free_func(free_panel), g_ptr_array_new(),
                       g_ptr_array_new()};
    add_panel(build, 0, size_x, size_y);
    return build;
}

BsTransform bs_build_frame(const BsBuild *build, int panel)
{
    return bs_build_panel(build, panel)->frame;
}

static BsTransform edge_frame(const BsPanel *parent, const BsFlangeSpec *spec)
{
    const Vec3 corners[] = {{parent->x0, parent->length, 0},
                            {parent->x1, parent->length, 0},
                            {parent->x1, 0, 0},
                            {parent->x0, 0, 0}};
    const Vec3 directions[] = {{1, 0, 0}, {0, -1, 0}, {-1, 0, 0}, {0, 1, 0}};
    Vec3 along = directions[spec->side], outward = vec3(-along.y, along.x, 0);
    Vec3 origin = vec3_mul_add(vec3_mul_add(corners[spec->side], spec->offset, along), -spec->inset, outward);
    return bs_subframe(&parent->frame, origin, along, outward);
}

/* The bend's axis lies in the plane across the edge: x along the edge, y up. */
static BsTransform bend_axis(const BsBuild *build, const BsPanel *panel, Vec2 *point, Vec2 *direction)
{
    bool up = panel->spec.angle > 0;
    double taper = bs_radians(panel->spec.taper), rise = panel->spec.radius / cos(taper);
    *point = vec2(0, up ? build->thickness + rise : -rise);
    *direction = vec2(up ? cos(taper) : -cos(taper), sin(taper));
    return bs_subframe(&panel->edge, vec3(0, 0, 0), vec3(1, 0, 0), vec3(0, 0, 1));
}

static BsTransform folded_frame(const BsBuild *build, const BsPanel *panel)
{
    Vec2 point, direction;
    BsTransform across = bend_axis(build, panel, &point, &direction);
    BsTransform fold =
        bs_transform_rotation(bs_transform_point(&across, vec3(point.x, point.y, 0)),
                              bs_transform_direction(&across, vec3(direction.x, direction.y, 0)),
                              bs_radians(fabs(panel->spec.angle)));
    return bs_transform_compose(&fold, &panel->edge);
}

static void shape_far_corners(BsPanel *panel)
{
    double x0 = panel->x0, x1 = panel->x1, y = panel->length, mitre = panel->spec.mitre;
    if (mitre > 0)
        panel->outline =
            mitre < y ? BS_POLYGON(x0, 0, x1, 0, x1, y - mitre, x1 - mitre, y, x0 + mitre, y, x0, y - mitre)
                      : BS_POLYGON(x0, 0, x1, 0, x1 - y, y, x0 + y, y);
    else if (panel->spec.corner_radius > 0)
        for (int corner = 3; corner >= 2; corner--)
            panel->outline = bs_outline_round_corner(panel->outline, corner, panel->spec.corner_radius);
}

/* Takes from the parent the metal that an inset flange is bent from, and the reliefs beside it. */
static void make_room(BsBuild *build, const BsPanel *panel)
{
    const BsFlangeSpec *spec = &panel->spec;
    double width = spec->width, relief = spec->relief, depth = build->thickness;
    double allowance = bs_radians(fabs(spec->angle)) * (spec->radius + build->thickness / 2);
    double far = spec->lanced ? allowance + spec->length + relief : spec->inset + CLEARANCE;
    BsOutline notch = bs_outline_rectangle(0, 0, width, far);
    if (relief > 0) {
        notch = BS_POLYGON(-relief, -depth, 0, -depth, 0, 0, width, 0, width, -depth, width + relief, -depth,
                           width + relief, far, -relief, far);
        notch.bulges[0] = notch.bulges[4] = 1;
    }
    bs_build_cut_in(build, panel->parent, &panel->edge, notch);
}

int bs_build_flange(BsBuild *build, int parent, BsFlangeSpec spec)
{
    const BsPanel *from = bs_build_panel(build, parent);
    bool along_x = spec.side == BS_NORTH || spec.side == BS_SOUTH;
    if (spec.width == 0)
        spec.width = (along_x ? from->x1 - from->x0 : from->length) - spec.offset;

    BsPanel *panel = add_panel(build, -spec.overhang, spec.width + spec.overhang, spec.length);
    panel->parent = parent;
    panel->spec = spec;
    panel->edge = edge_frame(from, &spec);
    panel->frame = folded_frame(build, panel);
    shape_far_corners(panel);
    if (spec.inset > 0)
        make_room(build, panel);
    return (int)build->panels->len - 1;
}

void bs_build_outline(BsBuild *build, int panel, BsOutline outline)
{
    bs_build_panel(build, panel)->outline = outline;
}

void bs_build_cut_in(BsBuild *build, int panel, const BsTransform *frame, BsOutline outline)
{
    g_ptr_array_add(bs_build_panel(build, panel)->cuts,
                    bs_solid_extrude(frame, outline, -CLEARANCE, build->thickness + CLEARANCE));
}

void bs_build_cut(BsBuild *build, int panel, BsOutline outline)
{
    bs_build_cut_in(build, panel, &bs_build_panel(build, panel)->frame, outline);
}

void bs_build_mill(BsBuild *build, int panel, BsOutline outline, double z0, double z1)
{
    g_ptr_array_add(build->mills, bs_solid_extrude(&bs_build_panel(build, panel)->frame, outline, z0, z1));
}

void bs_build_bend_window(BsBuild *build, int panel, double x0, double x1, double before, double after)
{
    BsPanel *flange = bs_build_panel(build, panel);
    BsSpan window = {x0, x1};
    g_array_append_val(flange->windows, window);
    if (before > 0)
        bs_build_cut_in(build, flange->parent, &flange->edge, bs_outline_rectangle(x0, -before, x1, 0));
    if (after > 0)
        bs_build_cut(build, panel, bs_outline_rectangle(x0, 0, x1, after));
}

void bs_build_hole(BsBuild *build, int panel, BsHoleSpec spec)
{
    if (spec.head_diameter == 0) {
        bs_build_cut(build, panel, bs_outline_circle(spec.at.x, spec.at.y, spec.diameter));
        return;
    }
    double r = spec.diameter / 2, head = spec.head_diameter / 2, past = build->thickness + CLEARANCE;
    double slope = tan(bs_radians(spec.cone_angle / 2)), depth = spec.head_depth;
    /* The drill's half section: x out from its axis, y into the metal. */
    BsOutline drill = spec.cone_angle > 0 ? BS_POLYGON(0, -CLEARANCE, head + slope * CLEARANCE, -CLEARANCE, r,
                                                       (head - r) / slope, r, past, 0, past)
                                          : BS_POLYGON(0, -CLEARANCE, head, -CLEARANCE, head, depth, r, depth,
                                                       r, past, 0, past);
    BsPanel *target = bs_build_panel(build, panel);
    Vec3 mouth = vec3(spec.at.x, spec.at.y, spec.from_below ? 0 : build->thickness);
    BsTransform frame =
        bs_subframe(&target->frame, mouth, vec3(1, 0, 0), vec3(0, 0, spec.from_below ? 1 : -1));
    g_ptr_array_add(target->cuts, bs_solid_revolve(&frame, drill, vec2(0, 0), vec2(0, 1), 360));
}

void bs_build_stud(BsBuild *build, int panel, Vec2 at, double diameter, double height, double bore)
{
    double foot = height > 0 ? build->thickness : 0;
    BsOutline hole = bs_outline_circle(at.x, at.y, bore);
    g_ptr_array_add(build->pieces, bs_solid_extrude_pierced(&bs_build_panel(build, panel)->frame,
                                                            bs_outline_circle(at.x, at.y, diameter), &hole,
                                                            bore > 0, foot, foot + height));
    if (bore > 0)
        bs_build_cut(build, panel, hole);
}

static BsSolid *sharp_corner(const BsBuild *build, const BsPanel *panel, BsSpan span)
{
    bool up = panel->spec.angle > 0;
    double t = build->thickness, angle = bs_radians(fabs(panel->spec.angle));
    double outer = up ? 0 : t, inward = up ? t : -t;
    BsOutline kite = BS_POLYGON(0, outer, t * tan(angle / 2), outer, t * sin(angle),
                                outer + inward * (1 - cos(angle)), 0, outer + inward);
    BsTransform section = bs_subframe(&panel->edge, vec3(0, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1));
    return bs_solid_extrude(&section, kite, span.from, span.to);
}

static BsSolid *bend_segment(const BsBuild *build, const BsPanel *panel, BsSpan span)
{
    if (panel->spec.sharp)
        return sharp_corner(build, panel, span);
    Vec2 point, direction;
    BsTransform across = bend_axis(build, panel, &point, &direction);
    return bs_solid_revolve(&across, bs_outline_rectangle(span.from, 0, span.to, build->thickness), point,
                            direction, fabs(panel->spec.angle));
}

static void add_bend(BsBuild *build, const BsPanel *panel)
{
    double from = 0;
    for (guint i = 0; i < panel->windows->len; i++) {
        BsSpan window = g_array_index(panel->windows, BsSpan, i);
        g_ptr_array_add(build->pieces, bend_segment(build, panel, (BsSpan){from, window.from}));
        from = window.to;
    }
    g_ptr_array_add(build->pieces, bend_segment(build, panel, (BsSpan){from, panel->spec.width}));
}

BsSolid *bs_build_finish(BsBuild *build)
{
    for (guint i = 0; i < build->panels->len; i++) {
        BsPanel *panel = build->panels->pdata[i];
        if (panel->parent != BS_NONE)
            add_bend(build, panel);
        if (panel->length > 0) {
            BsSolid *plate = bs_solid_extrude(&panel->frame, panel->outline, 0, build->thickness);
            g_ptr_array_add(build->pieces, bs_solid_cut_all(plate, panel->cuts));
        }
    }
    BsSolid *solid = bs_solid_cut_all(bs_solid_merge_faces(bs_solid_glue(build->pieces)), build->mills);
    g_ptr_array_unref(build->panels);
    g_ptr_array_unref(build->pieces);
    g_ptr_array_unref(build->mills);
    g_free(build);
    return solid;
}
