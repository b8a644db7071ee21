#include "ui/viewport/viewport_private.h"

#include "render/view/viewpoint.h"

#define KEY_STEP 30.0 /* pixels of drag that an arrow key stands for */
#define KEY_ZOOM 1.25

static Vec2 middle_of(BsViewport *self)
{
    const BsCamera *camera = bs_navigator_get_camera(self->navigator);
    return vec2(camera->width / 2, camera->height / 2);
}

static Vec2 step_of(GVariant *parameter)
{
    int x, y;
    g_variant_get(parameter, "(ii)", &x, &y);
    return vec2(x * KEY_STEP, y * KEY_STEP);
}

static void fit(BsViewport *self)
{
    bs_navigator_fit(self->navigator);
}

static void look_from(BsViewport *self, GVariant *parameter)
{
    static const struct {
        const char *name;
        Vec3 direction;
    } views[] = {{"front", {0, -1, 0}}, {"back", {0, 1, 0}}, {"left", {-1, 0, 0}},
                 {"right", {1, 0, 0}},  {"top", {0, 0, 1}},  {"bottom", {0, 0, -1}}};
    Vec3 direction = bs_home_direction();
    for (guint i = 0; i < G_N_ELEMENTS(views); i++) {
        if (g_str_equal(views[i].name, g_variant_get_string(parameter, NULL)))
            direction = views[i].direction;
    }
    bs_navigator_look_from(self->navigator, direction);
}

static void lay_on_base(BsViewport *self)
{
    bs_navigator_lay_on_base(self->navigator);
}

static void stand_as_in_file(BsViewport *self)
{
    bs_navigator_stand_as_in_file(self->navigator);
}

static void reveal(BsViewport *self)
{
    bs_document_reveal(self->document);
}

static void orbit(BsViewport *self, GVariant *parameter)
{
    bs_navigator_grab(self->navigator, middle_of(self));
    bs_navigator_orbit(self->navigator, step_of(parameter));
}

static void pan(BsViewport *self, GVariant *parameter)
{
    bs_navigator_pan(self->navigator, step_of(parameter),
                     bs_navigator_point_under(self->navigator, middle_of(self)));
}

static void zoom(BsViewport *self, GVariant *parameter)
{
    bs_navigator_zoom(self->navigator, pow(KEY_ZOOM, g_variant_get_int32(parameter)), middle_of(self));
}

static void play(BsViewport *self)
{
    bs_fold_bar_toggle_play(self->fold_bar);
}

static void choose_base(BsViewport *self, GVariant *parameter)
{
    bs_document_choose_base(self->document, g_variant_get_int32(parameter));
}

static void flip(BsViewport *self)
{
    bs_document_flip(self->document);
}

static void reset_base(BsViewport *self)
{
    bs_document_reset_base(self->document);
}

static void choose_body(BsViewport *self, GVariant *parameter)
{
    bs_document_set_body(self->document, g_variant_get_int32(parameter));
}

static void show_menu(BsViewport *self)
{
    BsItem selection = bs_document_get_selection(self->document);
    Vec2 place = middle_of(self);
    bs_viewport_locate(self, selection, &place.x, &place.y);
    bs_viewport_show_menu(self, place, selection);
}

static const struct {
    const char *name, *parameter_type;
    GCallback activate;
} commands[] = {
    {"fit", NULL, G_CALLBACK(fit)},
    {"look-from", "s", G_CALLBACK(look_from)},
    {"lay-on-base", NULL, G_CALLBACK(lay_on_base)},
    {"stand-as-in-file", NULL, G_CALLBACK(stand_as_in_file)},
    {"reveal", NULL, G_CALLBACK(reveal)},
    {"orbit", "(ii)", G_CALLBACK(orbit)},
    {"pan", "(ii)", G_CALLBACK(pan)},
    {"zoom", "i", G_CALLBACK(zoom)},
    {"play", NULL, G_CALLBACK(play)},
    {"choose-base", "i", G_CALLBACK(choose_base)},
    {"flip", NULL, G_CALLBACK(flip)},
    {"reset-base", NULL, G_CALLBACK(reset_base)},
    {"choose-body", "i", G_CALLBACK(choose_body)},
    {"show-menu", NULL, G_CALLBACK(show_menu)},
    {"copy-picture", NULL, G_CALLBACK(bs_viewport_copy_picture)},
    {"save-picture", NULL, G_CALLBACK(bs_viewport_save_picture)},
};

typedef struct {
    const char *trigger, *action;
} Key;

