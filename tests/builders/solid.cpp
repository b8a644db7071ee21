#include "tests/builders/solid_private.h"

#include <BRepAlgoAPI_BooleanOperation.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepOffsetAPI_ThruSections.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRep_Builder.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <GProp_GProps.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>

#include <vector>

namespace
{

gp_XYZ xyz(Vec3 v)
{
    return {v.x, v.y, v.z};
}

BsTransform frame_or_world(const BsTransform *frame)
{
    return frame ? *frame : bs_transform_identity();
}

gp_Pnt point_in(const BsTransform &frame, Vec2 point, double z)
{
    return xyz(bs_transform_point(&frame, vec3(point.x, point.y, z)));
}

TopoDS_Wire make_wire(const BsTransform &frame, const BsOutline &outline, double z)
{
    BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    wire.Closed(true);
    if (outline.count == 2 && outline.bulges[0] == 1 && outline.bulges[1] == 1) {
        gp_Ax2 axes(point_in(frame, vec2_lerp(outline.points[0], outline.points[1], 0.5), z), xyz(frame.z));
        double radius = vec2_distance(outline.points[0], outline.points[1]) / 2;
        builder.Add(wire, BRepBuilderAPI_MakeEdge(gp_Circ(axes, radius)));
        return wire;
    }

    std::vector<TopoDS_Vertex> vertices(outline.count);
    for (int i = 0; i < outline.count; i++)
        vertices[i] = BRepBuilderAPI_MakeVertex(point_in(frame, outline.points[i], z));
    for (int i = 0; i < outline.count; i++) {
        int next = (i + 1) % outline.count;
        Vec2 from = outline.points[i], to = outline.points[next];
        if (outline.bulges[i] == 0) {
            builder.Add(wire, BRepBuilderAPI_MakeEdge(vertices[i], vertices[next]));
            continue;
        }
        Vec2 middle =
            vec2_mul_add(vec2_lerp(from, to, 0.5), -outline.bulges[i] / 2, vec2_left(vec2_sub(to, from)));
        GC_MakeArcOfCircle arc(point_in(frame, from, z), point_in(frame, middle, z), point_in(frame, to, z));
        builder.Add(wire, BRepBuilderAPI_MakeEdge(arc.Value(), vertices[i], vertices[next]));
    }
    return wire;
}

TopoDS_Face make_face(const BsTransform &frame, const BsOutline &outline, double z)
{
    gp_Pln plane(point_in(frame, vec2(0, 0), z), xyz(frame.z));
    return BRepBuilderAPI_MakeFace(plane, make_wire(frame, outline, z), true);
}

TopoDS_Shape take(BsSolid *solid)
{
    TopoDS_Shape shape = solid->shape;
    delete solid;
    return shape;
}

TopTools_ListOfShape take_all(GPtrArray *solids)
{
    TopTools_ListOfShape shapes;
    for (guint i = 0; i < solids->len; i++)
        shapes.Append(take(static_cast<BsSolid *>(solids->pdata[i])));
    g_ptr_array_set_size(solids, 0);
    return shapes;
}

TopTools_ListOfShape list_of(const TopoDS_Shape &shape)
{
    TopTools_ListOfShape list;
    list.Append(shape);
    return list;
}

// Boolean operations wrap even a single solid in a compound.
BsSolid *unwrapped(const TopoDS_Shape &shape)
{
    TopExp_Explorer solids(shape, TopAbs_SOLID);
    g_assert_true(solids.More());
    TopoDS_Shape first = solids.Current();
    solids.Next();
    return new BsSolid{solids.More() ? shape : first};
}

BsSolid *combine(BOPAlgo_Operation kind, const TopoDS_Shape &shape, const TopTools_ListOfShape &tools,
                 BOPAlgo_GlueEnum glue = BOPAlgo_GlueOff)
{
    if (tools.IsEmpty())
        return new BsSolid{shape};
    BRepAlgoAPI_BooleanOperation operation;
    operation.SetOperation(kind);
    operation.SetArguments(list_of(shape));
    operation.SetTools(tools);
    operation.SetGlue(glue);
    operation.SetCheckInverted(false);
    operation.SetToFillHistory(false);
    operation.Build();
    g_assert_true(operation.IsDone());
    return unwrapped(operation.Shape());
}

} // namespace

gp_Trsf bs_to_trsf(const BsTransform *m)
{
    gp_Trsf trsf;
    trsf.SetValues(m->x.x, m->y.x, m->z.x, m->shift.x, m->x.y, m->y.y, m->z.y, m->shift.y, m->x.z, m->y.z,
                   m->z.z, m->shift.z);
    return trsf;
}

void bs_solid_free(BsSolid *solid)
{
    delete solid;
}

BsSolid *bs_solid_extrude(const BsTransform *frame, BsOutline outline, double z0, double z1)
{
    return bs_solid_extrude_pierced(frame, outline, nullptr, 0, z0, z1);
}

