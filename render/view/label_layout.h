/* Places labels beside their anchors so that none covers another. */
#pragma once

#include "kernel/plane/path.h"

G_BEGIN_DECLS

typedef struct {
    Vec2 anchor, size;
    Vec2 course; /* the unit direction of the line it names, which it would rather not cover; or zero */
    int slot; /* in: where it stood last time, which it keeps if it can; out: where it stands, or BS_NONE */
    BsRect rect;
} BsLabel;

/* Earlier labels choose first. Each stays inside `bounds`, off the obstacles and off every anchor, and leans
 * away from `centre`. One that finds no room gets the slot BS_NONE. */
void bs_labels_place(BsLabel *labels, int count, BsRect bounds, Vec2 centre, const BsRect *obstacles,
                     int n_obstacles);

static inline bool bs_rects_overlap(BsRect a, BsRect b, double gap)
{
    return a.min.x < b.max.x + gap && b.min.x < a.max.x + gap && a.min.y < b.max.y + gap &&
           b.min.y < a.max.y + gap;
}

/* The point of the rectangle nearest to `point`. */
static inline Vec2 bs_rect_clamp(BsRect rect, Vec2 point)
{
    return vec2(CLAMP(point.x, rect.min.x, rect.max.x), CLAMP(point.y, rect.min.y, rect.max.y));
}

G_END_DECLS
