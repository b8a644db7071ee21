/* The real window, in this process, on an X server of its own, driven by xdotool.
 *
 *     static void test_next_bend(Ui *ui)
 *     {
 *         ui_open_sample(ui, "simple_box");
 *         ui_key(ui, "n");
 *         UI_WAIT_FOR(bs_document_get_selection(ui->document).kind == BS_ITEM_BEND);
 *     }
 *
 * Each test gets a new window of 1280 x 720, default settings and empty data folders. With
 * BENDSCOPE_SCREENSHOTS set to a folder, the screen is saved there at the end of each test. */
#pragma once

#include "ui/window/window.h"

G_BEGIN_DECLS

typedef struct {
    BsWindow *window;
    BsDocument *document;
    char *folder; /* empty, for the test's own files */
} Ui;

void ui_add_test(const char *path, void (*test)(Ui *ui));
/* Starts the X server and the application, calls `add_tests`, and runs them. */
int ui_run_tests(int argc, char **argv, void (*add_tests)(void));

/* Runs the main loop until the condition holds. Fails after half a minute. */
#define UI_WAIT_FOR(condition)                                     \
    do {                                                           \
        gint64 ui_wait_start = g_get_monotonic_time();             \
        while (!(condition))                                       \
            ui_wait_step(ui_wait_start, G_STRLOC ": " #condition); \
    } while (0)
void ui_wait_step(gint64 start, const char *what);
/* Returns when all input so far has been handled and drawn. */
void ui_settle(Ui *ui);

/* Windows and files */

/* Closes the window and opens a new one, as if the program had been started again. */
void ui_restart(Ui *ui);
/* Waits until the file is shown or refused. */
void ui_open(Ui *ui, const char *path);
void ui_open_sample(Ui *ui, const char *name);
/* Copies a sample into the test's folder, and returns the new path. */
char *ui_copy_sample(Ui *ui, const char *name, const char *new_name);
/* Waits for another window of the type, and gives it the keyboard. */
GtkWidget *ui_wait_for_dialog(Ui *ui, GType type);
/* There is no window manager to hand the keyboard back when a dialog closes. */
void ui_focus(Ui *ui, gpointer window);

/* Finding widgets: the first that is on screen under `root`, or NULL */

GtkWidget *ui_find_type(gpointer root, GType type);
/* By its id in a template. */
GtkWidget *ui_find_id(gpointer root, const char *id);
/* A label that contains the text. */
GtkWidget *ui_find_text(gpointer root, const char *text);

/* Input; each call settles */

void ui_point_at(Ui *ui, GtkWidget *widget, double x, double y);
void ui_click_at(Ui *ui, GtkWidget *widget, double x, double y, int button);
/* In the middle. */
void ui_point(Ui *ui, GtkWidget *widget);
void ui_click(Ui *ui, GtkWidget *widget);
/* Waits for the text to appear in the window, then clicks it. */
void ui_click_text(Ui *ui, const char *text);
void ui_drag(Ui *ui, GtkWidget *widget, double from_x, double from_y, double to_x, double to_y, int button);
/* Keys as xdotool names them, parted by spaces: "ctrl+z Return". */
void ui_key(Ui *ui, const char *keys);
void ui_type(Ui *ui, const char *text);

/* Pixels, as the X server holds them */

cairo_surface_t *ui_screenshot(void);
GdkRGBA ui_pixel(GtkWidget *widget, double x, double y);
/* Where a point of a widget lies on the screen, in device pixels. */
void ui_screen_point(GtkWidget *widget, double x, double y, int *screen_x, int *screen_y);

G_END_DECLS
