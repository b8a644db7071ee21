#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/model.h"

#include <Interface_Check.hxx>
#include <OSD.hxx>
#include <STEPControl_Reader.hxx>
#include <StepData_StepModel.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSAlgo.hxx>
#include <XSAlgo_AlgoContainer.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <glib/gi18n-lib.h>
#include <istream>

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

/* Hands out the text in slices without copying it, and reports how far the parser has come. */
class TextBuffer : public std::streambuf
{
  public:
    explicit TextBuffer(std::string_view text) : text(text)
    {
    }

  private:
    static constexpr size_t slice = 1 << 20;
    std::string_view text;
    size_t done = 0;

    int_type underflow() override
    {
        if (done == text.size())
            return traits_type::eof();
        send_progress(BS_STAGE_READ,
                      0.02 + 0.25 * static_cast<double>(done) / static_cast<double>(text.size()));
        char *start = const_cast<char *>(text.data()) + done;
        size_t size = MIN(slice, text.size() - done);
        setg(start, start, start + size);
        done += size;
        return traits_type::to_int_type(*start);
    }
};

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

/* Dangling references and syntax errors are noted on the model; wrong parameters on their entity. */
bool is_damaged(const StepData_StepModel &model)
{
    for (int i = 1; i <= model.NbEntities(); i++)
        if (model.IsErrorEntity(i) && has_wrong_parameter(*model.Check(i, true)) &&
            is_geometry(*model.Value(i)))
            return true;
    return model.GlobalCheck()->HasFailed();
}

/* The transfer skips a face that it cannot build, and says nothing. */
int count_lost_faces(const Transfer_TransientProcess &transfer)
{
    int lost = 0;
    for (int i = 1; i <= transfer.NbMapped(); i++) {
        auto *stated = dynamic_cast<const StepShape_ConnectedFaceSet *>(transfer.Mapped(i).get());
        TopoDS_Shape built = stated ? TransferBRep::ShapeResult(transfer.MapItem(i)) : TopoDS_Shape();
        if (!built.IsNull())
            lost += MAX(stated->NbCfsFaces() - built.NbChildren(), 0);
    }
    return lost;
}

void warn_of_losses(bool damaged, int lost_faces, BsWarnings *warnings)
{
    if (lost_faces > 0)
        bs_warnings_add(warnings, BS_WARNING_INCOMPLETE_FILE,
                        ngettext("The file is damaged: %d face could not be read. Export it again.",
                                 "The file is damaged: %d faces could not be read. Export it again.",
                                 lost_faces),
                        lost_faces);
    else if (damaged)
        bs_warnings_add(warnings, BS_WARNING_INCOMPLETE_FILE, "%s",
                        _("The file refers to data that is missing or unreadable, so the part may be "
                          "incomplete. Export it again."));
}

char *length_unit(STEPControl_Reader &reader)
{
    static const std::map<std::string, const char *> spellings = {
        {"mm", "millimetre"},
        {"millimeter", "millimetre"},
        {"centimeter", "centimetre"},
        {"meter", "metre"},
        {"in", "inch"},
        {"inches", "inch"},
        {"ft", "foot"},
        {"feet", "foot"},
    };
    TColStd_SequenceOfAsciiString lengths, angles, solid_angles;
    reader.FileUnits(lengths, angles, solid_angles);
    if (lengths.IsEmpty())
        return g_strdup("unknown");
    g_autofree char *name = g_ascii_strdown(lengths.First().ToCString(), -1);
    auto other = spellings.find(name);
    return g_utf8_make_valid(other == spellings.end() ? name : other->second, -1);
}

void parse(std::string_view text, STEPControl_Reader &reader)
{
    TextBuffer buffer(text);
    std::istream stream(&buffer);
    if (reader.ReadStream("part", stream) != IFSelect_RetDone)
        throw Failure{BS_ERROR_INVALID_STEP_FORMAT,
                      _("The file is damaged: its STEP data cannot be parsed.")};
}

} // namespace

Assembly read_assembly(std::string_view text, BsSnapshot *snapshot)
{
    gint64 clock = g_get_monotonic_time();
    static auto &reader = *new STEPControl_Reader; /* never freed: that takes as long as the transfer */
    XSAlgo::SetAlgoContainer(new NoHealing);
    parse(text, reader);
    bool damaged = is_damaged(*reader.StepModel());
    bs_timings_lap(&snapshot->timings, BS_STAGE_READ, &clock);

    send_progress(BS_STAGE_TRANSFER, 0.45);
    /* The transfer follows null references. With its signal handlers it then loses a face, not the part. */
    if (damaged)
        OSD::SetSignal(false);
    reader.TransferRoots();
    std::vector<TopoDS_Shape> roots;
    for (int i = 1; i <= reader.NbShapes(); i++)
        roots.push_back(reader.Shape(i));
    Handle(Transfer_TransientProcess) transfer = reader.WS()->TransferReader()->TransientProcess();
    Assembly assembly = roots.empty() ? Assembly() : collect_pieces(roots, transfer);
    if (assembly.pieces.empty() && damaged)
        throw Failure{BS_ERROR_INVALID_STEP_FORMAT,
                      _("The file is damaged: data that its geometry needs is missing or unreadable.")};
    warn_of_losses(damaged, transfer ? count_lost_faces(*transfer) : 0, &snapshot->warnings);
    snapshot->source_unit = length_unit(reader);
    bs_timings_lap(&snapshot->timings, BS_STAGE_TRANSFER, &clock);
    return assembly;
}

} // namespace bs