/* These work wherever the focus is, unless the focused widget takes them. */
static const Key window_keys[] = {
    {"f", "view.fit"},
    {"t", "view.reveal"},
    {"l", "view.lay-on-base"},
    {"m", "view.measure"},
    {"s", "view.section"},
    {"o", "view.view-perspective"},
    {"k", "view.view-metal"},
    {"g", "view.view-other-bodies"},
    {"0|KP_0", "view.look-from::corner"},
    {"1|KP_1", "view.look-from::front"},
    {"2|KP_2", "view.look-from::back"},
    {"3|KP_3", "view.look-from::left"},
    {"4|KP_4", "view.look-from::right"},
    {"5|KP_5", "view.look-from::top"},
    {"6|KP_6", "view.look-from::bottom"},
    {"<Control><Shift>c", "view.copy-picture"},
    {NULL, NULL},
};

static const Key canvas_keys[] = {
    {"Left", "view.orbit((-1, 0))"},
    {"Right", "view.orbit((1, 0))"},
    {"Up", "view.orbit((0, -1))"},
    {"Down", "view.orbit((0, 1))"},
    {"<Shift>Left", "view.pan((-1, 0))"},
    {"<Shift>Right", "view.pan((1, 0))"},
    {"<Shift>Up", "view.pan((0, -1))"},
    {"<Shift>Down", "view.pan((0, 1))"},
    {"plus|equal|KP_Add", "view.zoom(1)"},
    {"minus|KP_Subtract", "view.zoom(-1)"},
    {"Home", "view.look-from::corner"},
    {"space", "view.play"},
    {"<Control>c", "view.copy-picture"},
    {"Menu|<Shift>F10", "view.show-menu"},
    {NULL, NULL},
};

static GtkShortcutController *add_keys(GtkWidget *widget, const Key *keys, GtkShortcutScope scope)
{
    GtkShortcutController *controller = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
    gtk_shortcut_controller_set_scope(controller, scope);
    for (const Key *key = keys; key->trigger; key++) {
        g_autofree char *name = NULL;
        g_autoptr(GVariant) target = NULL;
        g_action_parse_detailed_name(key->action, &name, &target, NULL);
        GtkShortcut *shortcut =
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string(key->trigger), gtk_named_action_new(name));
        gtk_shortcut_set_arguments(shortcut, target);
        gtk_shortcut_controller_add_shortcut(controller, shortcut);
    }
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(controller));
    return controller;
}

/* With no tool to leave, the key goes on to the window. */
static gboolean leave_tool(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                           gpointer user_data G_GNUC_UNUSED)
{
    BsView *view = BS_VIEWPORT(widget)->view;
    const char *tool = bs_view_get_ruler(view)       ? "measuring"
                       : bs_view_is_sectioning(view) ? "sectioning"
                                                     : NULL;
    if (tool)
        g_object_set(view, tool, FALSE, NULL);
    return tool != NULL;
}

/* So that Escape and the arrow keys reach the view. */
static void on_tool_switched(BsViewport *self)
{
    if (bs_view_get_ruler(self->view) || bs_view_is_sectioning(self->view))
        gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void take_action(BsViewport *self, gpointer action)
{
    g_action_map_add_action(G_ACTION_MAP(self->actions), action);
    g_object_unref(action);
}

void bs_viewport_add_actions(BsViewport *self)
{
    static const char *const settings[] = {"view-perspective", "view-metal", "view-labels", "view-legend",
                                           "view-other-bodies"};
    self->actions = G_ACTION_GROUP(g_simple_action_group_new());
    for (guint i = 0; i < G_N_ELEMENTS(commands); i++) {
        const char *type = commands[i].parameter_type;
        GSimpleAction *action = g_simple_action_new(commands[i].name, type ? G_VARIANT_TYPE(type) : NULL);
        g_signal_connect_object(action, "activate", commands[i].activate, self, G_CONNECT_SWAPPED);
        take_action(self, action);
    }
    for (guint i = 0; i < G_N_ELEMENTS(settings); i++)
        take_action(self, g_settings_create_action(bs_document_get_settings(self->document), settings[i]));
    take_action(self, g_property_action_new("measure", self->view, "measuring"));
    take_action(self, g_property_action_new("section", self->view, "sectioning"));
    gtk_widget_insert_action_group(GTK_WIDGET(self), "view", self->actions);
    g_signal_connect_object(self->view, "notify", G_CALLBACK(on_tool_switched), self, G_CONNECT_SWAPPED);

    add_keys(GTK_WIDGET(self), window_keys, GTK_SHORTCUT_SCOPE_GLOBAL);
    add_keys(GTK_WIDGET(self->canvas), canvas_keys, GTK_SHORTCUT_SCOPE_LOCAL);
    gtk_shortcut_controller_add_shortcut(add_keys(GTK_WIDGET(self), &(Key){0}, GTK_SHORTCUT_SCOPE_LOCAL),
                                         gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                                                          gtk_callback_action_new(leave_tool, NULL, NULL)));
}
