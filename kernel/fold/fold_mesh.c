#include "kernel/fold/fold_mesh.h"

#include "kernel/base/tolerances.h"
#include "kernel/fold/slice.h"

/* A side that spans more of a bend than this is halved, or it would cut the corner as the bend opens. It is
 * above the mesher's own step, so faces that already follow the curve stay as they are. */
#define MAX_STEP (G_PI / 7)
#define MAX_HALVINGS 8

typedef struct {
    const BsSheet *sheet;
    GArray *vertices, *triangles, *lines, *gates, *pieces;
    int *reused; /* per mesh vertex: its latest copy, or BS_NONE */

    /* What is being added. */
    int edge, faces[2], zone;
    Vec3 side_normals[2];
} Builder;

static guint32 add_vertex(Builder *builder, const BsPieceCorner *corner, double turn)
{
    int *reused = corner->source == BS_NONE ? NULL : &builder->reused[corner->source];
    if (reused && *reused != BS_NONE) {
        const BsFoldVertex *copy = &g_array_index(builder->vertices, BsFoldVertex, *reused);
        if (copy->zone == builder->zone && fabs(copy->turn - turn) < 1e-9)
            return *reused;
    }
    BsFoldVertex vertex = {corner->position, corner->normal, builder->zone, turn};
    g_array_append_val(builder->vertices, vertex);
    if (reused)
        *reused = builder->vertices->len - 1;
    return builder->vertices->len - 1;
}

static void add_line(Builder *builder, Vec3 from, double from_turn, Vec3 to, double to_turn)
{
    BsFoldLine line = {
        .edge = builder->edge, .faces = {builder->faces[0], builder->faces[1]}, .zone = builder->zone};
    line.ends[0] = add_vertex(builder, &(BsPieceCorner){from, builder->side_normals[0], BS_NONE}, from_turn);
    line.ends[1] = add_vertex(builder, &(BsPieceCorner){to, builder->side_normals[1], BS_NONE}, to_turn);
    g_array_append_val(builder->lines, line);
}

static void add_fan(Builder *builder, const guint32 *corners, int count)
{
    for (int i = 2; i < count; i++) {
        BsFoldTriangle triangle = {
            {corners[0], corners[i - 1], corners[i]}, builder->faces[0], builder->zone};
        g_array_append_val(builder->triangles, triangle);
    }
}

/* A turn of NAN marks a corner on a sharp bend's axis. That point is the whole inside of the bend, so it
 * takes the turn of each neighbour, and opens into a side when they differ. */
static void add_triangle(Builder *builder, const BsPiece *piece, const double turns[3])
{
    guint32 corners[4];
    int count = 0;
    for (int i = 0; i < 3; i++) {
        double before = turns[(i + 2) % 3], after = turns[(i + 1) % 3];
        if (!isnan(turns[i])) {
            corners[count++] = add_vertex(builder, &piece->corners[i], turns[i]);
            continue;
        }
        if (!isnan(before))
            corners[count++] = add_vertex(builder, &piece->corners[i], before);
        if (!isnan(after))
            corners[count++] = add_vertex(builder, &piece->corners[i], after);
    }
    add_fan(builder, corners, count);
}

static void add_bound_piece(Builder *builder, const BsPiece *piece, const double turns[3], double sweep)
{
    if (piece->count == 3) {
        add_triangle(builder, piece, turns);
        return;
    }
    Vec3 from = piece->corners[0].position, to = piece->corners[1].position;
    if (isnan(turns[0]) && isnan(turns[1])) {
        add_line(builder, from, 0, to, 0);
        add_line(builder, from, sweep, to, sweep);
    } else {
        add_line(builder, from, turns[isnan(turns[0]) ? 1 : 0], to, turns[isnan(turns[1]) ? 0 : 1]);
    }
}

static bool has_sharp_inside(const BsBend *bend)
{
    return bend->shape != BS_BEND_CONICAL && bend->inner_radius < BS_TOL_FOLD_AXIS;
}

/* Counted from the piece's middle, since the two ends of a full roll lie side by side. */
static double corner_turn(const BsBend *bend, Vec3 point, double middle_turn)
{
    double radius = vec3_length(vec3_reject(vec3_sub(point, bend->origin), bend->axis));
    if (has_sharp_inside(bend) && radius < BS_TOL_FOLD_AXIS + BS_TOL_POINT)
        return NAN;
    double turn = middle_turn + remainder(bs_bend_turn_at(bend, point) - middle_turn, 2 * G_PI);
    return CLAMP(turn, 0, bend->sweep);
}

