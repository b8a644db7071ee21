/* A depth-buffered software rasteriser, for pictures that must be made without GL or a display.
 * x and y count pixels, and z grows towards the eye in the same unit. */
#pragma once

#include "render/palette.h"

#include <cairo.h>

G_BEGIN_DECLS

typedef struct {
    int width, height;
    float *depths;
    cairo_surface_t *image; /* white where nothing is drawn */
} BsRaster;

typedef struct {
    Vec3 position;
    double light; /* multiplies the colour */
} BsRasterVertex;

BsRaster bs_raster_new(int width, int height);
void bs_raster_clear(BsRaster *raster);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BsRaster, bs_raster_clear)

void bs_raster_triangle(BsRaster *raster, const BsRasterVertex corners[3], BsColour colour);
/* Is a point on a surface, or in front of it? It may lie up to `slack` behind. */
bool bs_raster_shows(const BsRaster *raster, Vec3 point, double slack);

G_END_DECLS
