/* A label on each bend in sight: its number, direction and angle, and whether it has been verified. */
#pragma once

#include "render/view/label_layout.h"
#include "ui/viewport/layer.h"

G_BEGIN_DECLS

#define BS_TYPE_BEND_LABELS (bs_bend_labels_get_type())
G_DECLARE_FINAL_TYPE(BsBendLabels, bs_bend_labels, BS, BEND_LABELS, BsLayer)

/* Labels keep off this widget while it is shown. It must live as long as they do. */
void bs_bend_labels_avoid(BsBendLabels *self, GtkWidget *obstacle);
/* The bend whose label was last drawn there, or BS_NONE. */
int bs_bend_labels_find(BsBendLabels *self, Vec2 pointer);

G_END_DECLS