static void add_bend_piece(Builder *builder, const BsBend *bend, const BsPiece *piece, int halvings)
{
    double turns[3] = {0}, middle_turn = bs_bend_turn_at(bend, bs_piece_centre(piece));
    for (int i = 0; i < piece->count; i++)
        turns[i] = corner_turn(bend, piece->corners[i].position, middle_turn);

    int widest = BS_NONE;
    double widest_step = MAX_STEP;
    for (int i = 0; i < piece->count; i++) {
        double step = fabs(turns[i] - turns[(i + 1) % piece->count]);
        if (step > widest_step)
            widest = i, widest_step = step;
    }
    if (widest == BS_NONE || halvings == MAX_HALVINGS) {
        add_bound_piece(builder, piece, turns, bend->sweep);
        return;
    }
    BsPiece halves[2];
    bs_piece_split(piece, widest, (widest + 1) % piece->count, 0.5, halves);
    add_bend_piece(builder, bend, &halves[0], halvings + 1);
    add_bend_piece(builder, bend, &halves[1], halvings + 1);
}

static void add_sliced(Builder *builder, const BsPiece *whole)
{
    const BsSheet *sheet = builder->sheet;
    g_array_set_size(builder->pieces, 0);
    bs_piece_slice(whole, builder->gates, builder->pieces);
    for (guint i = 0; i < builder->pieces->len; i++) {
        const BsPiece *piece = &g_array_index(builder->pieces, BsPiece, i);
        builder->zone = bs_sheet_zone_at(sheet, builder->faces[0], bs_piece_centre(piece));
        int bend = bs_zone_bend(sheet, builder->zone);
        if (bend == BS_NONE)
            add_bound_piece(builder, piece, (double[3]){0}, 0);
        else
            add_bend_piece(builder, &sheet->bends[bend], piece, 0);
    }
}

static void begin_face(Builder *builder, int face, int other_face)
{
    builder->faces[0] = face;
    builder->faces[1] = other_face;
    g_array_set_size(builder->gates, 0);
    bs_face_gates(builder->sheet, face, builder->gates);
}

static void add_face(Builder *builder, const BsMesh *mesh, int face)
{
    begin_face(builder, face, BS_NONE);
    BsRange range = mesh->face_triangles[face];
    for (int t = range.first; t < range.first + range.count; t++) {
        BsPiece piece = {.count = 3};
        for (int i = 0; i < 3; i++) {
            int source = mesh->triangles[3 * t + i];
            piece.corners[i] = (BsPieceCorner){mesh->positions[source], mesh->normals[source], source};
        }
        add_sliced(builder, &piece);
    }
}

static bool normal_is_constant(const BsBody *body, const BsCoedge *coedge)
{
    BsSurfaceKind kind = body->faces[coedge->face].surface.kind;
    return kind == BS_SURFACE_PLANE ||
           (kind <= BS_SURFACE_CONE && body->edges[coedge->edge].kind == BS_EDGE_LINE);
}

/* The edge goes with the face that lies in fewer zones, which knows best where it belongs. */
static void add_edge(Builder *builder, const BsMesh *mesh, const BsCoedge *coedge, const BsCoedge *mate)
{
    const BsSheet *sheet = builder->sheet;
    if (mate && sheet->faces[mate->face].zones.count < sheet->faces[coedge->face].zones.count) {
        add_edge(builder, mesh, mate, coedge);
        return;
    }
    begin_face(builder, coedge->face, mate ? mate->face : BS_NONE);
    builder->edge = coedge->edge;
    bool constant = mate && normal_is_constant(sheet->body, coedge) && normal_is_constant(sheet->body, mate);
    builder->side_normals[0] = constant ? coedge->normal : vec3(0, 0, 0);
    builder->side_normals[1] = constant ? mate->normal : vec3(0, 0, 0);

    BsRange run = mesh->edge_runs[coedge->edge];
    for (int i = run.first + 1; i < run.first + run.count; i++) {
        BsPiece piece = {.count = 2};
        piece.corners[0].position = mesh->edge_points[i - 1];
        piece.corners[1].position = mesh->edge_points[i];
        add_sliced(builder, &piece);
    }
}

