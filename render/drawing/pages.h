/* Headings, paragraphs and tables that flow down numbered pages. The unit is the point. */
#pragma once

#include "render/drawing/pen.h"

G_BEGIN_DECLS

#define BS_PAGE_TEXT 8.5
#define BS_ROW_HEIGHT 15.2 /* of a table, about, with one line of text */

typedef struct {
    Vec2 paper;
    GPtrArray *recordings; /* one cairo surface a page */
    cairo_t *cr;           /* on the last page */
    BsRect body;           /* inside the margins */
    double y;              /* how far the last page is filled */
} BsPages;

/* Starts with one empty page. */
BsPages *bs_pages_new(Vec2 paper);
void bs_pages_free(BsPages *pages);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BsPages, bs_pages_free)

/* Turns the page unless `height` is left on this one, and says whether it did. */
bool bs_pages_need(BsPages *pages, double height);
/* Keeps `following` points of what comes next on its page. `aside` may be NULL. */
void bs_pages_heading(BsPages *pages, const char *title, const char *aside, double following);
void bs_pages_paragraph(BsPages *pages, const char *text, BsPaint paint);
/* Puts the text and "Page 1 of 3" at the foot of every page. */
void bs_pages_finish(BsPages *pages, const char *footer);

void bs_pages_show(const BsPages *pages, int page, cairo_t *cr);
/* NULL if cairo fails. */
GBytes *bs_pages_to_pdf(const BsPages *pages, const char *title);

typedef struct {
    const char *title;
    double share; /* of the width */
    bool right_aligned;
} BsColumn;

typedef enum { BS_CELL_PLAIN, BS_CELL_BOLD, BS_CELL_TAG, BS_CELL_BOX } BsCellStyle;

typedef struct {
    const char *text;
    BsCellStyle style;
    BsPaint paint; /* of bold text, a tag or a box's mark */
} BsCell;

/* Its header is drawn before the first row, and again on each further page. */
typedef struct {
    BsPages *pages;
    const BsColumn *columns;
    int n_columns;
    int n_rows;
} BsTable;

void bs_table_row(BsTable *table, const BsCell *cells);

G_END_DECLS
