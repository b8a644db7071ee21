#include "kernel/recognise/patches.h"

#include "kernel/base/tolerances.h"

#define SAMPLE_LINES 5

/* The inside of a slight, nearly sharp bend is as small as a sliver, but blends into a face on each side. */
static bool is_sliver(const BsBody *body, const BsFaceGraph *graph, int face)
{
    if (body->faces[face].area >= BS_SLIVER_AREA)
        return false;
    int blends = 0;
    BS_EACH (arc, graph->face_arcs[face])
        blends += bs_arc_is_smooth(&graph->arcs[arc]);
    return blends < 2 || !bs_surface_is_round(&body->faces[face].surface);
}

/* A sliver's surface means nothing, so it goes with the real face that it shares the most edge with. */
static int host_of_sliver(const BsBody *body, const BsFaceGraph *graph, int face)
{
    int host = face;
    double longest = 0;
    BS_EACH (arc, graph->face_arcs[face]) {
        int other = bs_arc_other_face(&graph->arcs[arc], face);
        double length = graph->arcs[arc].length * (bs_arc_is_smooth(&graph->arcs[arc]) ? 2 : 1);
        if (!is_sliver(body, graph, other) && length > longest) {
            longest = length;
            host = other;
        }
    }
    return host;
}

static int *join_split_faces(const BsBody *body, const BsFaceGraph *graph)
{
    int *sets = bs_sets_new(body->n_faces);
    g_autofree int *hosts = bs_sets_new(body->n_faces);
    for (int face = 0; face < body->n_faces; face++) {
        if (is_sliver(body, graph, face))
            hosts[face] = host_of_sliver(body, graph, face);
        bs_sets_join(sets, face, hosts[face]);
    }
    for (const BsFaceArc *arc = graph->arcs; arc < graph->arcs + graph->n_arcs; arc++) {
        const BsSurface *a = &body->faces[hosts[arc->faces[0]]].surface,
                        *b = &body->faces[hosts[arc->faces[1]]].surface;
        if (bs_surface_unrolls(a) && bs_surfaces_same(a, b, body->edges[arc->edge].middle))
            bs_sets_join(sets, arc->faces[0], arc->faces[1]);
    }
    return sets;
}

static void describe_patch(BsPatch *patch, const BsBody *body)
{
    const BsFace *largest = &body->faces[patch->faces.items[0]];
    patch->box = bs_box_empty();
    patch->skin = BS_SKIN_NEITHER;
    BS_EACH (face, patch->faces) {
        patch->area += body->faces[face].area;
        patch->box = bs_box_union(patch->box, body->faces[face].box);
        if (body->faces[face].area > largest->area)
            largest = &body->faces[face];
    }
    patch->surface = largest->surface;
    patch->point = largest->point;
}

BsPatches *bs_patches_new(const BsBody *body, const BsFaceGraph *graph)
{
    g_autofree int *sets = join_split_faces(body, graph);
    BsPatches *patches = g_new(BsPatches, 1);
    *patches = (BsPatches){body, graph, g_new0(BsPatch, body->n_faces), 0, g_new(int, body->n_faces)};
    for (int face = 0; face < body->n_faces; face++) {
        int set = bs_sets_find(sets, face);
        patches->of_face[face] = set == face ? patches->count++ : patches->of_face[set];
        bs_indices_add(&patches->items[patches->of_face[face]].faces, face);
    }
    for (int patch = 0; patch < patches->count; patch++)
        describe_patch(&patches->items[patch], body);
    return patches;
}

void bs_patches_free(BsPatches *patches)
{
    for (BsPatch *patch = patches->items; patch < patches->items + patches->count; patch++) {
        bs_indices_clear(&patch->faces);
        bs_indices_clear(&patch->twins);
        g_clear_pointer(&patch->chart, bs_chart_free);
        g_clear_pointer(&patch->samples, g_array_unref);
    }
    g_free(patches->items);
    g_free(patches->of_face);
    g_free(patches);
}

const BsChart *bs_patch_chart(BsPatches *patches, int patch)
{
    BsPatch *item = &patches->items[patch];
    if (!item->chart)
        item->chart = bs_chart_new(patches->body, &item->surface, &item->faces);
    return item->chart;
}

const GArray *bs_patch_samples(BsPatches *patches, int patch)
{
    BsPatch *item = &patches->items[patch];
    if (!item->samples)
        item->samples = bs_chart_sample(bs_patch_chart(patches, patch), SAMPLE_LINES);
    return item->samples;
}

/* The patch's own normal, which on a sliver is not the face's. */
static Vec3 normal_at_edge(const BsPatches *patches, const BsCoedge *coedge)
{
    const BsSurface *surface = &patches->items[patches->of_face[coedge->face]].surface;
    if (!is_sliver(patches->body, patches->graph, coedge->face) || !bs_surface_unrolls(surface))
        return coedge->normal;
    return bs_surface_normal(surface, patches->body->edges[coedge->edge].middle);
}

static BsBorder border_at(const BsPatches *patches, const BsFaceArc *arc, int side)
{
    const BsBody *body = patches->body;
    const BsCoedge *own = &body->coedges[arc->coedges[side]], *other = &body->coedges[arc->coedges[!side]];
    Vec3 normal = normal_at_edge(patches, own);
    double turn_deg = bs_degrees(vec3_angle(normal, normal_at_edge(patches, other)));
    return (BsBorder){patches->of_face[other->face], &body->edges[arc->edge],
                      vec3_cross(normal, bs_coedge_tangent(body, own)),
                      arc->dihedral_deg > 180 ? -turn_deg : turn_deg};
}

GArray *bs_patch_borders(const BsPatches *patches, int patch)
{
    GArray *borders = g_array_new(FALSE, FALSE, sizeof(BsBorder));
    BS_EACH (face, patches->items[patch].faces) {
        BS_EACH (index, patches->graph->face_arcs[face]) {
            const BsFaceArc *arc = &patches->graph->arcs[index];
            if (patches->of_face[bs_arc_other_face(arc, face)] == patch)
                continue;
            BsBorder border = border_at(patches, arc, arc->faces[1] == face);
            g_array_append_val(borders, border);
        }
    }
    return borders;
}

bool bs_border_is_smooth(const BsBorder *border)
{
    return fabs(border->turn_deg) <= BS_TOL_SMOOTH_DEG;
}

bool bs_border_runs_along(const BsBorder *border, const BsBody *body, Vec3 direction)
{
    const BsEdge *edge = border->edge;
    double chord = vec3_distance(body->vertices[edge->start], body->vertices[edge->end]);
    return chord > 0.999 * edge->length && bs_directions_parallel(edge->tangent, direction);
}
