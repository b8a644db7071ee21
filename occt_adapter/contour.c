#include "occt_adapter/contour.h"

#include "kernel/base/files.h"
#include "kernel/base/text.h"
#include "kernel/profile/sketch_file.h"
#include "occt_adapter/contour_protocol.h"
#include "occt_adapter/process.h"

#include <string.h>

static Vec3 in_space(const BsProfile *profile, Vec2 point)
{
    return bs_transform_point(&profile->sketch.plane, vec3(point.x, point.y, 0));
}

static GBytes *describe(const BsProfile *profile)
{
    GByteArray *bytes = g_byte_array_new();
    BsContourHeader header = {.normal = profile->sketch.plane.z, .distance = profile->sketch.distance};
    g_strlcpy(header.cap_name, bs_face_tag_name(BS_TAG_THICKNESS), sizeof header.cap_name);
    g_byte_array_append(bytes, (const guint8 *)&header, sizeof header);
    for (int i = 0; i < profile->outline.count; i++) {
        const BsCorner *corner = &profile->outline.corners[i];
        BsContourPiece piece = {.start = in_space(profile, corner->point)};
        if (profile->faces[i].bend != BS_NONE) {
            piece.centre = in_space(profile, profile->bends[profile->faces[i].bend].centre);
            piece.turn = corner->bulge > 0 ? 1 : -1;
        }
        g_autofree char *name = bs_profile_face_name(profile, i);
        g_strlcpy(piece.name, name, sizeof piece.name);
        g_byte_array_append(bytes, (const guint8 *)&piece, sizeof piece);
    }
    return g_byte_array_free_to_bytes(bytes);
}

static char *part_name(const char *path)
{
    g_autofree char *file = g_filename_display_basename(path);
    char *dot = strrchr(file, '.');
    if (dot && dot != file)
        *dot = '\0';
    return bs_text_one_line(file);
}

bool bs_contour_write(const BsProfile *profile, const char *path, bool keep_sketch, GCancellable *cancellable,
                      GError **error)
{
    g_autoptr(GBytes) input = describe(profile);
    g_autofree char *name = part_name(path);
    const char *arguments[] = {name, NULL};
    BsImportOptions options = bs_import_options_default();
    g_autoptr(BsHelper) helper = bs_helper_start("contour", arguments, input, &options, cancellable, error);
    g_autoptr(GBytes) step = helper ? bs_helper_read(helper, error) : NULL;
    if (!step || !bs_write_file(path, g_bytes_get_data(step, NULL), (gssize)g_bytes_get_size(step), error))
        return false;

    g_autofree char *sketch_path = bs_sketch_path_for(path);
    if (keep_sketch)
        return bs_sketch_save(&profile->sketch, sketch_path, error);
    bs_sketch_drop(sketch_path);
    return true;
}
