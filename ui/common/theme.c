#include "ui/common/theme.h"

#include "ui/settings.h"

#include <adwaita.h>

static const char *const paint_names[BS_PAINT_COUNT] = {
    [BS_PAINT_BASE] = "bs_base",
    [BS_PAINT_FLANGE] = "bs_flange",
    [BS_PAINT_UP] = "bs_up",
    [BS_PAINT_DOWN] = "bs_down",
    [BS_PAINT_HEM] = "bs_hem",
    [BS_PAINT_EDGE_WALL] = "bs_edge_wall",
    [BS_PAINT_HOLE] = "bs_hole",
    [BS_PAINT_FORM] = "bs_form",
    [BS_PAINT_MACHINED] = "bs_machined",
    [BS_PAINT_HARDWARE] = "bs_hardware",
    [BS_PAINT_UNEXPLAINED] = "bs_unexplained",
    [BS_PAINT_SELECTION] = "bs_selection",
    [BS_PAINT_HOVER] = "bs_hover",
    [BS_PAINT_COLLISION] = "bs_collision",
    [BS_PAINT_VERIFIED] = "bs_verified",
    [BS_PAINT_FINDING] = "bs_finding",
    [BS_PAINT_METAL] = "bs_metal",
    [BS_PAINT_BACKGROUND] = "bs_background",
};

const char *bs_paint_class(BsPaint paint)
{
    return paint_names[paint] ? paint_names[paint] : paint_names[BS_PAINT_METAL];
}

static char *css_colour(BsColour colour)
{
    return gdk_rgba_to_string(&(GdkRGBA){colour.red, colour.green, colour.blue, colour.alpha});
}

static void load_palette(GtkCssProvider *provider)
{
    bool dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    g_autoptr(GString) css = g_string_new(NULL);
    for (BsPaint paint = 0; paint < BS_PAINT_COUNT; paint++) {
        const char *name = paint_names[paint];
        if (!name)
            continue;
        g_autofree char *fill = css_colour(bs_paint_colour(paint, dark));
        g_autofree char *text = css_colour(bs_colour_text_on(bs_paint_colour(paint, dark)));
        g_string_append_printf(css, "@define-color %s %s; .%s { background-color: %s; color: %s; }\n", name,
                               fill, name, fill, text);
    }
    gtk_css_provider_load_from_data(provider, css->str, -1);
}

static void apply_style(GSettings *settings)
{
    static const AdwColorScheme schemes[] = {ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                             ADW_COLOR_SCHEME_FORCE_DARK};
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       schemes[g_settings_get_enum(settings, "style")]);
}

/* "Sans 10" is what GTK falls back on when the desktop names no font; the panes are laid out for GNOME's. */
static void choose_font(GtkSettings *settings)
{
    g_autofree char *font = NULL;
    g_object_get(settings, "gtk-font-name", &font, NULL);
    if (g_strcmp0(font, "Sans 10") == 0)
        g_object_set(settings, "gtk-font-name", "Cantarell 11", NULL);
}

void bs_theme_install(void)
{
    choose_font(gtk_settings_get_default());
    g_signal_connect(bs_settings_get(), "changed::style", G_CALLBACK(apply_style), NULL);
    apply_style(bs_settings_get());

    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    load_palette(provider);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(load_palette),
                            provider, G_CONNECT_SWAPPED);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}
