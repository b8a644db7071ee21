#include "render/drawing/part_picture.h"

#include "render/drawing/raster.h"
#include "render/drawing/tags.h"

#define PIXELS_PER_POINT 5.0 /* 360 to the inch */
#define MAX_PIXELS 2400.0
#define FILL 0.92
#define TURN_DEG 32.0
#define TILT_DEG 33.0
#define EDGE_SLACK 0.75 /* pixels */
#define MESH_SAG 0.1    /* how far the display mesh may leave the true surface, in millimetres */
#define MAX_TAGS 24

typedef struct {
    const BsAnalysis *analysis;
    const BsMesh *mesh;
    BsTransform view; /* to millimetres right, down and towards the eye */
    Vec3 middle;      /* of the part, in the view */
    double scale;     /* pixels to a millimetre */
    BsRaster raster;
    BsRect area;
} Picture;

static BsTransform view_from(const BsTransform *upright, double turn_deg)
{
    BsTransform turn = bs_transform_rotation(vec3(0, 0, 0), vec3(0, 0, 1), bs_radians(turn_deg));
    double rise = sin(bs_radians(TILT_DEG)), level = cos(bs_radians(TILT_DEG));
    BsTransform tilt = {{1, 0, 0}, {0, -rise, -level}, {0, -level, rise}, {0, 0, 0}};
    BsTransform turned = bs_transform_compose(&turn, upright);
    return bs_transform_compose(&tilt, &turned);
}

/* How far the flanges that stand up lie towards the eye, where they would hide the rest. */
static double obstruction(const BsAnalysis *analysis, const BsTransform *upright, const BsTransform *view)
{
    const BsSheet *sheet = analysis->sheet;
    /* A rolled shell hides itself, unless the eye looks into its wide end. */
    if (sheet->n_flanges == 0 && sheet->n_bends > 0) {
        double towards_eye = bs_transform_direction(view, sheet->bends[0].axis).z;
        return -copysign(sheet->body->area * sheet->body->area, sheet->bends[0].half_angle) * towards_eye;
    }
    double sum = 0;
    for (int i = 0; i < sheet->n_flanges; i++) {
        Vec3 offset = vec3_sub(sheet->flanges[i].centroid, sheet->flanges[analysis->base_flange].centroid);
        double height = bs_transform_direction(upright, offset).z;
        double nearness = bs_transform_direction(view, offset).z - height * sin(bs_radians(TILT_DEG));
        sum += sheet->flanges[i].area * height * nearness;
    }
    return sum;
}

/* From above one corner of the flat's own axes; of equal corners, so that it lies as the flat does. */
static BsTransform choose_view(const BsFlat *flat)
{
    static const double turns_deg[] = {-TURN_DEG, TURN_DEG, 180 - TURN_DEG, 180 + TURN_DEG};
    const BsBody *body = flat->analysis->sheet->body;
    BsTransform upright = flat->status == BS_FLAT_NOT_SHEET ? bs_transform_identity() : flat->from_pose;
    BsTransform best = upright;
    double least = INFINITY, clearly_less = 1e-3 * body->area * body->area;
    for (gsize i = 0; i < G_N_ELEMENTS(turns_deg); i++) {
        BsTransform view = view_from(&upright, turns_deg[i]);
        double score = obstruction(flat->analysis, &upright, &view);
        if (i == 0 || score < least - clearly_less) {
            least = score;
            best = view;
        }
    }
    return best;
}

static void frame_part(Picture *picture)
{
    BsBox box = bs_box_empty();
    for (int i = 0; i < picture->mesh->n_positions; i++)
        box = bs_box_add(box, bs_transform_point(&picture->view, picture->mesh->positions[i]));
    Vec2 points = vec2_sub(picture->area.max, picture->area.min);
    Vec2 pixels = vec2_scale(points, fmin(PIXELS_PER_POINT, MAX_PIXELS / fmax(points.x, points.y)));
    Vec3 size = bs_box_size(box);
    picture->middle = bs_box_centre(box);
    picture->scale = FILL * fmin(pixels.x / fmax(size.x, 1e-3), pixels.y / fmax(size.y, 1e-3));
    picture->raster = bs_raster_new((int)ceil(pixels.x), (int)ceil(pixels.y));
}

