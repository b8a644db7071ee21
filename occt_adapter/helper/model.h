/* From STEP text to shapes as the file states them, with no healing. */
#pragma once

#include "kernel/brep/snapshot.h"

#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>

#include <map>
#include <string>
#include <string_view>
#include <vector>

class Interface_InterfaceModel;
class Transfer_TransientProcess;

namespace bs
{

struct Material {
    std::string name;
    double density = 0; /* g/cm3 */
};

/* A solid, or all the loose faces and shells of one product. */
struct Piece {
    TopoDS_Shape shape;
    std::vector<gp_Trsf> placements; /* all of one hand and scale */
    std::string name;
    Material material;
    bool beside_solid = false; /* loose faces in a product that also has a solid */
};

struct Assembly {
    std::string name;
    std::vector<Piece> pieces;
    bool has_curves = false;
};

/* reader.cpp: also fills in the snapshot's unit, timings and warnings about the file. Throws Failure. */
Assembly read_assembly(std::string_view text, BsSnapshot *snapshot);

/* assembly.cpp: walks the `roots` that `transfer` made. */
Assembly collect_pieces(const std::vector<TopoDS_Shape> &roots,
                        const Handle(Transfer_TransientProcess) & transfer);

/* materials.cpp: by the product definition that each is given for. */
std::map<const Standard_Transient *, Material> find_materials(const Interface_InterfaceModel &model);

/* Empty for a name that is missing, or that an exporter writes when it has none. */
std::string real_name(const Handle(Standard_Transient) & text);

} // namespace bs
