/* The frame of an AutoCAD 2000 DXF file: the header, tables, blocks and objects that strict readers want. */
#pragma once

#include "kernel/base/vec.h"
#include "kernel/export/layers.h"

G_BEGIN_DECLS

typedef struct {
    GString *text;
    guint next_handle;
    const BsLayers *layers;
} BsDxf;

/* Starts a drawing in millimetres that reaches from the origin to `size`, ready for entities. */
BsDxf bs_dxf_begin(const BsLayers *layers, Vec2 size);
/* Returns the file's text. */
char *bs_dxf_finish(BsDxf *dxf);

/* Returns false, and writes nothing, if the layer is left out. */
bool bs_dxf_entity(BsDxf *dxf, const char *type, const char *subclass, BsLayer layer);
void bs_dxf_text(BsDxf *dxf, int code, const char *text);
void bs_dxf_number(BsDxf *dxf, int code, double value);
/* x, y and a z of 0, under `code`, `code` + 10 and `code` + 20. */
void bs_dxf_point(BsDxf *dxf, int code, Vec2 point);

G_END_DECLS
