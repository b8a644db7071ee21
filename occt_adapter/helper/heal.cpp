#include "occt_adapter/helper/body.h"

#include <BRepBuilderAPI_Sewing.hxx>
#include <ShapeFix_Shape.hxx>
#include <ShapeFix_Solid.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

namespace bs
{
std::vector<Body> make_bodies(const TopoDS_Shape &raw, BsTimings *timings)
{
    gint64 clock = g_get_monotonic_time();
    ShapeFix_Shape fix(raw);
    fix.SetMaxTolerance(1);
    fix.Perform();
    TopoDS_Shape shape = fix.Shape();
    if (raw.ShapeType() != TopAbs_SOLID) {
        BRepBuilderAPI_Sewing sewing(0.05);
        sewing.Add(shape);
        sewing.Perform();
        shape = sewing.SewedShape();
        if (shape.ShapeType() == TopAbs_SHELL)
            shape = ShapeFix_Solid().SolidFromShell(TopoDS::Shell(shape));
    }
    bs_timings_lap(timings, BS_STAGE_HEAL, &clock);
    std::vector<Body> bodies = {describe_body(shape)};
    bs_timings_lap(timings, BS_STAGE_SNAPSHOT, &clock);
    return bodies;
}
} // namespace bs
