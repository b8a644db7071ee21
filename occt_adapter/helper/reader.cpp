#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/model.h"

#include <STEPControl_Reader.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>
#include <XSControl_WorkSession.hxx>

#include <glib/gi18n-lib.h>
#include <sstream>

namespace bs
{
namespace
{

/* The stock reader runs ShapeFix on everything, which is most of its time. */
class NoHealing : public XSAlgo_AlgoContainer
{
    TopoDS_Shape ProcessShape(const TopoDS_Shape &shape, Standard_Real, Standard_Real, Standard_CString,
                              Standard_CString, Handle(Standard_Transient) &, const Message_ProgressRange &,
                              Standard_Boolean) const override
    {
        return shape;
    }
};

} // namespace

std::vector<Piece> read_pieces(std::string_view text, BsSnapshot *snapshot)
{
    gint64 clock = g_get_monotonic_time();
    auto &reader = *new STEPControl_Reader;
    XSAlgo::SetAlgoContainer(new NoHealing);
    std::istringstream stream{std::string(text)};
    if (reader.ReadStream("part", stream) != IFSelect_RetDone)
        throw Failure{BS_ERROR_INVALID_STEP_FORMAT, _("The file is damaged: its STEP data cannot be read.")};
    bs_timings_lap(&snapshot->timings, BS_STAGE_READ, &clock);
    send_progress(BS_STAGE_TRANSFER, 0.35);
    reader.TransferRoots();
    std::vector<TopoDS_Shape> roots;
    for (int i = 1; i <= reader.NbShapes(); i++)
        roots.push_back(reader.Shape(i));
    std::string name;
    std::vector<Piece> pieces = collect_pieces(roots, *reader.WS(), name);
    snapshot->part_name = g_utf8_make_valid(name.c_str(), -1);
    snapshot->schema = g_strdup("AP214");
    TColStd_SequenceOfAsciiString lengths, angles, solid_angles;
    reader.FileUnits(lengths, angles, solid_angles);
    snapshot->source_unit =
        g_ascii_strdown(lengths.IsEmpty() ? "millimetre" : lengths.First().ToCString(), -1);
    bs_timings_lap(&snapshot->timings, BS_STAGE_TRANSFER, &clock);
    return pieces;
}

} // namespace bs
