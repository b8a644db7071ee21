#include "ui/viewport/viewport_private.h"

#include <glib/gi18n-lib.h>

static void append_with_index(GMenu *menu, const char *label, const char *action, int index)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, action, "i", index);
    g_menu_append_item(menu, item);
}

static GMenu *append_section(GMenu *menu)
{
    g_autoptr(GMenu) section = g_menu_new();
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    return section;
}

static void offer_bases(GMenu *menu, const BsAnalysis *analysis, BsItem item)
{
    /* A click on a narrow flange lands on its bend. */
    int flange = item.kind == BS_ITEM_FLANGE ? item.id
                 : item.kind == BS_ITEM_BEND ? analysis->bends[item.id].moving_flange
                                             : BS_NONE;
    if (flange != BS_NONE && flange != analysis->base_flange) {
        g_autofree char *label = g_strdup_printf(_("Use Flange %d as _Base"), flange + 1);
        append_with_index(menu, label, "view.choose-base", flange);
    }
    if (analysis->sheet->kind != BS_KIND_NOT_SHEET)
        g_menu_append(menu, _("Fli_p the Top Side"), "view.flip");
    if (!analysis->base_is_automatic || analysis->flipped)
        g_menu_append(menu, _("_Automatic Base"), "view.reset-base");
}

static void offer_other_body(BsViewport *self, GMenu *menu, Vec2 pointer)
{
    BsScene *scene = bs_view_get_scene(self->view);
    if (!bs_look_shows_ghosts(bs_view_get_look(self->view), scene))
        return;
    BsRay ray = bs_camera_ray(bs_navigator_get_camera(self->navigator), pointer);
    bs_scene_cast(scene, &ray);
    int body = bs_pick_other_body(scene, ray);
    if (body == BS_NONE)
        return;
    /* A name from the file must not turn into a mnemonic. */
    g_autoptr(GString) name = g_string_new(scene->mesh->sheet->snapshot->bodies[body].name);
    g_string_replace(name, "_", "__", 0);
    g_autofree char *label = g_strdup_printf(_("Analyse “%s”"), name->str);
    append_with_index(menu, label, "view.choose-body", body);
}

void bs_viewport_show_menu(BsViewport *self, Vec2 pointer, BsItem item)
{
    const BsScene *scene = bs_view_get_scene(self->view);
    if (!scene)
        return;
    if (item.kind != BS_ITEM_NONE)
        bs_document_select(self->document, item);

    g_autoptr(GMenu) menu = g_menu_new();
    offer_bases(append_section(menu), scene->analysis, item);
    offer_other_body(self, append_section(menu), pointer);
    GMenu *views = append_section(menu);
    if (item.kind != BS_ITEM_NONE)
        g_menu_append(views, _("_Turn to Selection"), "view.reveal");
    if (item.kind == BS_ITEM_BEND)
        g_menu_append(views, _("_Section Across Bend"), "view.section");
    g_menu_append(views, _("_Fit the Part"), "view.fit");
    g_menu_append(views, _("_Lay on Base"), "view.lay-on-base");
    g_menu_append(append_section(menu), _("_Copy Picture"), "view.copy-picture");

    g_clear_pointer(&self->menu, gtk_widget_unparent);
    self->menu = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    gtk_widget_set_halign(self->menu, GTK_ALIGN_START);
    gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &(GdkRectangle){pointer.x, pointer.y, 1, 1});
    gtk_popover_popup(GTK_POPOVER(self->menu));
}
