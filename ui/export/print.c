#include "ui/export/print.h"

#include "render/drawing/bend_sheet.h"
#include "ui/export/export_job.h"

#include <glib/gi18n-lib.h>

typedef struct {
    BsExportJob *job;
    BsPages *pages;
    double scale;
} Printout;

static void printout_free(gpointer data)
{
    Printout *printout = data;
    bs_export_job_free(printout->job);
    g_clear_pointer(&printout->pages, bs_pages_free);
    g_free(printout);
}

/* The sheet is laid out for at least A4's width, and shrunk onto smaller paper. */
static void on_begin(GtkPrintOperation *operation, GtkPrintContext *context, Printout *printout)
{
    Vec2 paper = vec2(gtk_print_context_get_width(context), gtk_print_context_get_height(context));
    printout->scale = fmin(1, fmin(paper.x, paper.y) / BS_PAPER_A4.x);
    g_clear_pointer(&printout->pages, bs_pages_free);
    printout->pages = bs_export_job_lay_out(printout->job, vec2_scale(paper, 1 / printout->scale));
    gtk_print_operation_set_n_pages(operation, (int)printout->pages->recordings->len);
}

static void on_draw_page(Printout *printout, GtkPrintContext *context, int page)
{
    cairo_t *cr = gtk_print_context_get_cairo_context(context);
    cairo_scale(cr, printout->scale, printout->scale);
    bs_pages_show(printout->pages, page, cr);
}

GtkPrintOperation *bs_print_operation_new(BsDocument *document, const char *job_name)
{
    GtkPrintOperation *operation =
        g_object_new(GTK_TYPE_PRINT_OPERATION, "job-name", job_name, "unit", GTK_UNIT_POINTS, "use-full-page",
                     TRUE, "embed-page-setup", TRUE, NULL);
    Printout *printout = g_new0(Printout, 1);
    printout->job = bs_export_job_new(document);
    g_object_set_data_full(G_OBJECT(operation), "bs-printout", printout, printout_free);
    g_signal_connect(operation, "begin-print", G_CALLBACK(on_begin), printout);
    g_signal_connect_swapped(operation, "draw-page", G_CALLBACK(on_draw_page), printout);
    return operation;
}

static void on_done(GtkPrintOperation *operation, GtkPrintOperationResult result, BsDocument *document)
{
    g_autoptr(GError) error = NULL;
    if (result == GTK_PRINT_OPERATION_RESULT_ERROR)
        gtk_print_operation_get_error(operation, &error);
    if (error)
        bs_document_report(document, _("Could Not Print"), error);
    if (result == GTK_PRINT_OPERATION_RESULT_APPLY)
        g_object_set_data_full(G_OBJECT(document), "bs-print-settings",
                               gtk_print_settings_copy(gtk_print_operation_get_print_settings(operation)),
                               g_object_unref);
}

void bs_print_bend_sheet(BsDocument *document, const char *job_name, GtkWindow *parent)
{
    g_autoptr(GtkPrintOperation) operation = bs_print_operation_new(document, job_name);
    /* The printer and paper chosen last time in this window. */
    gtk_print_operation_set_print_settings(operation,
                                           g_object_get_data(G_OBJECT(document), "bs-print-settings"));
    gtk_print_operation_set_allow_async(operation, TRUE);
    g_signal_connect_object(operation, "done", G_CALLBACK(on_done), document, 0);
    gtk_print_operation_run(operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, parent, NULL);
}
