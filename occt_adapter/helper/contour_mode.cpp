/* Extrudes a profile into a solid, and answers with its STEP text. */
#include "occt_adapter/contour_protocol.h"
#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/convert.h"

#include <APIHeaderSection_MakeHeader.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRep_Builder.hxx>
#include <STEPConstruct.hxx>
#include <STEPControl_Writer.hxx>
#include <StepBasic_Product.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <StepShape_AdvancedFace.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopoDS_Edge.hxx>
#include <XSControl_TransferWriter.hxx>
#include <XSControl_WorkSession.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>

#include <glib/gi18n-lib.h>
#include <sstream>

namespace bs
{
namespace
{

using Pieces = std::vector<BsContourPiece>;

void require(bool holds)
{
    if (!holds)
        throw Failure{BS_ERROR_INVALID_INPUT, _("This profile does not make a valid solid.")};
}

Handle(TCollection_HAsciiString) text(const char *characters)
{
    return new TCollection_HAsciiString(characters);
}

std::vector<TopoDS_Edge> make_edges(const Pieces &pieces, const gp_Dir &normal)
{
    std::vector<TopoDS_Vertex> vertices;
    for (const BsContourPiece &piece : pieces)
        vertices.push_back(BRepBuilderAPI_MakeVertex(to_point(piece.start)));

    std::vector<TopoDS_Edge> edges;
    for (int i = 0; i < count(pieces); i++) {
        const TopoDS_Vertex &start = vertices[i], &end = vertices[(i + 1) % count(pieces)];
        if (pieces[i].turn == 0) {
            edges.push_back(BRepBuilderAPI_MakeEdge(start, end));
            continue;
        }
        gp_Pnt centre = to_point(pieces[i].centre);
        gp_Vec radial(centre, to_point(pieces[i].start));
        gp_Ax2 axes(centre, pieces[i].turn > 0 ? normal : -normal, radial);
        edges.push_back(BRepBuilderAPI_MakeEdge(gp_Circ(axes, radial.Magnitude()), start, end));
    }
    return edges;
}

TopoDS_Face make_face(const std::vector<TopoDS_Edge> &edges, const gp_Pln &plane)
{
    BRep_Builder builder;
    TopoDS_Wire wire;
    builder.MakeWire(wire);
    for (const TopoDS_Edge &edge : edges)
        builder.Add(wire, edge);
    wire.Closed(true);
    return BRepBuilderAPI_MakeFace(plane, wire, true);
}

void name_face(STEPControl_Writer &writer, const TopoDS_Shape &face, const char *name)
{
    Handle(StepRepr_RepresentationItem) entity =
        STEPConstruct::FindEntity(writer.WS()->TransferWriter()->FinderProcess(), face);
    require(!entity.IsNull());
    entity->SetName(text(name));
}

/* Every face gets `face_name` here, until it is given its own. */
void name_model(const Handle(StepData_StepModel) & model, const char *name, const char *face_name)
{
    APIHeaderSection_MakeHeader header(model);
    header.SetName(text(name));
    header.SetDescriptionValue(1, text("contour flange"));
    header.SetAuthorValue(1, text(""));
    header.SetOrganizationValue(1, text(""));
    header.SetOriginatingSystem(text("Bendscope"));
    header.SetAuthorisation(text(""));
    for (int i = 1; i <= model->NbEntities(); i++) {
        if (auto product = Handle(StepBasic_Product)::DownCast(model->Value(i))) {
            product->SetId(text(name));
            product->SetName(text(name));
        } else if (auto face = Handle(StepShape_AdvancedFace)::DownCast(model->Value(i))) {
            face->SetName(text(face_name));
        }
    }
}

GBytes *step_text(STEPControl_Writer &writer)
{
    StepData_StepWriter printer(writer.Model());
    printer.SendModel(Handle(StepData_Protocol)::DownCast(writer.WS()->Protocol()));
    std::ostringstream stream;
    require(printer.Print(stream));
    std::string step = stream.str();
    return g_bytes_new(step.data(), step.size());
}

} // namespace

void run_contour(std::string_view input, char **arguments)
{
    BsContourHeader header;
    require(input.size() > sizeof header && (input.size() - sizeof header) % sizeof(BsContourPiece) == 0 &&
            arguments[0]);
    Pieces pieces((input.size() - sizeof header) / sizeof(BsContourPiece));
    memcpy(&header, input.data(), sizeof header);
    memcpy(pieces.data(), input.data() + sizeof header, input.size() - sizeof header);

    gp_Dir normal(to_point(header.normal).XYZ());
    std::vector<TopoDS_Edge> edges = make_edges(pieces, normal);
    BRepPrimAPI_MakePrism prism(make_face(edges, gp_Pln(to_point(pieces[0].start), normal)),
                                gp_Vec(normal) * header.distance);
    require(BRepCheck_Analyzer(prism.Shape()).IsValid());

    STEPControl_Writer writer;
    require(writer.Transfer(prism.Shape(), STEPControl_ManifoldSolidBrep) == IFSelect_RetDone);
    name_model(writer.Model(), arguments[0], header.cap_name);
    for (int i = 0; i < count(pieces); i++)
        name_face(writer, prism.Generated(edges[i]).First(), pieces[i].name);
    send_result(step_text(writer));
}

} // namespace bs
