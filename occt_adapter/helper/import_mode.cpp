#include "kernel/brep/snapshot_io.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/model.h"

#include <glib/gi18n-lib.h>

namespace bs
{
namespace
{

std::vector<BsTransform> instances_of(const Piece &piece)
{
    std::vector<BsTransform> instances = {bs_transform_identity()};
    gp_Trsf back = piece.placements[0].Inverted();
    for (int i = 1; i < count(piece.placements); i++) {
        gp_Trsf move = piece.placements[i] * back;
        gp_Mat turn = move.VectorialPart();
        instances.push_back({to_vec3(turn.Column(1)), to_vec3(turn.Column(2)), to_vec3(turn.Column(3)),
                             to_vec3(move.TranslationPart())});
    }
    return instances;
}

} // namespace

void run_import(std::string_view input, char **arguments)
{
    BsSnapshot *snapshot = bs_snapshot_new();
    std::vector<Body> bodies;
    std::vector<BsBody> exported;
    for (const Piece &piece : read_pieces(input, snapshot))
        for (Body &body : make_bodies(piece.shape.Moved(piece.placements[0]), &snapshot->timings)) {
            if (body.faces.empty())
                continue;
            BsBody out = {};
            export_body(body, &out);
            out.name = g_strdup(piece.name.c_str());
            out.instances = copy_out(instances_of(piece));
            out.n_instances = count(piece.placements);
            exported.push_back(out);
            bodies.push_back(std::move(body));
        }
    if (bodies.empty())
        throw Failure{BS_ERROR_EMPTY_SHAPE, _("The file holds no geometry.")};
    snapshot->bodies = copy_out(exported);
    snapshot->n_bodies = count(exported);
    send_result(bs_snapshot_to_bytes(snapshot));
    if (!arguments[0])
        return;
    send_progress(BS_STAGE_MESH, 0.7);
    std::vector<BsMesh> meshes(bodies.size());
    for (int i = 0; i < count(bodies); i++)
        mesh_body(bodies[i], &meshes[i]);
    BsMeshSet set = {meshes.data(), count(meshes), 0};
    send_result(bs_mesh_set_to_bytes(&set));
}

} // namespace bs
