#include "kernel/export/flat_file.h"

#include "kernel/base/text.h"
#include "kernel/checks/layout.h"

#include <glib/gi18n-lib.h>

#define LETTER_WIDTH 0.9 /* over its height, in the widest of the usual CAD fonts */

bool bs_flat_check_sound(const BsFlat *flat, GError **error)
{
    if (flat->status != BS_FLAT_SOUND)
        g_set_error(error, BS_ERROR, BS_ERROR_FLAT_NOT_SOUND, _("The flat pattern cannot be cut. %s"),
                    flat->problem);
    return flat->status == BS_FLAT_SOUND;
}

static BsNote bend_note(const BsFlat *flat, const BsFlatBendLine *line)
{
    const BsBend *bend = &flat->analysis->sheet->bends[line->bend];
    bool up = flat->analysis->bends[line->bend].direction == BS_DIRECTION_UP;
    char *text = g_strdup_printf("B%d %s %s° R%s", line->bend + 1, up ? "UP" : "DOWN",
                                 bs_number(bend->angle_deg, 1).text, bs_number(bend->inner_radius, 2).text);
    Vec2 along = vec2_unit(vec2_sub(line->end, line->start));
    if (along.x + 1e-6 * along.y < 0) /* to read from below or from the right */
        along = vec2_scale(along, -1);
    double fitting = vec2_distance(line->start, line->end) / (LETTER_WIDTH * (double)strlen(text));
    double height = fmin(fmax(fitting, 0.5), CLAMP(flat->size.x / 100, 1.5, 5));
    Vec2 position = vec2_mul_add(vec2_lerp(line->start, line->end, 0.5), 0.3 * height, vec2_left(along));
    return (BsNote){text, position, height, bs_degrees(atan2(along.y, along.x))};
}

static void clear_note(gpointer note)
{
    g_free(((BsNote *)note)->text);
}

GArray *bs_flat_notes(const BsFlat *flat)
{
    GArray *notes = g_array_new(FALSE, FALSE, sizeof(BsNote));
    g_array_set_clear_func(notes, clear_note);
    for (int bend = 0; bend < flat->analysis->sheet->n_bends; bend++) {
        const BsFlatBendLine *line = bs_flat_longest_line(flat, bend);
        if (line) {
            BsNote note = bend_note(flat, line);
            g_array_append_val(notes, note);
        }
    }
    return notes;
}
