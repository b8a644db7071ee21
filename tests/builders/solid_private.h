#pragma once

#include "tests/builders/solid.h"

#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>

struct BsSolid {
    TopoDS_Shape shape;
};

gp_Trsf bs_to_trsf(const BsTransform *motion);
