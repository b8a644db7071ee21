/* Where a shape of an assembly really lies. OpenCASCADE reads a Cartesian transformation operator as a plain
 * motion, and drops its mirror and its scale; this puts them back. */
#pragma once

#include <TopoDS_Shape.hxx>
#include <gp_Trsf.hxx>

#include <map>

class Transfer_TransientProcess;

namespace bs
{

/* A moved shape, or a copy where the placement mirrors or scales. */
TopoDS_Shape place(const TopoDS_Shape &shape, const gp_Trsf &placement);

class Placements
{
  public:
    explicit Placements(const Handle(Transfer_TransientProcess) & transfer);
    gp_Trsf of(const TopLoc_Location &location) const;

  private:
    std::map<const TopLoc_Datum3D *, gp_Trsf> dropped;
};

} // namespace bs
