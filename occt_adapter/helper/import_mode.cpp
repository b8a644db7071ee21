#include "kernel/brep/snapshot_io.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/model.h"
#include "occt_adapter/helper/placements.h"

#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>
#include <glib/gi18n-lib.h>

namespace bs
{
namespace
{

/* Loose faces with more than this share of their edges free are surfaces, not a solid with a gap in it. */
constexpr double max_free_share = 0.25;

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

bool is_solid(const Piece &piece)
{
    return piece.shape.ShapeType() == TopAbs_SOLID;
}

bool is_one_face(const Piece &piece)
{
    TopExp_Explorer face(piece.shape, TopAbs_FACE);
    if (face.More())
        face.Next();
    return !face.More();
}

bool is_mere_surface(const Body &body, const Piece &piece)
{
    if (is_solid(piece) || body.defects.free_edges == 0)
        return false;
    double length = 0;
    for (const BsEdge &edge : body.edges)
        length += edge.length;
    return piece.beside_solid || body.defects.free_length > max_free_share * length;
}

BsBody export_piece(const Body &body, const Piece &piece, const std::string &name)
{
    BsBody out = {};
    export_body(body, &out);
    out.name = g_strdup(name.c_str());
    out.material = piece.material.name.empty() ? nullptr : g_strdup(piece.material.name.c_str());
    out.density = piece.material.density;
    out.instances = copy_out(instances_of(piece));
    out.n_instances = count(piece.placements);
    return out;
}

struct Import {
    BsSnapshot *snapshot = bs_snapshot_new();
    std::vector<Body> bodies;
    std::vector<BsBody> exported;
    int surface_parts = 0, unusable = 0;

    /* Returns whether the piece was more than open surfaces. */
    bool add(const Piece &piece)
    {
        std::vector<Body> made = make_bodies(place(piece.shape, piece.placements[0]), &snapshot->timings);
        made.erase(std::remove_if(made.begin(), made.end(),
                                  [&](const Body &body) { return is_mere_surface(body, piece); }),
                   made.end());

        for (int i = 0; i < count(made); i++) {
            bool numbered = !piece.name.empty() && count(made) > 1;
            BsBody out = export_piece(
                made[i], piece, numbered ? piece.name + " (" + std::to_string(i + 1) + ")" : piece.name);
            if (!bs_body_is_well_formed(&out)) {
                bs_body_clear(&out);
                unusable++;
                continue;
            }
            exported.push_back(out);
            bodies.push_back(std::move(made[i]));
        }
        return !made.empty();
    }

    /* Some exporters write each face, or each skin, as a product of its own. In a file without a solid,
     * what does not close alone is therefore sewn together. */
    void add_all(const Assembly &assembly)
    {
        const std::vector<Piece> &pieces = assembly.pieces;
        bool pooling = count(pieces) > 1 && std::none_of(pieces.begin(), pieces.end(), is_solid);
        TopoDS_Compound pool;
        BRep_Builder().MakeCompound(pool);
        for (int i = 0; i < count(pieces); i++) {
            send_progress(BS_STAGE_SNAPSHOT, 0.55 + 0.1 * i / count(pieces));
            if (!(pooling && is_one_face(pieces[i])) && add(pieces[i]))
                continue;
            surface_parts += !pooling && !pieces[i].beside_solid;
            for (int at = 0; pooling && at < count(pieces[i].placements); at++)
                BRep_Builder().Add(pool, place(pieces[i].shape, pieces[i].placements[at]));
        }
        if (pool.NbChildren() > 0)
            surface_parts += !add({pool, {gp_Trsf()}, assembly.name, pieces[0].material, false});
    }

    void warn_of_omissions() const
    {
        if (unusable > 0)
            bs_warnings_add(&snapshot->warnings, BS_WARNING_INCOMPLETE_FILE,
                            ngettext("%d body is too damaged to read, and was left out.",
                                     "%d bodies are too damaged to read, and were left out.", unusable),
                            unusable);
        if (surface_parts > 0)
            bs_warnings_add(&snapshot->warnings, BS_WARNING_HEALING_FAILED,
                            ngettext("%d part holds only surfaces without thickness, and was left out.",
                                     "%d parts hold only surfaces without thickness, and were left out.",
                                     surface_parts),
                            surface_parts);
    }

    Failure why_empty(const Assembly &assembly) const
    {
        if (unusable > 0 || bs_warnings_have(&snapshot->warnings, BS_WARNING_INCOMPLETE_FILE))
            return {BS_ERROR_NO_SOLID_FOUND, _("The file's geometry is too damaged to make a solid.")};
        if (surface_parts > 0)
            return {BS_ERROR_NO_SOLID_FOUND,
                    _("The file holds only surfaces without thickness. Export the part as a solid.")};
        if (assembly.has_curves)
            return {BS_ERROR_NO_SOLID_FOUND,
                    _("The file holds only curves or points. Export the part as a solid.")};
        return {BS_ERROR_EMPTY_SHAPE,
                _("The file holds no geometry. It may be an assembly whose parts are in "
                  "other files, or hold only a triangle mesh.")};
    }
};

void send_meshes(std::vector<Body> &bodies)
{
    send_progress(BS_STAGE_MESH, 0.65);
    gint64 start = g_get_monotonic_time();
    std::vector<BsMesh> meshes = mesh_bodies(bodies);
    BsMeshSet set = {meshes.data(), count(meshes),
                     static_cast<double>(g_get_monotonic_time() - start) / 1000};
    send_result(bs_mesh_set_to_bytes(&set));
}

} // namespace

void run_import(std::string_view input, char **arguments)
{
    Import import;
    BsSnapshot *snapshot = import.snapshot;
    Assembly assembly = read_assembly(input, snapshot);
    import.add_all(assembly);
    if (import.bodies.empty())
        throw import.why_empty(assembly);
    import.warn_of_omissions();
    snapshot->part_name = g_strdup(assembly.name.c_str());
    snapshot->schema = g_strdup(""); /* the caller has read the header */
    snapshot->bodies = copy_out(import.exported);
    snapshot->n_bodies = count(import.exported);
    send_result(bs_snapshot_to_bytes(snapshot));
    if (g_strcmp0(arguments[0], "meshes") == 0)
        send_meshes(import.bodies);
}

} // namespace bs
