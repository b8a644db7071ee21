/* Materials, which give a part its mass. */
#pragma once

#include "kernel/brep/snapshot.h"

G_BEGIN_DECLS

typedef struct {
    const char *key;  /* of a preset; "file" when the STEP file gave the density, "custom" for a bare one */
    const char *name; /* for people */
    double density;   /* g/cm3; 0 when the material is not known */
} BsMaterial;

int bs_material_count(void);
BsMaterial bs_material_preset(int index);
/* A preset's key in any letter case, or a density in g/cm3. */
bool bs_material_parse(const char *text, BsMaterial *material);
/* `choice` as above; with NULL, "" or nonsense, what the file says. Borrows text from the body. */
BsMaterial bs_material_for(const BsBody *body, const char *choice);

/* Kilograms; 0 when the material is not known. */
static inline double bs_material_mass(BsMaterial material, double volume_mm3)
{
    return material.density * volume_mm3 * 1e-6;
}

G_END_DECLS
