#include "render/drawing/raster.h"

BsRaster bs_raster_new(int width, int height)
{
    gsize count = (gsize)width * height;
    BsRaster raster = {width, height, g_new(float, count),
                       cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height)};
    for (gsize i = 0; i < count; i++)
        raster.depths[i] = -INFINITY;
    memset(cairo_image_surface_get_data(raster.image), 0xFF, count * sizeof(guint32));
    return raster;
}

void bs_raster_clear(BsRaster *raster)
{
    g_clear_pointer(&raster->depths, g_free);
    g_clear_pointer(&raster->image, cairo_surface_destroy);
}

static guint32 channel(double value)
{
    return (guint32)(255 * CLAMP(value, 0, 1));
}

/* Where the row at height `y` enters and leaves the triangle. */
static void row_ends(const BsRasterVertex corners[3], double y, BsRasterVertex *left, BsRasterVertex *right)
{
    *left = (BsRasterVertex){{INFINITY, 0, 0}, 0};
    *right = (BsRasterVertex){{-INFINITY, 0, 0}, 0};
    for (int i = 0; i < 3; i++) {
        const BsRasterVertex *a = &corners[i], *b = &corners[(i + 1) % 3];
        if ((a->position.y <= y) == (b->position.y <= y))
            continue;
        double share = (y - a->position.y) / (b->position.y - a->position.y);
        BsRasterVertex end = {vec3_lerp(a->position, b->position, share),
                              a->light + (b->light - a->light) * share};
        if (end.position.x < left->position.x)
            *left = end;
        if (end.position.x > right->position.x)
            *right = end;
    }
}

static void fill_row(BsRaster *raster, int y, BsRasterVertex left, BsRasterVertex right, BsColour colour)
{
    /* Rows of four-byte pixels need no padding, so the image and the depths share their indices. */
    guint32 *pixels = (guint32 *)(void *)cairo_image_surface_get_data(raster->image);
    int first = (int)fmax(0, ceil(left.position.x - 0.5));
    int last = (int)fmin(raster->width - 1, floor(right.position.x - 0.5));
    for (int x = first; x <= last; x++) {
        double share = (x + 0.5 - left.position.x) / (right.position.x - left.position.x);
        double depth = left.position.z + (right.position.z - left.position.z) * share;
        double light = left.light + (right.light - left.light) * share;
        gsize at = (gsize)y * raster->width + x;
        if (depth <= raster->depths[at])
            continue;
        raster->depths[at] = (float)depth;
        pixels[at] = 0xFF000000 | channel(colour.red * light) << 16 | channel(colour.green * light) << 8 |
                     channel(colour.blue * light);
    }
}

void bs_raster_triangle(BsRaster *raster, const BsRasterVertex corners[3], BsColour colour)
{
    double top = fmin(corners[0].position.y, fmin(corners[1].position.y, corners[2].position.y));
    double bottom = fmax(corners[0].position.y, fmax(corners[1].position.y, corners[2].position.y));
    for (int y = (int)fmax(0, top); y <= (int)fmin(raster->height - 1, bottom); y++) {
        BsRasterVertex left, right;
        row_ends(corners, y + 0.5, &left, &right);
        if (left.position.x < right.position.x)
            fill_row(raster, y, left, right, colour);
    }
}

/* Of the four pixels around a point of a plane, one at least is no nearer than the point, however steep the
 * plane is. So the farthest of them decides, and no slope has to be allowed for. */
bool bs_raster_shows(const BsRaster *raster, Vec3 point, double slack)
{
    int left = (int)floor(point.x - 0.5), top = (int)floor(point.y - 0.5);
    if (left < 0 || top < 0 || left + 1 >= raster->width || top + 1 >= raster->height)
        return true;
    const float *upper = raster->depths + (gsize)top * raster->width + left, *lower = upper + raster->width;
    return point.z + slack >= fminf(fminf(upper[0], upper[1]), fminf(lower[0], lower[1]));
}
