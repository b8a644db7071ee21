#include "kernel/base/tolerances.h"
#include "occt_adapter/helper/body.h"

#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Face.hxx>
#include <ShapeFix_Wire.hxx>

namespace bs
{

TopoDS_Shape parametrise(const TopoDS_Face &face, const Handle(ShapeBuild_ReShape) & changes)
{
    ShapeFix_Face fix;
    fix.SetContext(changes ? changes : new ShapeBuild_ReShape);
    fix.Init(face);
    fix.SetPrecision(BS_TOL_POINT / 2);
    fix.SetMaxTolerance(1);

    /* The searches for faults are most of ShapeFix's time, and the body's own checks stand in for them. */
    fix.FixOrientationMode() = 0;
    fix.FixSmallAreaWireMode() = 0;
    fix.FixIntersectingWiresMode() = 0;
    fix.FixLoopWiresMode() = 0;
    fix.FixSplitFaceMode() = 0;
    ShapeFix_Wire &wires = *fix.FixWireTool();
    wires.FixSmallMode() = 0;
    wires.FixSelfIntersectionMode() = 0;
    wires.FixNotchedEdgesMode() = 0;
    wires.FixSameParameterMode() = 0;
    wires.FixVertexToleranceMode() = 0;

    fix.Perform();
    return fix.Result().IsNull() ? TopoDS_Shape(face) : fix.Result();
}

} // namespace bs
