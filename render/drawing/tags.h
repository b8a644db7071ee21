/* Tags: small coloured labels that find a place where they cover no other. */
#pragma once

#include "render/drawing/pen.h"

G_BEGIN_DECLS

typedef struct {
    int id;
    PangoLayout *text;
    BsColour fill;
    bool aside;  /* never on its anchor, always at the end of a leader */
    Vec2 anchor; /* what it points at */
    BsRect rect;
} BsTag;

/* BsTag. */
GArray *bs_tags_new(void);

/* Takes the tag's text. Puts the tag on the first of the anchors that is free, or else up to `reach` tag
 * heights away from one, always inside `area`. Returns false, and adds nothing, if there is no room. */
bool bs_tags_place(GArray *tags, BsTag tag, const Vec2 *anchors, int n_anchors, BsRect area, int reach);
/* Adds a place for later tags to keep clear of. */
void bs_tags_reserve(GArray *tags, BsRect rect);
void bs_tags_draw(cairo_t *cr, const GArray *tags, BsColour halo);
/* The id of the tag at a point, or BS_NONE. */
int bs_tags_pick(const GArray *tags, Vec2 point);

G_END_DECLS
