#include "occt_adapter/helper/model.h"

#include <Interface_InterfaceModel.hxx>
#include <STEPConstruct_UnitContext.hxx>
#include <StepBasic_ConversionBasedUnit.hxx>
#include <StepBasic_DerivedUnit.hxx>
#include <StepBasic_DerivedUnitElement.hxx>
#include <StepBasic_MeasureWithUnit.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_SiUnit.hxx>
#include <StepRepr_DescriptiveRepresentationItem.hxx>
#include <StepRepr_MeasureRepresentationItem.hxx>
#include <StepRepr_ProductDefinitionShape.hxx>
#include <StepRepr_PropertyDefinitionRepresentation.hxx>
#include <StepRepr_Representation.hxx>
#include <TCollection_HAsciiString.hxx>

namespace bs
{
namespace
{

/* In g/cm3, from foam to osmium. Anything else is a mistake in the units, and no better than none. */
constexpr double min_density = 0.01, max_density = 23;
constexpr int max_conversions = 4;

/* The size of a unit in grams or in centimetres; 0 for any other kind. */
struct UnitSize {
    double grams = 0, centimetres = 0;
};

UnitSize size_of(Handle(StepBasic_NamedUnit) unit)
{
    double factor = 1;
    for (int i = 0; i < max_conversions; i++) {
        auto converted = Handle(StepBasic_ConversionBasedUnit)::DownCast(unit);
        if (!converted || !converted->ConversionFactor())
            break;
        factor *= converted->ConversionFactor()->ValueComponent();
        unit = converted->ConversionFactor()->UnitComponent().NamedUnit();
    }
    auto si = Handle(StepBasic_SiUnit)::DownCast(unit);
    if (!si)
        return {};
    if (si->HasPrefix())
        factor *= STEPConstruct_UnitContext::ConvertSiPrefix(si->Prefix());
    return {si->Name() == StepBasic_sunGram ? factor : 0,
            si->Name() == StepBasic_sunMetre ? 100 * factor : 0};
}

/* The exponents are ignored: exporters write the length's as 3, -3 or 2. */
double density_of(const StepBasic_MeasureWithUnit &measure)
{
    Handle(StepBasic_DerivedUnit) unit = measure.UnitComponent().DerivedUnit();
    UnitSize sizes;
    for (int i = 1; unit && unit->Elements() && i <= unit->NbElements(); i++) {
        UnitSize size = unit->ElementsValue(i) ? size_of(unit->ElementsValue(i)->Unit()) : UnitSize();
        sizes = {MAX(sizes.grams, size.grams), MAX(sizes.centimetres, size.centimetres)};
    }
    double density = measure.ValueComponent() * sizes.grams / pow(sizes.centimetres, 3);
    return density >= min_density && density <= max_density ? density : 0;
}

bool mentions(const Handle(TCollection_HAsciiString) & text, const char *word)
{
    return text && strcasestr(text->ToCString(), word);
}

void read_item(const Handle(StepRepr_RepresentationItem) & item, const StepRepr_Representation &holder,
               Material &material)
{
    auto measure = Handle(StepRepr_MeasureRepresentationItem)::DownCast(item);
    if (measure && measure->Measure() &&
        (mentions(holder.Name(), "density") || mentions(item->Name(), "density")))
        material.density = density_of(*measure->Measure());

    auto text = Handle(StepRepr_DescriptiveRepresentationItem)::DownCast(item);
    if (text && mentions(holder.Name(), "material name"))
        material.name =
            real_name(text->Name()).empty() ? real_name(text->Description()) : real_name(text->Name());
    else if (text && material.name.empty() &&
             g_ascii_strcasecmp(real_name(text->Name()).c_str(), "material") == 0)
        material.name = real_name(text->Description());
}

Handle(StepBasic_ProductDefinition) owner_of(const Handle(StepRepr_PropertyDefinition) & property)
{
    if (!property)
        return {};
    Handle(StepRepr_ProductDefinitionShape) shape = property->Definition().ProductDefinitionShape();
    return (shape ? shape->Definition() : property->Definition()).ProductDefinition();
}

} // namespace

std::string real_name(const Handle(Standard_Transient) & text)
{
    auto ascii = Handle(TCollection_HAsciiString)::DownCast(text);
    g_autofree char *name = g_strstrip(g_utf8_make_valid(ascii ? ascii->ToCString() : "", -1));
    for (const char *placeholder : {"NONE", "UNKNOWN", "SOLID", "COMPOUND", "(Unsaved)"})
        if (g_ascii_strcasecmp(name, placeholder) == 0)
            return "";
    return strcasestr(name, "Open CASCADE STEP translator") ? "" : name;
}

std::map<const Standard_Transient *, Material> find_materials(const Interface_InterfaceModel &model)
{
    std::map<const Standard_Transient *, Material> materials;
    for (int i = 1; i <= model.NbEntities(); i++) {
        if (model.Value(i)->DynamicType() != STANDARD_TYPE(StepRepr_PropertyDefinitionRepresentation))
            continue;
        auto link = Handle(StepRepr_PropertyDefinitionRepresentation)::DownCast(model.Value(i));
        Handle(StepBasic_ProductDefinition) owner = owner_of(link->Definition().PropertyDefinition());
        Handle(StepRepr_Representation) holder = link->UsedRepresentation();
        for (int k = 1; owner && holder && holder->Items() && k <= holder->NbItems(); k++)
            read_item(holder->ItemsValue(k), *holder, materials[owner.get()]);
    }
    return materials;
}

} // namespace bs
