/* Writes the ready-made parts as STEP files. */
#include "tests/builders/parts.h"

#include <string.h>

static void write_part(BsSolid *solid, const char *name, const char *path)
{
    bs_solid_write(solid, path, &(BsStepOptions){.name = name});
    bs_solid_free(solid);
}

static void write_samples(const char *folder)
{
    for (const BsSample *sample = bs_samples; sample->name; sample++) {
        g_autofree char *path = g_strdup_printf("%s/%s.step", folder, sample->name);
        BsSolid *solid = sample->build();
        if (!bs_solid_is_valid(solid))
            g_error("%s is not one valid solid", sample->name);
        write_part(solid, sample->name, path);
    }
}

int main(int argc, char **argv)
{
    guint64 count = 0;
    bool counted = argc == 4 && g_ascii_string_to_unsigned(argv[2], 10, 1, 1000000, &count, NULL);
    if (argc == 3 && strcmp(argv[1], "samples") == 0) {
        write_samples(argv[2]);
    } else if (counted && strcmp(argv[1], "plate") == 0) {
        write_part(bs_part_perforated_plate((int)count), "perforated_plate", argv[3]);
    } else if (counted && strcmp(argv[1], "bends") == 0) {
        write_part(bs_part_many_bends((int)count), "many_bends", argv[3]);
    } else {
        g_printerr("Usage: write-parts samples FOLDER | plate HOLES OUT.step | bends BENDS OUT.step\n");
        return 2;
    }
    return 0;
}