static Vec3 to_pixels(const Picture *picture, Vec3 point)
{
    Vec3 seen = vec3_sub(bs_transform_point(&picture->view, point), picture->middle);
    return vec3_mul_add(vec3(picture->raster.width / 2.0, picture->raster.height / 2.0, 0), picture->scale,
                        seen);
}

static Vec2 to_page(const Picture *picture, Vec3 pixel)
{
    BsRect area = picture->area;
    return vec2(area.min.x + pixel.x * (area.max.x - area.min.x) / picture->raster.width,
                area.min.y + pixel.y * (area.max.y - area.min.y) / picture->raster.height);
}

/* A key light from the upper left and a weak one from the eye, which set each side of a box apart. */
static double light_on(Vec3 normal)
{
    double key = fmax(0, vec3_dot(normal, vec3_unit(vec3(-0.45, -0.75, 0.5))));
    return 0.72 + 0.3 * key + 0.12 * fabs(normal.z);
}

static Vec3 normal_of(const Picture *picture, guint32 position)
{
    return bs_transform_direction(&picture->view, picture->mesh->normals[position]);
}

static void shade_face(Picture *picture, int face)
{
    const BsMesh *mesh = picture->mesh;
    BsColour colour = bs_paint_colour(bs_face_paint(picture->analysis, face), false);
    BsRange range = mesh->face_triangles[face];
    for (int triangle = range.first; triangle < range.first + range.count; triangle++) {
        BsRasterVertex corners[3];
        for (int i = 0; i < 3; i++) {
            guint32 position = mesh->triangles[3 * triangle + i];
            corners[i] = (BsRasterVertex){to_pixels(picture, mesh->positions[position]),
                                          light_on(normal_of(picture, position))};
        }
        bs_raster_triangle(&picture->raster, corners, bs_colour_mix(colour, (BsColour){1, 1, 1, 1}, 0.15f));
    }
}

static void paint_raster(cairo_t *cr, const Picture *picture)
{
    Vec2 corner = picture->area.min, pixel = vec2_sub(to_page(picture, vec3(1, 1, 0)), corner);
    cairo_surface_mark_dirty(picture->raster.image);
    cairo_save(cr);
    cairo_translate(cr, corner.x, corner.y);
    cairo_scale(cr, pixel.x, pixel.y);
    cairo_set_source_surface(cr, picture->raster.image, 0, 0);
    cairo_rectangle(cr, 0, 0, picture->raster.width, picture->raster.height);
    cairo_fill(cr);
    cairo_restore(cr);
}

/* Adds the stretches of a line that nothing hides to the path. */
static void trace_visible(cairo_t *cr, const Picture *picture, Vec3 from, Vec3 to, double slack)
{
    Vec3 start = to_pixels(picture, from), end = to_pixels(picture, to);
    int steps = 1 + (int)hypot(end.x - start.x, end.y - start.y), shown_since = BS_NONE;
    for (int step = 0; step <= steps; step++) {
        Vec3 sample = vec3_lerp(start, end, (step + 0.5) / steps);
        bool shown = step < steps && bs_raster_shows(&picture->raster, sample, slack);
        if (shown && shown_since == BS_NONE)
            shown_since = step;
        if (shown || shown_since == BS_NONE)
            continue;
        /* A hidden edge peeps out for a pixel or two where it meets one that is seen. */
        if (step - shown_since >= MIN(steps, 3))
            bs_pen_line(cr, to_page(picture, vec3_lerp(start, end, (double)shown_since / steps)),
                        to_page(picture, vec3_lerp(start, end, (double)step / steps)));
        shown_since = BS_NONE;
    }
}

static void trace_edges(cairo_t *cr, const Picture *picture, bool smooth)
{
    const BsFaceGraph *graph = picture->analysis->sheet->graph;
    const BsMesh *mesh = picture->mesh;
    for (int arc = 0; arc < graph->n_arcs; arc++) {
        if (bs_arc_is_smooth(&graph->arcs[arc]) != smooth)
            continue;
        BsRange run = mesh->edge_runs[graph->arcs[arc].edge];
        for (int i = run.first; i + 1 < run.first + run.count; i++)
            trace_visible(cr, picture, mesh->edge_points[i], mesh->edge_points[i + 1], EDGE_SLACK);
    }
}

