/* Chooses where to look from, and what to frame. */
#pragma once

#include "render/view/scene.h"

G_BEGIN_DECLS

/* Upright axes for the standard views: the base lies flat, top side up, with the longer side along x. A body
 * without flanges keeps the file's axes. */
BsTransform bs_frame_on_base(const BsAnalysis *analysis);
/* The slanting direction from which a part is first seen, in the frame's axes. */
Vec3 bs_home_direction(void);

/* Turns the camera as little as it takes to show the item well, and frames it with some surroundings.
 * Returns whether that is the whole part. */
bool bs_aim_at_item(BsCamera *camera, BsScene *scene, const BsTransform *frame, BsItem item,
                    BsMargins margins);
/* The same for a stretch between two points of the modelled part. */
bool bs_aim_at_span(BsCamera *camera, BsScene *scene, const BsTransform *frame, const Vec3 ends[2],
                    const int zones[2], BsMargins margins);

/* All of it lies beyond the edge of the view. */
bool bs_bend_is_out_of_view(const BsCamera *camera, const BsScene *scene, int index);

G_END_DECLS
