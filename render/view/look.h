/* How the scene is dressed: which colour each patch takes, and what stands out. */
#pragma once

#include "render/palette.h"
#include "render/view/scene.h"

G_BEGIN_DECLS

typedef struct {
    bool dark;
    bool metal;  /* bare metal instead of the role colours */
    bool ghosts; /* the other bodies and instances are shown */
    BsItem selection, hover;
    BsIndices colliding;    /* bends */
    BsIndices marked_edges; /* drawn boldly */
    BsIndices marked_faces;
    int hovered_edge; /* or BS_NONE */
} BsLook;

/* The others belong around the whole, folded part, so they go while it is unfolded or cut. */
bool bs_look_shows_ghosts(const BsLook *look, const BsScene *scene);
BsPaint bs_look_patch_paint(const BsLook *look, const BsScene *scene, int patch);
/* One colour per patch. Alpha is how much it glows, whatever the light. Free with g_free. */
BsColour *bs_look_patch_colours(const BsLook *look, const BsScene *scene);

G_END_DECLS