BsSolid *bs_solid_extrude_pierced(const BsTransform *frame, BsOutline outline, const BsOutline *openings,
                                  int n_openings, double z0, double z1)
{
    BsTransform axes = frame_or_world(frame);
    TopoDS_Face face = make_face(axes, outline, z0);
    face.Free(true);
    for (int i = 0; i < n_openings; i++)
        BRep_Builder().Add(face, make_wire(axes, openings[i], z0).Reversed());
    gp_Vec travel = xyz(vec3_scale(axes.z, z1 - z0));
    return new BsSolid{BRepPrimAPI_MakePrism(face, travel, true).Shape()};
}

BsSolid *bs_solid_revolve(const BsTransform *frame, BsOutline outline, Vec2 point, Vec2 direction,
                          double degrees)
{
    BsTransform axes = frame_or_world(frame);
    gp_Ax1 axis(point_in(axes, point, 0),
                xyz(bs_transform_direction(&axes, vec3(direction.x, direction.y, 0))));
    BRepPrimAPI_MakeRevol revolve(make_face(axes, outline, 0), axis, bs_radians(degrees), true);
    return new BsSolid{revolve.Shape()};
}

BsSolid *bs_solid_loft(const BsTransform *frame, BsOutline from, BsOutline to, double z)
{
    BsTransform axes = frame_or_world(frame);
    BRepOffsetAPI_ThruSections loft(true, true);
    loft.CheckCompatibility(false);
    loft.AddWire(make_wire(axes, from, 0));
    loft.AddWire(make_wire(axes, to, z));
    return new BsSolid{loft.Shape()};
}

BsSolid *bs_solid_add(BsSolid *solid, BsSolid *more)
{
    return combine(BOPAlgo_FUSE, take(solid), list_of(take(more)));
}

BsSolid *bs_solid_cut_all(BsSolid *solid, GPtrArray *tools)
{
    return combine(BOPAlgo_CUT, take(solid), take_all(tools));
}

BsSolid *bs_solid_cut(BsSolid *solid, BsSolid *tool)
{
    return combine(BOPAlgo_CUT, take(solid), list_of(take(tool)));
}

BsSolid *bs_solid_glue(GPtrArray *pieces)
{
    TopTools_ListOfShape rest = take_all(pieces);
    TopoDS_Shape first = rest.First();
    rest.RemoveFirst();
    return combine(BOPAlgo_FUSE, first, rest, BOPAlgo_GlueShift);
}

BsSolid *bs_solid_merge_faces(BsSolid *solid)
{
    ShapeUpgrade_UnifySameDomain unify(take(solid));
    unify.SetAngularTolerance(1e-9);
    unify.Build();
    return unwrapped(unify.Shape());
}

BsSolid *bs_solid_place(BsSolid *solid, const BsTransform *motion, double scale)
{
    gp_Trsf trsf;
    if (scale != 1)
        trsf.SetScale(gp_Pnt(0, 0, 0), scale);
    if (motion)
        trsf.PreMultiply(bs_to_trsf(motion));
    return new BsSolid{BRepBuilderAPI_Transform(take(solid), trsf, true).Shape()};
}

BsSolid *bs_solid_split_faces(BsSolid *solid, Vec3 point, Vec3 normal)
{
    TopoDS_Shape shape = take(solid);
    BRepAlgoAPI_Splitter splitter;
    splitter.SetArguments(list_of(TopExp_Explorer(shape, TopAbs_SHELL).Current()));
    splitter.SetTools(
        list_of(BRepBuilderAPI_MakeFace(gp_Pln(xyz(point), xyz(normal)), -1e4, 1e4, -1e4, 1e4)));
    splitter.Build();
    g_assert_true(splitter.IsDone());

    BRep_Builder builder;
    TopoDS_Solid split;
    builder.MakeSolid(split);
    builder.Add(split, TopExp_Explorer(splitter.Shape(), TopAbs_SHELL).Current());
    return new BsSolid{split};
}

BsSolid *bs_solid_as_splines(BsSolid *solid)
{
    return new BsSolid{BRepBuilderAPI_NurbsConvert(take(solid), true).Shape()};
}

BsSolid *bs_solid_as_loose_faces(BsSolid *solid)
{
    TopoDS_Shape shape = take(solid);
    BRep_Builder builder;
    TopoDS_Compound faces;
    builder.MakeCompound(faces);
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        builder.Add(faces, BRepBuilderAPI_Transform(face.Current(), gp_Trsf(), true).Shape());
    return new BsSolid{faces};
}

BsSolid *bs_solid_inside_out(BsSolid *solid)
{
    TopoDS_Shape shape = take(solid);
    BRep_Builder builder;
    TopoDS_Shell shell;
    builder.MakeShell(shell);
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
        builder.Add(shell, face.Current().Reversed());
    shell.Closed(true);
    TopoDS_Solid inverted;
    builder.MakeSolid(inverted);
    builder.Add(inverted, shell);
    return new BsSolid{inverted};
}

double bs_solid_volume(const BsSolid *solid)
{
    GProp_GProps properties;
    BRepGProp::VolumeProperties(solid->shape, properties);
    return properties.Mass();
}

bool bs_solid_is_valid(const BsSolid *solid)
{
    return solid->shape.ShapeType() == TopAbs_SOLID && BRepCheck_Analyzer(solid->shape).IsValid();
}
