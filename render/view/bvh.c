#include "render/view/bvh.h"

#define LEAF_SIZE 6
#define MAX_DEPTH 64

/* The two children of a node lie side by side, after it. */
typedef struct {
    BsBox box;
    int first, count; /* triangles in `order`; with a count of 0, `first` is the first child */
} Node;

struct BsBvh {
    const BsFoldMesh *mesh;
    const Vec3 *positions;
    int *order;
    GArray *nodes;
};

static double component(Vec3 v, int axis)
{
    return axis == 0 ? v.x : axis == 1 ? v.y : v.z;
}

/* Sorts the triangles to either side of the middle of their longest extent, and counts the first side. */
static int partition(int *order, int count, const Vec3 *centres)
{
    BsBox box = bs_box_empty();
    for (int i = 0; i < count; i++)
        box = bs_box_add(box, centres[order[i]]);
    Vec3 size = bs_box_size(box);
    int axis = size.x >= size.y && size.x >= size.z ? 0 : size.y >= size.z ? 1 : 2;
    double middle = component(bs_box_centre(box), axis);

    int below = 0;
    for (int i = 0; i < count; i++) {
        if (component(centres[order[i]], axis) < middle) {
            int triangle = order[i];
            order[i] = order[below];
            order[below++] = triangle;
        }
    }
    return below == 0 || below == count ? count / 2 : below;
}

static void split_node(BsBvh *bvh, int index, const Vec3 *centres, int depth)
{
    Node *node = &g_array_index(bvh->nodes, Node, index);
    if (node->count <= LEAF_SIZE || depth == MAX_DEPTH - 1)
        return;
    int below = partition(bvh->order + node->first, node->count, centres);
    Node children[2] = {{.first = node->first, .count = below},
                        {.first = node->first + below, .count = node->count - below}};
    int child = node->first = bvh->nodes->len;
    node->count = 0;
    g_array_append_vals(bvh->nodes, children, 2);
    split_node(bvh, child, centres, depth + 1);
    split_node(bvh, child + 1, centres, depth + 1);
}

static BsBox triangle_box(const BsBvh *bvh, int triangle)
{
    const guint32 *corners = bvh->mesh->triangles[triangle].corners;
    BsBox box = {bvh->positions[corners[0]], bvh->positions[corners[0]]};
    return bs_box_add(bs_box_add(box, bvh->positions[corners[1]]), bvh->positions[corners[2]]);
}

BsBvh *bs_bvh_new(const BsFoldMesh *mesh, const Vec3 *positions)
{
    BsBvh *bvh = g_new(BsBvh, 1);
    *bvh = (BsBvh){mesh, positions, g_new(int, mesh->n_triangles), g_array_new(FALSE, FALSE, sizeof(Node))};
    if (mesh->n_triangles == 0)
        return bvh;

    g_autofree Vec3 *centres = g_new(Vec3, mesh->n_triangles);
    for (int t = 0; t < mesh->n_triangles; t++) {
        bvh->order[t] = t;
        centres[t] = bs_box_centre(triangle_box(bvh, t));
    }
    Node root = {.count = mesh->n_triangles};
    g_array_append_val(bvh->nodes, root);
    split_node(bvh, 0, centres, 0);
    bs_bvh_refit(bvh);
    return bvh;
}

void bs_bvh_free(BsBvh *bvh)
{
    g_array_unref(bvh->nodes);
    g_free(bvh->order);
    g_free(bvh);
}

void bs_bvh_refit(BsBvh *bvh)
{
    Node *nodes = (Node *)bvh->nodes->data;
    for (int i = (int)bvh->nodes->len - 1; i >= 0; i--) {
        Node *node = &nodes[i];
        node->box =
            node->count ? bs_box_empty() : bs_box_union(nodes[node->first].box, nodes[node->first + 1].box);
        for (int t = node->first; t < node->first + node->count; t++)
            node->box = bs_box_union(node->box, triangle_box(bvh, bvh->order[t]));
    }
}

static inline bool narrow(double origin, double direction, double low, double high, double *from, double *to)
{
    if (direction == 0)
        return origin >= low && origin <= high;
    double a = (low - origin) / direction, b = (high - origin) / direction;
    *from = MAX(*from, MIN(a, b));
    *to = MIN(*to, MAX(a, b));
    return *from <= *to + 1e-9;
}

bool bs_ray_meets_box(const BsRay *ray, const BsBox *box)
{
    double from = ray->from, to = ray->to;
    return narrow(ray->origin.x, ray->direction.x, box->min.x, box->max.x, &from, &to) &&
           narrow(ray->origin.y, ray->direction.y, box->min.y, box->max.y, &from, &to) &&
           narrow(ray->origin.z, ray->direction.z, box->min.z, box->max.z, &from, &to);
}

bool bs_ray_meet_triangle(BsRay *ray, Vec3 a, Vec3 b, Vec3 c)
{
    const double slack = 1e-9; /* so that no ray slips between two neighbours */
    Vec3 ab = vec3_sub(b, a), ac = vec3_sub(c, a), across = vec3_cross(ray->direction, ac);
    double determinant = vec3_dot(ab, across);
    if (fabs(determinant) < 1e-12)
        return false;
    Vec3 offset = vec3_sub(ray->origin, a), normal = vec3_cross(offset, ab);
    double u = vec3_dot(offset, across) / determinant, v = vec3_dot(ray->direction, normal) / determinant;
    double distance = vec3_dot(ac, normal) / determinant;
    if (u < -slack || v < -slack || u + v > 1 + slack || distance < ray->from || distance > ray->to)
        return false;
    ray->to = distance;
    return true;
}

int bs_bvh_cast(const BsBvh *bvh, BsRay *ray)
{
    int stack[MAX_DEPTH + 1] = {0}, waiting = bvh->nodes->len > 0, found = BS_NONE;
    while (waiting > 0) {
        const Node *node = &g_array_index(bvh->nodes, Node, stack[--waiting]);
        if (!bs_ray_meets_box(ray, &node->box))
            continue;
        if (node->count == 0) {
            stack[waiting++] = node->first;
            stack[waiting++] = node->first + 1;
        }
        for (int i = node->first; i < node->first + node->count; i++) {
            const guint32 *corners = bvh->mesh->triangles[bvh->order[i]].corners;
            if (bs_ray_meet_triangle(ray, bvh->positions[corners[0]], bvh->positions[corners[1]],
                                     bvh->positions[corners[2]]))
                found = bvh->order[i];
        }
    }
    return found;
}
