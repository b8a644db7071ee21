/* Finding widgets, working the pointer and the keys, and reading the screen. */
#include "tests/ui/harness.h"

#include <cairo-xlib.h>
#include <gdk/x11/gdkx.h>

typedef bool (*Match)(GtkWidget *widget, gconstpointer data);

static GtkWidget *find(GtkWidget *widget, Match match, gconstpointer data)
{
    if (!gtk_widget_get_mapped(widget))
        return NULL;
    GtkWidget *found = match(widget, data) ? widget : NULL;
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = find(child, match, data);
    return found;
}

static bool has_type(GtkWidget *widget, gconstpointer type)
{
    return g_type_is_a(G_OBJECT_TYPE(widget), *(const GType *)type);
}

static bool has_id(GtkWidget *widget, gconstpointer id)
{
    return g_strcmp0(gtk_buildable_get_buildable_id(GTK_BUILDABLE(widget)), id) == 0;
}

static bool has_text(GtkWidget *widget, gconstpointer text)
{
    return GTK_IS_LABEL(widget) && strstr(gtk_label_get_text(GTK_LABEL(widget)), text);
}

GtkWidget *ui_find_type(gpointer root, GType type)
{
    return find(root, has_type, &type);
}

GtkWidget *ui_find_id(gpointer root, const char *id)
{
    return find(root, has_id, id);
}

GtkWidget *ui_find_text(gpointer root, const char *text)
{
    return find(root, has_text, text);
}

static void on_exit_of_xdotool(GObject *process, GAsyncResult *result, gpointer done)
{
    g_assert_true(g_subprocess_wait_check_finish(G_SUBPROCESS(process), result, NULL));
    *(bool *)done = true;
}

/* The main loop runs meanwhile: xdotool maps a key that the keyboard lacks only for a moment. */
static void run(const char *const *argv)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) process = g_subprocess_newv(argv, G_SUBPROCESS_FLAGS_NONE, &error);
    g_assert_no_error(error);
    bool done = false;
    g_subprocess_wait_check_async(process, NULL, on_exit_of_xdotool, &done);
    UI_WAIT_FOR(done);
}

G_GNUC_PRINTF(2, 3) static void xdotool(Ui *ui, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *words = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *command = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) argv = g_strsplit(command, " ", -1);
    run((const char *const *)argv);
    ui_settle(ui);
}

static Display *x_display(void)
{
    return gdk_x11_display_get_xdisplay(gdk_display_get_default());
}

static Window x_window(GtkWidget *widget)
{
    return gdk_x11_surface_get_xid(gtk_native_get_surface(gtk_widget_get_native(widget)));
}

void ui_focus(Ui *ui, gpointer window)
{
    UI_WAIT_FOR(gtk_widget_get_mapped(window) && gtk_widget_get_width(window) > 0);
    XSetInputFocus(x_display(), x_window(window), RevertToPointerRoot, CurrentTime);
    UI_WAIT_FOR(gtk_window_is_active(window));
    ui_settle(ui);
}

static GtkWidget *find_dialog(Ui *ui, GType type)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();
    for (GList *window = windows; window; window = window->next)
        if (window->data != ui->window && has_type(window->data, &type) &&
            gtk_widget_get_mapped(window->data))
            return window->data;
    return NULL;
}

GtkWidget *ui_wait_for_dialog(Ui *ui, GType type)
{
    UI_WAIT_FOR(find_dialog(ui, type));
    GtkWidget *dialog = find_dialog(ui, type);
    ui_focus(ui, dialog);
    return dialog;
}

void ui_screen_point(GtkWidget *widget, double x, double y, int *screen_x, int *screen_y)
{
    g_assert_nonnull(widget);
    GtkNative *native = gtk_widget_get_native(widget);
    graphene_point_t point;
    double left = 0, top = 0;
    g_assert_true(gtk_widget_compute_point(widget, GTK_WIDGET(native), &GRAPHENE_POINT_INIT(x, y), &point));
    gtk_native_get_surface_transform(native, &left, &top);
    int scale = gtk_widget_get_scale_factor(widget);
    Window child;
    XTranslateCoordinates(x_display(), x_window(widget), DefaultRootWindow(x_display()),
                          (int)((point.x + left) * scale), (int)((point.y + top) * scale), screen_x, screen_y,
                          &child);
}

void ui_point_at(Ui *ui, GtkWidget *widget, double x, double y)
{
    int screen_x = 0, screen_y = 0;
    ui_screen_point(widget, x, y, &screen_x, &screen_y);
    xdotool(ui, "mousemove %d %d", screen_x, screen_y);
}

void ui_click_at(Ui *ui, GtkWidget *widget, double x, double y, int button)
{
    ui_point_at(ui, widget, x, y);
    xdotool(ui, "click --delay 0 %d", button);
}

void ui_point(Ui *ui, GtkWidget *widget)
{
    g_assert_nonnull(widget);
    UI_WAIT_FOR(gtk_widget_get_width(widget) > 0);
    ui_point_at(ui, widget, gtk_widget_get_width(widget) / 2.0, gtk_widget_get_height(widget) / 2.0);
}

void ui_click(Ui *ui, GtkWidget *widget)
{
    ui_point(ui, widget);
    xdotool(ui, "click --delay 0 1");
}

void ui_click_text(Ui *ui, const char *text)
{
    UI_WAIT_FOR(ui_find_text(ui->window, text));
    ui_settle(ui);
    ui_click(ui, ui_find_text(ui->window, text));
}

void ui_drag(Ui *ui, GtkWidget *widget, double from_x, double from_y, double to_x, double to_y, int button)
{
    ui_point_at(ui, widget, from_x, from_y);
    xdotool(ui, "mousedown %d", button);
    for (int step = 1; step <= 4; step++)
        ui_point_at(ui, widget, from_x + (to_x - from_x) * step / 4, from_y + (to_y - from_y) * step / 4);
    xdotool(ui, "mouseup %d", button);
}

void ui_key(Ui *ui, const char *keys)
{
    g_auto(GStrv) strokes = g_strsplit(keys, " ", -1);
    for (char **stroke = strokes; *stroke; stroke++)
        xdotool(ui, "key --delay 0 %s", *stroke);
}

void ui_type(Ui *ui, const char *text)
{
    run((const char *[]){"xdotool", "type", "--", text, NULL});
    ui_settle(ui);
}

cairo_surface_t *ui_screenshot(void)
{
    Display *display = x_display();
    int width = DisplayWidth(display, 0), height = DisplayHeight(display, 0);
    cairo_surface_t *root = cairo_xlib_surface_create(display, DefaultRootWindow(display),
                                                      DefaultVisual(display, 0), width, height);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
    cairo_t *cr = cairo_create(image);
    cairo_set_source_surface(cr, root, 0, 0);
    cairo_paint(cr);
    cairo_destroy(cr);
    cairo_surface_destroy(root);
    cairo_surface_flush(image);
    return image;
}

GdkRGBA ui_pixel(GtkWidget *widget, double x, double y)
{
    int screen_x = 0, screen_y = 0;
    ui_screen_point(widget, x, y, &screen_x, &screen_y);
    XImage *image =
        XGetImage(x_display(), DefaultRootWindow(x_display()), screen_x, screen_y, 1, 1, AllPlanes, ZPixmap);
    guint32 rgb = image->f.get_pixel(image, 0, 0);
    image->f.destroy_image(image);
    return (GdkRGBA){(rgb >> 16 & 255) / 255.F, (rgb >> 8 & 255) / 255.F, (rgb & 255) / 255.F, 1};
}
