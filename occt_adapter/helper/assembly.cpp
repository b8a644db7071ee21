#include "occt_adapter/helper/model.h"

#include <BRep_Builder.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS_Compound.hxx>
#include <map>

namespace bs
{
std::vector<Piece> collect_pieces(const std::vector<TopoDS_Shape> &roots, XSControl_WorkSession &,
                                  std::string &part_name)
{
    part_name = "Part";
    std::vector<Piece> pieces;
    std::map<const void *, size_t> seen;
    for (const TopoDS_Shape &root : roots)
        for (TopExp_Explorer solid(root, TopAbs_SOLID); solid.More(); solid.Next()) {
            auto [at, fresh] = seen.emplace(solid.Current().TShape().get(), pieces.size());
            if (fresh)
                pieces.push_back({solid.Current().Located({}), {}, "Body", "", 0});
            pieces[at->second].placements.push_back(solid.Current().Location());
        }
    if (pieces.empty() && !roots.empty())
        pieces.push_back({roots[0], {gp_Trsf()}, "Body", "", 0});
    return pieces;
}
} // namespace bs
