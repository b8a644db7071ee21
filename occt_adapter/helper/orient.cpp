#include "kernel/base/indices.h"
#include "occt_adapter/helper/body.h"

#include <algorithm>

namespace bs
{
namespace
{

struct EdgeUses {
    int count = 0;
    int coedges[2] = {};
};

struct Shell {
    std::vector<int> faces;
    BsBox box = bs_box_empty();
    double volume = 0;  /* once its faces agree with the first */
    double balance = 0; /* the area that agrees with the first face, less the area that does not */
};

std::vector<EdgeUses> uses_of_edges(const Body &body)
{
    std::vector<EdgeUses> uses(body.edges.size());
    for (int i = 0; i < count(body.coedges); i++) {
        EdgeUses &edge = uses[body.coedges[i].edge];
        edge.coedges[edge.count++ % 2] = i;
    }
    return uses;
}

/* Spreads from `seed` over edges with two faces. A face's sense is 1 if it agrees with the seed, else -1. */
Shell gather_shell(Body &body, const std::vector<EdgeUses> &uses, int seed, std::vector<int> &senses)
{
    Shell shell;
    shell.faces = {seed};
    senses[seed] = 1;
    for (size_t next = 0; next < shell.faces.size(); next++) {
        int face = shell.faces[next];
        shell.box = bs_box_union(shell.box, body.faces[face].box);
        shell.volume += senses[face] * body.face_sources[face].integrals.volume;
        shell.balance += senses[face] * body.faces[face].area;
        for (const BsCoedge &coedge : body.coedges_of(body.faces[face])) {
            const EdgeUses &edge = uses[coedge.edge];
            const BsCoedge &other = body.coedges[edge.coedges[body.coedges[edge.coedges[0]].face == face]];
            if (edge.count != 2 || senses[other.face] != 0)
                continue;
            senses[other.face] = other.reversed != coedge.reversed ? senses[face] : -senses[face];
            shell.faces.push_back(other.face);
        }
    }
    return shell;
}

bool encloses(BsBox outer, BsBox inner)
{
    return bs_boxes_overlap(outer, {inner.min, inner.min}, 0) &&
           bs_boxes_overlap(outer, {inner.max, inner.max}, 0);
}

/* A void faces inwards. It lies in the main shell, and the file lists it apart or turns it the other way. */
bool is_void(const Body &body, const Shell &shell, const Shell &main)
{
    bool apart = body.face_sources[shell.faces[0]].shell != body.face_sources[main.faces[0]].shell;
    bool opposed = (shell.volume * shell.balance < 0) != (main.volume * main.balance < 0);
    return (apart || opposed) && encloses(main.box, shell.box);
}

bool is_closed(Body &body, const std::vector<EdgeUses> &uses, const Shell &shell)
{
    for (int face : shell.faces)
        for (const BsCoedge &coedge : body.coedges_of(body.faces[face]))
            if (uses[coedge.edge].count != 2)
                return false;
    return true;
}

void flip(Body &body, int index)
{
    BsFace &face = body.faces[index];
    FaceSource &source = body.face_sources[index];
    source.flipped = !source.flipped;
    source.integrals.volume = -source.integrals.volume;
    source.integrals.volume_moment = vec3_neg(source.integrals.volume_moment);
    face.normal = vec3_neg(face.normal);
    if (face.surface.kind == BS_SURFACE_PLANE)
        face.surface.axis = vec3_neg(face.surface.axis);
    else if (face.surface.kind != BS_SURFACE_FREEFORM)
        face.surface.concave = !face.surface.concave;
    for (const BsLoop &loop : body.loops_of(face))
        std::reverse(body.coedges_of(loop).begin(), body.coedges_of(loop).end());
    for (BsCoedge &coedge : body.coedges_of(face)) {
        coedge.reversed = !coedge.reversed;
        coedge.normal = vec3_neg(coedge.normal);
    }
}

} // namespace

std::vector<int> connected_sets(const Body &body)
{
    g_autofree int *sets = bs_sets_new(count(body.faces));
    std::vector<EdgeUses> uses = uses_of_edges(body);
    for (const BsCoedge &coedge : body.coedges)
        bs_sets_join(sets, coedge.face, body.coedges[uses[coedge.edge].coedges[0]].face);
    std::vector<int> lowest(body.faces.size());
    for (int face = 0; face < count(lowest); face++)
        lowest[face] = bs_sets_find(sets, face);
    return lowest;
}

int orient_body(Body &body)
{
    std::vector<EdgeUses> uses = uses_of_edges(body);
    std::vector<int> senses(body.faces.size());
    std::vector<Shell> shells;
    for (int face = 0; face < count(senses); face++)
        if (senses[face] == 0)
            shells.push_back(gather_shell(body, uses, face, senses));
    auto main = std::max_element(shells.begin(), shells.end(), [](const Shell &a, const Shell &b) {
        return fabs(a.volume) < fabs(b.volume);
    });

    int faults = 0;
    for (const Shell &shell : shells) {
        /* An open shell has no volume to go by, so most of its area is taken to be right. */
        bool closed = is_closed(body, uses, shell), hollow = closed && is_void(body, shell, *main);
        double outward = !closed ? shell.balance : hollow ? -shell.volume : shell.volume;
        for (int face : shell.faces) {
            if (senses[face] == (outward < 0 ? -1 : 1))
                continue;
            flip(body, face);
            /* The transfer itself turns voids, and tori that are stated with a negative radius. */
            bool with_shell = outward * shell.balance < 0;
            faults += with_shell ? !hollow : body.faces[face].surface.kind != BS_SURFACE_OTHER;
        }
    }
    return faults;
}

} // namespace bs
