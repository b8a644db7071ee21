#include "occt_adapter/helper/channel.h"
#include "occt_adapter/helper/damage.h"
#include "occt_adapter/helper/model.h"

#include <OSD.hxx>
#include <STEPControl_Reader.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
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
    if (text.find('#') == std::string_view::npos)
        throw Failure{BS_ERROR_EMPTY_SHAPE, _("The file holds no geometry: its data section is empty.")};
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
    Damage damage(reader.WS()->Graph());
    bs_timings_lap(&snapshot->timings, BS_STAGE_READ, &clock);

    send_progress(BS_STAGE_TRANSFER, 0.45);
    /* The transfer follows null references. With its signal handlers it then loses a face, not the part. */
    if (damage.found)
        OSD::SetSignal(false);
    reader.TransferRoots();
    if (damage.found)
        OSD::SetSignal(OSD_SignalMode_Unset, false);
    std::vector<TopoDS_Shape> roots;
    for (int i = 1; i <= reader.NbShapes(); i++)
        roots.push_back(reader.Shape(i));
    Handle(Transfer_TransientProcess) transfer = reader.WS()->TransferReader()->TransientProcess();
    Assembly assembly = roots.empty() ? Assembly() : collect_pieces(roots, transfer);
    if (transfer)
        damage.count_untransferred(*transfer);
    if (assembly.pieces.empty() && damage.found)
        throw Failure{BS_ERROR_INVALID_STEP_FORMAT,
                      _("The file is damaged: data that its geometry needs is missing or unreadable.")};
    damage.warn(&snapshot->warnings);
    snapshot->source_unit = length_unit(reader);
    bs_timings_lap(&snapshot->timings, BS_STAGE_TRANSFER, &clock);
    return assembly;
}

} // namespace bs
