#include "occt_adapter/helper/placements.h"

#include <BRepBuilderAPI_Transform.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <StepGeom_CartesianTransformationOperator3d.hxx>
#include <StepGeom_Direction.hxx>
#include <StepRepr_MappedItem.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepRepr_RepresentationRelationshipWithTransformation.hxx>
#include <StepShape_ContextDependentShapeRepresentation.hxx>
#include <TopLoc_Datum3D.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <gp_Ax2.hxx>

namespace bs
{
namespace
{

using Operator = Handle(StepGeom_CartesianTransformationOperator3d);

/* The operator that places a mapped item, a related representation or a component; null if there is none. */
Operator operator_of(const Handle(Standard_Transient) & entity, const Interface_Graph &graph)
{
    if (auto item = Handle(StepRepr_MappedItem)::DownCast(entity))
        return Operator::DownCast(item->MappingTarget());
    if (auto relation = Handle(StepRepr_RepresentationRelationshipWithTransformation)::DownCast(entity))
        return Operator::DownCast(relation->TransformationOperator().Value());
    if (!entity || !entity->IsKind(STANDARD_TYPE(StepRepr_NextAssemblyUsageOccurrence)))
        return {};
    for (Interface_EntityIterator shape = graph.Sharings(entity); shape.More(); shape.Next())
        for (Interface_EntityIterator user = graph.Sharings(shape.Value()); user.More(); user.Next())
            if (auto use = Handle(StepShape_ContextDependentShapeRepresentation)::DownCast(user.Value()))
                if (use->RepresentationRelation())
                    return operator_of(use->RepresentationRelation(), graph);
    return {};
}

gp_XYZ axis_or(const Handle(StepGeom_Direction) & axis, const gp_XYZ &fallback)
{
    if (!axis || !axis->DirectionRatios() || axis->NbDirectionRatios() != 3)
        return fallback;
    return {axis->DirectionRatiosValue(1), axis->DirectionRatiosValue(2), axis->DirectionRatiosValue(3)};
}

/* The motion keeps the first and third axes, so a mirror shows in the second. */
gp_Trsf mirror_and_scale(const StepGeom_CartesianTransformationOperator3d &op)
{
    gp_XYZ right_handed = axis_or(op.Axis3(), {0, 0, 1}).Crossed(axis_or(op.Axis1(), {1, 0, 0}));
    gp_Trsf mirror, scale;
    if (axis_or(op.Axis2(), right_handed).Dot(right_handed) < 0)
        mirror.SetMirror(gp_Ax2(gp::Origin(), gp::DY()));
    if (op.HasScale() && op.Scale() > 0)
        scale.SetScale(gp::Origin(), op.Scale());
    return mirror * scale;
}

} // namespace

TopoDS_Shape place(const TopoDS_Shape &shape, const gp_Trsf &placement)
{
    if (placement.Form() == gp_Identity)
        return shape;
    if (placement.ScaleFactor() == 1)
        return shape.Moved(placement);
    return BRepBuilderAPI_Transform(shape, placement, true).Shape();
}

Placements::Placements(const Handle(Transfer_TransientProcess) & transfer)
{
    for (int i = 1; i <= transfer->NbMapped(); i++) {
        Operator op = operator_of(transfer->Mapped(i), transfer->Graph());
        if (!op)
            continue;
        TopLoc_Location outermost = TransferBRep::ShapeResult(transfer->MapItem(i)).Location();
        while (!outermost.IsIdentity() && !outermost.NextLocation().IsIdentity())
            outermost = TopLoc_Location(outermost.NextLocation());
        if (!outermost.IsIdentity())
            dropped[outermost.FirstDatum().get()] = mirror_and_scale(*op);
    }
}

gp_Trsf Placements::of(const TopLoc_Location &location) const
{
    if (location.IsIdentity())
        return {};
    gp_Trsf step = location.FirstDatum()->Transformation();
    if (auto more = dropped.find(location.FirstDatum().get()); more != dropped.end())
        step *= more->second;
    return of(location.NextLocation()) * step.Powered(location.FirstPower());
}

} // namespace bs
