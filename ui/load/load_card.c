#include "ui/load/load_card.h"

#include "ui/common/widgets.h"
#include "ui/load/files.h"

#include <glib/gi18n-lib.h>

/* A file that opens within one interval never shows the card. */
#define REFRESH_MS 150

struct _BsLoadCard {
    AdwBin parent_instance;
    GtkWidget *name, *stage;
    GtkProgressBar *progress;
    BsLoad *load;
    guint timer;
};

G_DEFINE_FINAL_TYPE(BsLoadCard, bs_load_card, ADW_TYPE_BIN)

static const char *stage_label(BsStage stage)
{
    switch (stage) {
    case BS_STAGE_READ:
        return _("Reading the file…");
    case BS_STAGE_TRANSFER:
        return _("Building the shapes…");
    case BS_STAGE_HEAL:
        return _("Checking and mending faces…");
    case BS_STAGE_SNAPSHOT:
        return _("Measuring the faces…");
    case BS_STAGE_MESH:
        return _("Preparing the picture…");
    default:
        return _("Finding flanges and bends…");
    }
}

static gboolean refresh(gpointer data)
{
    BsLoadCard *self = data;
    bs_set_text(self->stage, stage_label(bs_load_get_stage(self->load)));
    gtk_progress_bar_set_fraction(self->progress, bs_load_get_fraction(self->load));
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    return G_SOURCE_CONTINUE;
}

void bs_load_card_follow(BsLoadCard *self, BsLoad *load)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_set_object(&self->load, load);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    if (!load)
        return;
    bs_take_text(self->name, bs_file_name(bs_load_get_file(load)));
    self->timer = g_timeout_add(REFRESH_MS, refresh, self);
}

static void bs_load_card_dispose(GObject *object)
{
    BsLoadCard *self = BS_LOAD_CARD(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->load);
    G_OBJECT_CLASS(bs_load_card_parent_class)->dispose(object);
}

static void bs_load_card_class_init(BsLoadCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    G_OBJECT_CLASS(klass)->dispose = bs_load_card_dispose;
    gtk_widget_class_set_template_from_resource(widget_class, BS_RESOURCE("load/load_card.ui"));
    gtk_widget_class_bind_template_child(widget_class, BsLoadCard, name);
    gtk_widget_class_bind_template_child(widget_class, BsLoadCard, stage);
    gtk_widget_class_bind_template_child(widget_class, BsLoadCard, progress);
}

static void bs_load_card_init(BsLoadCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
