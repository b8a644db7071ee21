/* Heals only what the checks of describe_body found, and keeps a step's result only if it is better. */
#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"
#include "occt_adapter/helper/channel.h"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRep_Builder.hxx>
#include <OSD.hxx>
#include <ShapeFix_Shape.hxx>
#include <Standard_ErrorHandler.hxx>
#include <TopoDS_Compound.hxx>

#include <algorithm>
#include <glib/gi18n-lib.h>
#include <map>
#include <optional>

namespace bs
{
namespace
{

struct Attempt {
    TopoDS_Shape shape;
    Body body;
};

struct Repairs {
    int fixed_faces = 0;
    double sewing_tolerance = 0;
};

/* Steps work on a copy, since they change a shape in place even when they fail. */
template <typename Step> std::optional<Attempt> attempt(const TopoDS_Shape &shape, Step step)
{
    try {
        OCC_CATCH_SIGNALS
        TopoDS_Shape result = step(BRepBuilderAPI_Copy(shape, false).Shape());
        if (!result.IsNull())
            return Attempt{result, describe_body(result)};
    } catch (const Standard_Failure &) {
        return {};
    }
    return {};
}

TopoDS_Shape fix(const TopoDS_Shape &shape)
{
    ShapeFix_Shape fixer(shape);
    fixer.SetPrecision(BS_TOL_POINT / 2);
    fixer.SetMaxTolerance(1);
    fixer.FixSolidTool()->FixShellOrientationMode() = 0;
    fixer.FixShellTool()->FixOrientationMode() = 0;
    fixer.Perform();
    return fixer.Shape();
}

TopoDS_Shape sew(const TopoDS_Shape &shape, double tolerance)
{
    BRepBuilderAPI_Sewing sewing(tolerance);
    sewing.Add(shape);
    sewing.Perform();
    return sewing.SewedShape();
}

/* Sewing may swallow faces as narrow as its tolerance. Slivers may go that way; the walls of thin sheet not.
 */
bool keeps_faces(const Body &before, const Body &after)
{
    auto real = [](const BsFace &face) { return face.area > 10 * BS_SLIVER_AREA; };
    return count(after.faces) >= std::count_if(before.faces.begin(), before.faces.end(), real);
}

Repairs heal(Attempt &best)
{
    Repairs repairs;
    OSD::SetSignal(false); /* a crash inside a step then fails only that step */
    if (std::optional<Attempt> fixed = attempt(best.shape, fix);
        fixed && fixed->body.defects.bad_faces <= best.body.defects.bad_faces &&
        keeps_faces(best.body, fixed->body)) {
        repairs.fixed_faces = best.body.defects.bad_faces - fixed->body.defects.bad_faces;
        if (fixed->body.defects.total() < best.body.defects.total())
            repairs.fixed_faces = MAX(repairs.fixed_faces, 1);
        best = std::move(*fixed);
    }
    const TopoDS_Shape unsewn = best.shape;
    for (double tolerance : BS_SEWING_STEPS) {
        if (best.body.defects.free_edges == 0)
            break;
        auto sewn = attempt(unsewn, [&](const TopoDS_Shape &shape) { return sew(shape, tolerance); });
        if (sewn && sewn->body.defects.total() < best.body.defects.total() &&
            keeps_faces(best.body, sewn->body)) {
            repairs.sewing_tolerance = tolerance;
            best = std::move(*sewn);
        }
    }
    OSD::SetSignal(OSD_SignalMode_Unset, false);
    return repairs;
}

/* Loose faces may make several bodies. */
std::vector<Body> split(Body body)
{
    std::vector<int> sets = connected_sets(body);
    std::map<int, TopoDS_Compound> groups;
    for (int face = 0; face < count(sets); face++) {
        if (sets[face] == face)
            BRep_Builder().MakeCompound(groups[face]);
        BRep_Builder().Add(groups[sets[face]], body.face_sources[face].shape);
    }
    std::vector<Body> bodies;
    if (groups.size() == 1)
        bodies.push_back(std::move(body));
    else
        for (const auto &[first, faces] : groups)
            bodies.push_back(describe_body(faces));
    return bodies;
}

G_GNUC_PRINTF(2, 3) void add_sentence(std::string &text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    text.append(text.empty() ? "" : " ").append(sentence);
}

void report_repairs(Body &body, const Repairs &repairs, bool was_loose, int flipped)
{
    std::string text;
    if (int n = repairs.fixed_faces)
        add_sentence(
            text, ngettext("The outline of %d face was mended.", "The outlines of %d faces were mended.", n),
            n);
    if (repairs.sewing_tolerance > 0)
        add_sentence(text, _("Faces were sewn together across gaps of up to %g mm."),
                     repairs.sewing_tolerance);
    if (was_loose && body.defects.free_edges == 0)
        add_sentence(text, "%s", _("The file holds surfaces, and a solid was built from them."));
    if (flipped == count(body.faces))
        add_sentence(text, "%s", _("The solid was inside out, and has been turned."));
    else if (flipped > 0)
        add_sentence(text,
                     ngettext("%d reversed face was turned.", "%d reversed faces were turned.", flipped),
                     flipped);
    if (!text.empty())
        body.warnings.emplace_back(BS_WARNING_HEALED, text);
}

void report_defects(Body &body)
{
    std::string text;
    if (int n = body.defects.free_edges)
        add_sentence(text,
                     ngettext("The body is not closed: %d edge has a face on one side only.",
                              "The body is not closed: %d edges have a face on one side only.", n),
                     n);
    if (int n = body.defects.bad_faces)
        add_sentence(text,
                     ngettext("The outline of %d face is faulty and could not be mended.",
                              "The outlines of %d faces are faulty and could not be mended.", n),
                     n);
    if (!text.empty())
        body.warnings.emplace_back(BS_WARNING_HEALING_FAILED, text);
}

} // namespace

std::vector<Body> make_bodies(const TopoDS_Shape &shape, BsTimings *timings)
{
    gint64 clock = g_get_monotonic_time();
    Attempt best = {shape, describe_body(shape)};
    bs_timings_lap(timings, BS_STAGE_SNAPSHOT, &clock);

    Repairs repairs;
    if (best.body.defects.total() > 0 || g_getenv("BENDSCOPE_HEAL_ALWAYS")) {
        send_stage(BS_STAGE_HEAL);
        repairs = heal(best);
    }
    bool loose = shape.ShapeType() != TopAbs_SOLID;
    std::vector<Body> bodies;
    if (loose)
        bodies = split(std::move(best.body));
    else
        bodies.push_back(std::move(best.body));
    for (Body &body : bodies) {
        report_repairs(body, repairs, loose, orient_body(body));
        report_defects(body);
    }
    bs_timings_lap(timings, BS_STAGE_HEAL, &clock);
    return bodies;
}

} // namespace bs
