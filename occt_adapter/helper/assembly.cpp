#include "occt_adapter/helper/model.h"
#include "occt_adapter/helper/placements.h"

#include <BRep_Builder.hxx>
#include <Interface_InterfaceModel.hxx>
#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepShape_SolidModel.hxx>
#include <TCollection_HAsciiString.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Iterator.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>

#include <glib/gi18n-lib.h>
#include <set>

namespace bs
{
namespace
{

using ShapeId = const TopoDS_TShape *;

struct Product {
    std::string name;
    Material material;
};

/* One occurrence of a product, while its shape is walked. */
struct Occurrence {
    Product product;
    std::vector<std::pair<TopoDS_Shape, gp_Trsf>> solids;
    TopoDS_Compound loose;
    gp_Trsf placement;
};

std::string product_name(const StepBasic_ProductDefinition &definition)
{
    Handle(StepBasic_Product) product =
        definition.Formation() ? definition.Formation()->OfProduct() : nullptr;
    if (!product)
        return "";
    std::string name = real_name(product->Name());
    return name.empty() ? real_name(product->Id()) : name;
}

bool same_place(const gp_Trsf &a, const gp_Trsf &b)
{
    for (int row = 1; row <= 3; row++)
        for (int column = 1; column <= 4; column++)
            if (fabs(a.Value(row, column) - b.Value(row, column)) > 1e-9)
                return false;
    return true;
}

class Collector
{
  public:
    Assembly assembly;

    explicit Collector(const Handle(Transfer_TransientProcess) & transfer) : placements(transfer)
    {
        auto materials = find_materials(*transfer->Model());
        for (int i = 1; i <= transfer->NbMapped(); i++) {
            const Standard_Transient *entity = transfer->Mapped(i).get();
            auto shape = [&] { return TransferBRep::ShapeResult(transfer->MapItem(i)).TShape().get(); };
            if (auto *definition = dynamic_cast<const StepBasic_ProductDefinition *>(entity))
                products[shape()] = {product_name(*definition), materials[entity]};
            else if (auto *solid = dynamic_cast<const StepShape_SolidModel *>(entity))
                solid_names[shape()] = real_name(solid->Name());
        }
    }

    void add_root(const TopoDS_Shape &root)
    {
        add_product(root.Located({}), placements.of(root.Location()), {});
        if (assembly.name.empty() && !assembly.pieces.empty())
            assembly.name = products[root.TShape().get()].name;
    }

  private:
    Placements placements;
    std::map<ShapeId, Product> products;
    std::map<ShapeId, std::string> solid_names;
    std::map<std::tuple<ShapeId, bool, long>, size_t> piece_indices;

    void add_product(const TopoDS_Shape &shape, const gp_Trsf &placement, const Product &parent)
    {
        Occurrence occurrence = {products[shape.TShape().get()], {}, {}, placement};
        if (occurrence.product.name.empty())
            occurrence.product.name = parent.name;
        BRep_Builder().MakeCompound(occurrence.loose);
        walk(shape, gp_Trsf(), occurrence);

        std::vector<std::string> names = name_solids(occurrence);
        for (size_t i = 0; i < names.size(); i++) {
            const auto &[solid, within] = occurrence.solids[i];
            add_piece(solid, {solid, {placement * within}, names[i], occurrence.product.material, false});
        }
        if (occurrence.loose.NbChildren() > 0)
            add_piece(shape, {occurrence.loose,
                              {placement},
                              occurrence.product.name,
                              occurrence.product.material,
                              !names.empty()});
    }

    /* `shape` has no location of its own, and lies at `within` in its product. */
    void walk(const TopoDS_Shape &shape, const gp_Trsf &within, Occurrence &occurrence)
    {
        if (shape.ShapeType() == TopAbs_SOLID)
            occurrence.solids.emplace_back(shape, within);
        else if (shape.ShapeType() == TopAbs_SHELL || shape.ShapeType() == TopAbs_FACE)
            BRep_Builder().Add(occurrence.loose, place(shape, within));
        else if (shape.ShapeType() > TopAbs_FACE)
            assembly.has_curves = true;
        else
            for (TopoDS_Iterator child(shape); child.More(); child.Next()) {
                TopoDS_Shape bare = child.Value().Located({});
                gp_Trsf placed = within * placements.of(child.Value().Location());
                if (products.count(bare.TShape().get()))
                    add_product(bare, occurrence.placement * placed, occurrence.product);
                else
                    walk(bare, placed, occurrence);
            }
    }

    /* A lone solid goes by its product: its own name is mostly that of the last feature. */
    std::vector<std::string> name_solids(const Occurrence &occurrence)
    {
        const std::string &product = occurrence.product.name;
        std::map<ShapeId, size_t> numbers;
        std::multiset<std::string> taken;
        for (const auto &[solid, within] : occurrence.solids)
            if (numbers.emplace(solid.TShape().get(), numbers.size() + 1).second)
                taken.insert(solid_names[solid.TShape().get()]);

        std::vector<std::string> names;
        for (const auto &[solid, within] : occurrence.solids) {
            std::string own = solid_names[solid.TShape().get()];
            if (product.empty() || numbers.size() == 1) {
                names.push_back(product.empty() ? own : product);
                continue;
            }
            if (own.empty() || taken.count(own) > 1)
                own = std::to_string(numbers[solid.TShape().get()]);
            names.push_back(std::string(product).append(" (").append(own).append(")"));
        }
        return names;
    }

    /* A mirrored or scaled copy cannot be made from the same blank, so it is a piece of its own. */
    void add_piece(const TopoDS_Shape &identity, Piece piece)
    {
        const gp_Trsf placement = piece.placements[0];
        auto [at, fresh] =
            piece_indices.emplace(std::tuple(identity.TShape().get(), piece.shape.IsSame(identity),
                                             lround(placement.ScaleFactor() * 1e6)),
                                  assembly.pieces.size());
        if (fresh) {
            if (placement.IsNegative() && !piece.name.empty()) {
                g_autofree char *name = g_strdup_printf(_("%s (mirrored)"), piece.name.c_str());
                piece.name = name;
            }
            assembly.pieces.push_back(std::move(piece));
            return;
        }
        /* Some files reach one solid by two routes. */
        std::vector<gp_Trsf> &known = assembly.pieces[at->second].placements;
        if (!same_place(known.back(), placement))
            known.push_back(placement);
    }
};

} // namespace

Assembly collect_pieces(const std::vector<TopoDS_Shape> &roots,
                        const Handle(Transfer_TransientProcess) & transfer)
{
    Collector collector(transfer);
    for (const TopoDS_Shape &root : roots)
        collector.add_root(root);
    return std::move(collector.assembly);
}

} // namespace bs
