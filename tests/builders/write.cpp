#include "tests/builders/solid_private.h"

#include <APIHeaderSection_MakeHeader.hxx>
#include <BRep_Builder.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <STEPControl_Controller.hxx>
#include <STEPControl_Writer.hxx>
#include <StepBasic_Product.hxx>
#include <StepData_StepModel.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopoDS_Compound.hxx>

#include <vector>

namespace
{

Handle(TCollection_HAsciiString) text(const char *characters)
{
    return new TCollection_HAsciiString(characters);
}

void configure(const BsStepOptions &options, bool assembly)
{
    Message::DefaultMessenger()->ChangePrinters().Clear();
    STEPControl_Controller::Init();
    const char *schema = "AP214IS";
    if (g_strcmp0(options.schema, "AP203") == 0)
        schema = "AP203";
    else if (g_strcmp0(options.schema, "AP242") == 0)
        schema = "AP242DIS";
    g_assert_true(Interface_Static::SetCVal("write.step.schema", schema));
    g_assert_true(Interface_Static::SetCVal("write.step.unit", options.unit ? options.unit : "MM"));
    Interface_Static::SetIVal("write.step.assembly", assembly);
    // Like most CAD systems, write no curves in parameter space: they would treble the size.
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
}

void write_header(const Handle(StepData_StepModel) & model, const char *name)
{
    APIHeaderSection_MakeHeader header(model);
    header.SetName(text(name));
    header.SetDescriptionValue(1, text(name));
    header.SetTimeStamp(text("2000-01-01T00:00:00"));
    header.SetAuthorValue(1, text(""));
    header.SetOrganizationValue(1, text(""));
    header.SetOriginatingSystem(text("Bendscope"));
    header.SetAuthorisation(text(""));
}

// The writer makes the products in the order of the shapes, an assembly before its members.
void name_products(const Handle(StepData_StepModel) & model, const std::vector<const char *> &names)
{
    size_t next = 0;
    for (int i = 1; i <= model->NbEntities(); i++) {
        Handle(StepBasic_Product) product = Handle(StepBasic_Product)::DownCast(model->Value(i));
        if (product.IsNull())
            continue;
        product->SetId(text(names.at(next)));
        product->SetName(text(names.at(next++)));
    }
}

void write(const TopoDS_Shape &shape, std::vector<const char *> names, const char *path,
           const BsStepOptions *given)
{
    BsStepOptions options = given ? *given : BsStepOptions{};
    configure(options, !names.empty());
    names.insert(names.begin(), options.name ? options.name : "part");

    STEPControl_Writer writer;
    g_assert_true(writer.Transfer(shape, STEPControl_AsIs) == IFSelect_RetDone);
    write_header(writer.Model(), names.front());
    name_products(writer.Model(), names);
    g_assert_true(writer.Write(path) == IFSelect_RetDone);
}

} // namespace

void bs_solid_write(const BsSolid *solid, const char *path, const BsStepOptions *options)
{
    write(solid->shape, {}, path, options);
}

void bs_solid_write_as_products(const BsSolid *solid, const char *path)
{
    write(solid->shape, std::vector<const char *>(solid->shape.NbChildren(), "piece"), path, nullptr);
}

void bs_assembly_write(const BsComponent *components, int count, const char *path,
                       const BsStepOptions *options)
{
    BRep_Builder builder;
    TopoDS_Compound assembly;
    builder.MakeCompound(assembly);
    std::vector<const char *> names;
    for (int i = 0; i < count; i++) {
        names.push_back(components[i].name);
        for (int n = 0; n < components[i].n_placements; n++)
            builder.Add(assembly, components[i].solid->shape.Moved(bs_to_trsf(&components[i].placements[n])));
    }
    write(assembly, names, path, options);
}