/* Where a curved face turns away from the eye. */
static void trace_silhouettes(cairo_t *cr, const Picture *picture)
{
    const BsMesh *mesh = picture->mesh;
    for (int triangle = 0; triangle < mesh->n_triangles; triangle++) {
        Vec3 ends[3];
        int count = 0;
        for (int i = 0; i < 3; i++) {
            guint32 a = mesh->triangles[3 * triangle + i], b = mesh->triangles[3 * triangle + (i + 1) % 3];
            double facing_a = normal_of(picture, a).z, facing_b = normal_of(picture, b).z;
            if ((facing_a > 0) != (facing_b > 0))
                ends[count++] =
                    vec3_lerp(mesh->positions[a], mesh->positions[b], facing_a / (facing_a - facing_b));
        }
        if (count == 2)
            trace_visible(cr, picture, ends[0], ends[1], EDGE_SLACK + MESH_SAG * picture->scale);
    }
}

static void draw_lines(cairo_t *cr, const Picture *picture)
{
    BsColour ink = bs_paint_colour(BS_PAINT_OUTLINE, false);
    cairo_save(cr);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    trace_edges(cr, picture, true);
    bs_pen_colour(cr, bs_colour_mix(ink, bs_paint_colour(BS_PAINT_METAL, false), 0.55f));
    cairo_set_line_width(cr, 0.15);
    cairo_stroke(cr);
    trace_edges(cr, picture, false);
    trace_silhouettes(cr, picture);
    bs_pen_colour(cr, ink);
    cairo_set_line_width(cr, 0.3);
    cairo_stroke(cr);
    cairo_restore(cr);
}

/* The places on a bend, inside or out, that the eye can see. */
static GArray *visible_places(const Picture *picture, const BsBend *bend)
{
    static const double shares[] = {0.5, 0.3, 0.7, 0.12, 0.88};
    double thickness = picture->analysis->sheet->thickness;
    double corner = bend->shape == BS_BEND_SHARP ? 1 / fmax(cos(bend->sweep / 2), 0.2) : 1;
    GArray *places = g_array_new(FALSE, FALSE, sizeof(Vec2));
    for (gsize i = 0; i < G_N_ELEMENTS(shares) * bend->n_segments * 2; i++) {
        BsSpan span = bend->segments[i / 2 % bend->n_segments];
        double along = span.from + (span.to - span.from) * shares[i / 2 / bend->n_segments];
        Vec3 pixel =
            to_pixels(picture, bs_bend_point(bend, along, bend->sweep / 2, i % 2 ? 0 : thickness * corner));
        Vec2 place = to_page(picture, pixel);
        if (bs_raster_shows(&picture->raster, pixel, EDGE_SLACK + MESH_SAG * picture->scale))
            g_array_append_val(places, place);
    }
    return places;
}

static void draw_tags(cairo_t *cr, const Picture *picture, double size)
{
    const BsSheet *sheet = picture->analysis->sheet;
    g_autoptr(GArray) tags = bs_tags_new();
    for (int bend = 0; bend < sheet->n_bends && sheet->n_bends <= MAX_TAGS; bend++) {
        g_autoptr(GArray) places = visible_places(picture, &sheet->bends[bend]);
        g_autofree char *text = g_strdup_printf("B%d", bend + 1);
        BsTag tag = {.id = bend,
                     .text = bs_text_layout(cr, text, (BsFont){size, true}),
                     .fill = bs_paint_colour(bs_bend_paint(picture->analysis, bend), false),
                     .aside = true};
        bs_tags_place(tags, tag, (Vec2 *)places->data, (int)places->len, picture->area, 4);
    }
    bs_tags_draw(cr, tags, (BsColour){1, 1, 1, 1});
}

void bs_part_picture_draw(cairo_t *cr, const BsFlat *flat, const BsMesh *mesh, BsRect area, double tag_size)
{
    if (mesh->n_triangles == 0)
        return;
    Picture picture = {.analysis = flat->analysis, .mesh = mesh, .view = choose_view(flat), .area = area};
    frame_part(&picture);
    for (int face = 0; face < mesh->n_faces; face++)
        shade_face(&picture, face);
    paint_raster(cr, &picture);
    draw_lines(cr, &picture);
    if (tag_size > 0)
        draw_tags(cr, &picture, tag_size);
    bs_raster_clear(&picture.raster);
}
