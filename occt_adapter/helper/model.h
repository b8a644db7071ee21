/* From STEP text to shapes as the file states them, with no healing. */
#pragma once

#include "kernel/brep/snapshot.h"

#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>

#include <string>
#include <string_view>
#include <vector>

class XSControl_WorkSession;

namespace bs
{

/* A solid, or all the loose faces and shells of one product. */
struct Piece {
    TopoDS_Shape shape;
    std::vector<gp_Trsf> placements;
    std::string name, material;
    double density = 0;
};

/* Also fills in the snapshot's name, unit, timings and warnings about the file. Throws Failure. */
std::vector<Piece> read_pieces(std::string_view text, BsSnapshot *snapshot);

/* Walks the transferred `roots`, which came from `session`. */
std::vector<Piece> collect_pieces(const std::vector<TopoDS_Shape> &roots, XSControl_WorkSession &session,
                                  std::string &part_name);

} // namespace bs
