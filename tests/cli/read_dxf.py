"""Prints, as one line of JSON, what ezdxf finds in a DXF file."""
import collections
import json
import sys

import ezdxf
import ezdxf.math
import ezdxf.path

document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
counts = collections.Counter()
area, arcs, open_contours, solid_bend_lines = 0, 0, 0, 0
for entity in document.modelspace():
    layer = entity.dxf.layer
    counts[f"{layer}_{entity.dxftype()}"] += 1
    if entity.dxftype() == "LINE":
        solid_bend_lines += entity.dxf.linetype != "DASHED"
    if entity.dxftype() == "LWPOLYLINE":
        arcs += sum(bulge != 0 for (bulge,) in entity.get_points("b"))
    if layer in ("OUTER", "INNER"):
        path = ezdxf.path.make_path(entity)
        open_contours += not path.is_closed
        area += ezdxf.math.area(path.flattening(0.001)) * (1 if layer == "OUTER" else -1)
print(json.dumps({
    "faults": len(audit.errors) + len(audit.fixes) + open_contours + solid_bend_lines,
    "units": document.header["$INSUNITS"],
    "layers": sorted(layer.dxf.name for layer in document.layers if layer.dxf.name != "Defpoints"),
    "counts": counts,
    "arcs": arcs,
    "area": area,
}))
