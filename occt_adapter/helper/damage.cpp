#include "occt_adapter/helper/damage.h"

#include <Interface_Check.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <Interface_InterfaceModel.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TopoDS_Shape.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>

#include <glib/gi18n-lib.h>
#include <set>
#include <vector>

namespace bs
{
namespace
{

using Entities = std::set<const Standard_Transient *>;

bool is_geometry(const Standard_Transient &entity)
{
    return entity.IsKind("StepShape_TopologicalRepresentationItem") || entity.IsKind("StepShape_FaceBound") ||
           entity.IsKind("StepShape_SolidModel") || entity.IsKind("StepGeom_Surface") ||
           entity.IsKind("StepGeom_Curve") || entity.IsKind("StepGeom_Point") ||
           entity.IsKind("StepGeom_Placement") || entity.IsKind("StepGeom_Direction");
}

/* The first parameter is the name, which many exporters leave unset. */
bool has_wrong_parameter(const Interface_Check &check)
{
    for (int i = 1; i <= check.NbFails(); i++)
        if (!strstr(check.CFail(i), "n0.1 "))
            return true;
    return false;
}

/* The damaged geometry, and whatever is built on it as far up as the faces. */
Entities find_tainted(const Interface_Graph &graph)
{
    const Interface_InterfaceModel &model = *graph.Model();
    std::vector<Handle(Standard_Transient)> pending;
    for (int i = 1; i <= model.NbEntities(); i++)
        if (model.IsErrorEntity(i) && has_wrong_parameter(*model.Check(i, true)) &&
            is_geometry(*model.Value(i)))
            pending.push_back(model.Value(i));
    Entities tainted;
    while (!pending.empty()) {
        Handle(Standard_Transient) entity = pending.back();
        pending.pop_back();
        if (!tainted.insert(entity.get()).second || entity->IsKind(STANDARD_TYPE(StepShape_Face)))
            continue;
        for (Interface_EntityIterator user = graph.Sharings(entity); user.More(); user.Next())
            pending.push_back(user.Value());
    }
    return tainted;
}

/* Returns how many faces went. A shell cannot be empty, so one with no sound face is left alone. */
int drop_faces(StepShape_ConnectedFaceSet &shell, const Entities &tainted)
{
    std::vector<Handle(StepShape_Face)> sound;
    int stated = shell.CfsFaces() ? shell.NbCfsFaces() : 0;
    for (int i = 1; i <= stated; i++)
        if (shell.CfsFacesValue(i) && !tainted.count(shell.CfsFacesValue(i).get()))
            sound.push_back(shell.CfsFacesValue(i));
    int kept = static_cast<int>(sound.size());
    if (kept == 0 || kept == stated)
        return 0;
    Handle(StepShape_HArray1OfFace) faces = new StepShape_HArray1OfFace(1, kept);
    for (int i = 0; i < kept; i++)
        faces->SetValue(i + 1, sound[i]);
    shell.SetCfsFaces(faces);
    return stated - kept;
}

} // namespace

Damage::Damage(const Interface_Graph &graph)
{
    const Interface_InterfaceModel &model = *graph.Model();
    Entities tainted = find_tainted(graph);
    found = !tainted.empty() || model.GlobalCheck()->HasFailed();
    for (int i = 1; found && i <= model.NbEntities(); i++)
        if (auto *shell = dynamic_cast<StepShape_ConnectedFaceSet *>(model.Value(i).get()))
            if (!shell->IsKind("StepShape_OrientedClosedShell") &&
                !shell->IsKind("StepShape_OrientedOpenShell"))
                lost_faces += drop_faces(*shell, tainted);
}

void Damage::count_untransferred(const Transfer_TransientProcess &transfer)
{
    for (int i = 1; i <= transfer.NbMapped(); i++) {
        auto *stated = dynamic_cast<const StepShape_ConnectedFaceSet *>(transfer.Mapped(i).get());
        TopoDS_Shape built = stated ? TransferBRep::ShapeResult(transfer.MapItem(i)) : TopoDS_Shape();
        if (!built.IsNull())
            lost_faces += MAX(stated->NbCfsFaces() - built.NbChildren(), 0);
        else if (dynamic_cast<const StepShape_ManifoldSolidBrep *>(transfer.Mapped(i).get()))
            found |= TransferBRep::ShapeResult(transfer.MapItem(i)).IsNull();
    }
}

void Damage::warn(BsWarnings *warnings) const
{
    if (lost_faces > 0)
        bs_warnings_add(warnings, BS_WARNING_INCOMPLETE_FILE,
                        ngettext("The file is damaged: %d face could not be read. Export it again.",
                                 "The file is damaged: %d faces could not be read. Export it again.",
                                 lost_faces),
                        lost_faces);
    else if (found)
        bs_warnings_add(warnings, BS_WARNING_INCOMPLETE_FILE, "%s",
                        _("The file refers to data that is missing or unreadable, so the part may be "
                          "incomplete. Export it again."));
}

} // namespace bs