static void add_edges(Builder *builder, const BsMesh *mesh)
{
    const BsBody *body = builder->sheet->body;
    g_autofree bool *done = g_new0(bool, body->n_edges);
    for (int c = 0; c < body->n_coedges; c++) {
        const BsCoedge *coedge = &body->coedges[c];
        int mate = builder->sheet->graph->coedge_mate[c];
        if (!done[coedge->edge])
            add_edge(builder, mesh, coedge, mate == BS_NONE ? NULL : &body->coedges[mate]);
        done[coedge->edge] = true;
    }
}

typedef void (*AddInside)(Builder *builder, const BsBend *bend, const Vec3 ends[2], const double turns[2]);

static void add_inside_strip(Builder *builder, const BsBend *bend, const Vec3 ends[2], const double turns[2])
{
    guint32 corners[4];
    for (int i = 0; i < 4; i++) {
        double turn = turns[i / 2];
        Vec3 normal = vec3_neg(vec3_rotate(bend->start_radial, bend->axis, turn));
        corners[i] = add_vertex(builder, &(BsPieceCorner){ends[i == 1 || i == 2], normal, BS_NONE}, turn);
    }
    add_fan(builder, corners, 4);
}

static void add_inside_rims(Builder *builder, const BsBend *bend G_GNUC_UNUSED, const Vec3 ends[2],
                            const double turns[2])
{
    add_line(builder, ends[0], turns[0], ends[0], turns[1]);
    add_line(builder, ends[1], turns[0], ends[1], turns[1]);
}

static void add_sharp_insides(Builder *builder, AddInside add)
{
    const BsSheet *sheet = builder->sheet;
    builder->edge = builder->faces[0] = builder->faces[1] = BS_NONE;
    builder->side_normals[0] = builder->side_normals[1] = vec3(0, 0, 0);
    for (int b = 0; b < sheet->n_bends; b++) {
        const BsBend *bend = &sheet->bends[b];
        if (!has_sharp_inside(bend))
            continue;
        builder->zone = bs_bend_zone(sheet, b);
        int steps = ceil(2 * bend->sweep / MAX_STEP);
        for (int s = 0; s < bend->n_segments; s++) {
            Vec3 ends[2] = {vec3_mul_add(bend->origin, bend->segments[s].from, bend->axis),
                            vec3_mul_add(bend->origin, bend->segments[s].to, bend->axis)};
            for (int i = 0; i < steps; i++)
                add(builder, bend, ends, (double[2]){bend->sweep * i / steps, bend->sweep * (i + 1) / steps});
        }
    }
}

static gpointer take_array(GArray *array, int *count)
{
    *count = array->len;
    return g_array_free(array, FALSE);
}

BsFoldMesh *bs_fold_mesh_new(BsSheet *sheet, const BsMesh *mesh)
{
    g_autoptr(GArray) gates = g_array_new(FALSE, FALSE, sizeof(BsGate));
    g_autoptr(GArray) pieces = g_array_new(FALSE, FALSE, sizeof(BsPiece));
    g_autofree int *reused = bs_ints_new(mesh->n_positions, BS_NONE);
    Builder builder = {
        .sheet = sheet,
        .vertices = g_array_sized_new(FALSE, FALSE, sizeof(BsFoldVertex), mesh->n_positions),
        .triangles = g_array_sized_new(FALSE, FALSE, sizeof(BsFoldTriangle), mesh->n_triangles),
        .lines = g_array_new(FALSE, FALSE, sizeof(BsFoldLine)),
        .gates = gates,
        .pieces = pieces,
        .reused = reused,
    };
    BsFoldMesh *result = g_new0(BsFoldMesh, 1);
    result->sheet = bs_sheet_ref(sheet);

    for (int face = 0; face < mesh->n_faces; face++)
        add_face(&builder, mesh, face);
    add_sharp_insides(&builder, add_inside_strip);
    result->n_triangle_vertices = builder.vertices->len;
    add_edges(&builder, mesh);
    add_sharp_insides(&builder, add_inside_rims);

    result->vertices = take_array(builder.vertices, &result->n_vertices);
    result->triangles = take_array(builder.triangles, &result->n_triangles);
    result->lines = take_array(builder.lines, &result->n_lines);
    return result;
}

void bs_fold_mesh_free(BsFoldMesh *mesh)
{
    bs_sheet_unref(mesh->sheet);
    g_free(mesh->vertices);
    g_free(mesh->triangles);
    g_free(mesh->lines);
    g_free(mesh);
}
