/* Dangling references and unreadable entities, which OpenCASCADE passes over in silence. */
#pragma once

#include "kernel/base/diagnostics.h"

#include <Standard_Handle.hxx>

class Interface_Graph;
class Transfer_TransientProcess;

namespace bs
{

struct Damage {
    bool found = false;
    int lost_faces = 0;

    /* Takes the faces that depend on damaged entities out of their shells. The transfer would make up their
     * geometry, or give up on the whole solid. */
    explicit Damage(const Interface_Graph &graph);
    /* Adds the faces that the transfer could not build. */
    void count_untransferred(const Transfer_TransientProcess &transfer);
    void warn(BsWarnings *warnings) const;
};

} // namespace bs
