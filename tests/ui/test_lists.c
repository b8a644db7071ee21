/* The bend tree, the Holes page and the body list, and the one selection that they share. */
#include "tests/builders/parts.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/details/details.h"
#include "ui/holes/holes_page.h"
#include "ui/tree/bend_tree.h"
#include "ui/window/notices.h"

static void assert_selected(Ui *ui, BsItem item)
{
    g_assert_cmpint(bs_document_get_selection(ui->document).kind, ==, item.kind);
    g_assert_cmpint(bs_document_get_selection(ui->document).id, ==, item.id);
}

static void open_solid(Ui *ui, BsSolid *solid)
{
    g_autofree char *path = g_build_filename(ui->folder, "built.step", NULL);
    bs_solid_write(solid, path, NULL);
    bs_solid_free(solid);
    ui_open(ui, path);
}

static BsBuild *new_bracket(void)
{
    BsBuild *build = bs_build_new(2, 80, 50);
    bs_build_flange(build, BS_BASE, (BsFlangeSpec){.angle = 90, .radius = 2, .length = 30});
    return build;
}

static void test_tree(Ui *ui)
{
    ui_open_sample(ui, "hem_example");
    BsBendTree *tree = BS_BEND_TREE(ui_find_type(ui->window, BS_TYPE_BEND_TREE));
    const BsBendState *bends = bs_document_get_analysis(ui->document)->bends;
    int inner = bends[0].level == 1 ? 0 : 1;
    g_assert_cmpint(bends[!inner].parent_bend, ==, inner);
    BsItem bend = bs_item(BS_ITEM_BEND, inner), hem = bs_item(BS_ITEM_BEND, !inner);
    BsItem wall = bs_item(BS_ITEM_FLANGE, bends[inner].moving_flange);
    GtkWidget *row = bs_bend_tree_find_row(tree, bend);

    ui_point(ui, row);
    g_assert_true(bs_item_equal(bs_document_get_hover(ui->document), bend));
    ui_click(ui, ui_find_id(row, "flange_button"));
    assert_selected(ui, wall);
    ui_click(ui, row);
    assert_selected(ui, bend);

    ui_key(ui, "Down space Up Left");
    g_assert_cmpint(bs_document_get_verdict(ui->document, hem.id), ==, BS_VERDICT_TICKED);
    g_assert_null(bs_bend_tree_find_row(tree, hem));
    bs_document_select(ui->document, hem);
    g_assert_true(bs_item_equal(bs_bend_tree_get_selected(tree), hem));

    bs_document_select(ui->document, wall);
    assert_selected(ui, wall);
    g_assert_true(bs_item_equal(bs_bend_tree_get_selected(tree), bend));
    bs_document_hover(ui->document, hem);
    g_assert_true(gtk_widget_has_css_class(bs_bend_tree_find_row(tree, hem), "hovered"));
}

static bool is_in_view(GtkWidget *widget)
{
    GtkWidget *scroller = widget ? gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLED_WINDOW) : NULL;
    graphene_rect_t bounds;
    return scroller && gtk_widget_compute_bounds(widget, scroller, &bounds) && bounds.size.height > 0 &&
           bounds.origin.y >= 0 && bounds.origin.y + bounds.size.height <= gtk_widget_get_height(scroller);
}

static void test_scrolling(Ui *ui)
{
    open_solid(ui, bs_part_many_bends(24));
    BsBendTree *tree = BS_BEND_TREE(ui_find_type(ui->window, BS_TYPE_BEND_TREE));
    BsItem hidden = bs_item(BS_ITEM_BEND, 0);
    while (is_in_view(bs_bend_tree_find_row(tree, hidden)))
        hidden.id++;
    g_assert_cmpint(hidden.id, <, 24);
    bs_document_select(ui->document, hidden);
    UI_WAIT_FOR(is_in_view(bs_bend_tree_find_row(tree, hidden)));

    open_solid(ui, bs_part_perforated_plate(60));
    g_assert_nonnull(ui_find_text(ui->window, "Flat Plate"));
    bs_document_select(ui->document, bs_item(BS_ITEM_HOLE, 59));
    UI_WAIT_FOR(is_in_view(ui_find_text(ui_find_type(ui->window, BS_TYPE_HOLES_PAGE), "Hole 60")));
}

static void test_holes(Ui *ui)
{
    BsBuild *build = new_bracket();
    for (int i = 0; i < 3; i++)
        bs_build_hole(build, BS_BASE, (BsHoleSpec){.at = {15 + 15 * i, 15}, .diameter = 4.2});
    bs_build_hole(build, BS_BASE,
                  (BsHoleSpec){.at = {65, 30}, .diameter = 5, .head_diameter = 7, .cone_angle = 90});
    open_solid(ui, bs_build_finish(build));
    ui_click_text(ui, "Holes");
    ui_click_text(ui, "3 × ⌀4.2");
    BsItem group = bs_document_get_selection(ui->document);
    g_assert_cmpint(group.kind, ==, BS_ITEM_HOLE_GROUP);
    g_assert_true(bs_item_equal(bs_document_get_hover(ui->document), group));
    ui_click_text(ui, "Countersunk");
    g_assert_nonnull(ui_find_text(ui_find_type(ui->window, BS_TYPE_DETAILS), "7\u00a0mm"));

    ui_key(ui, "n");
    g_assert_null(ui_find_type(ui->window, BS_TYPE_HOLES_PAGE));
    BsItem hole = bs_item(BS_ITEM_HOLE, group.id);
    bs_document_select(ui->document, hole);
    ui_settle(ui);
    BsHolesPage *page = BS_HOLES_PAGE(ui_find_type(ui->window, BS_TYPE_HOLES_PAGE));
    g_assert_true(bs_item_equal(bs_holes_page_get_selected(page), hole));
}

/* A twisted tongue on the edge of the base is no flange, bend or form. */
static void test_unexplained(Ui *ui)
{
    BsTransform edge = {.x = {1, 0, 0}, .y = {0, 0, 1}, .z = {0, -1, 0}};
    BsSolid *tongue = bs_solid_loft(&edge, bs_outline_rectangle(30, 0, 40, 2),
                                    BS_POLYGON(31, -3, 40, 3, 39, 5, 30, -1), 15);
    open_solid(ui, bs_solid_add(bs_build_finish(new_bracket()), tongue));
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    g_assert_cmpint(sheet->unexplained_faces.count, >, 0);

    ui_click(ui, ui_find_id(ui->window, "show_faces"));
    BsItem shown = bs_document_get_selection(ui->document);
    g_auto(BsIndices) faces = bs_item_faces(sheet, shown);
    g_assert_true(bs_indices_have(&sheet->unexplained_faces, faces.items[0]));
    BsHolesPage *page = BS_HOLES_PAGE(ui_find_type(ui->window, BS_TYPE_HOLES_PAGE));
    g_assert_true(bs_item_equal(bs_holes_page_get_selected(page), shown));
}

static void test_bodies(Ui *ui)
{
    g_autoptr(BsSolid) bracket = bs_build_finish(new_bracket());
    g_autoptr(BsSolid) block = bs_solid_extrude(NULL, bs_outline_rectangle(0, 0, 12, 14), 2, 17);
    BsTransform places[] = {bs_transform_identity(), bs_transform_identity()};
    places[1].shift.x = 40;
    BsComponent components[] = {{"Block <i>", block, places, 2}, {"Bracket", bracket, places, 1}};
    g_autofree char *path = g_build_filename(ui->folder, "assembly.step", NULL);
    bs_assembly_write(components, G_N_ELEMENTS(components), path, NULL);
    ui_open(ui, path);
    ui_key(ui, "n v");

    ui_click_text(ui, "Bracket");
    g_assert_nonnull(ui_find_text(ui->window, "×2"));
    ui_click_text(ui, "Block <i>");
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    g_assert_cmpint(sheet->kind, ==, BS_KIND_NOT_SHEET);
    g_assert_nonnull(ui_find_text(ui_find_type(ui->window, BS_TYPE_NOTICES), sheet->reason));
    ui_key(ui, "n v a b x u");
    bs_document_select(ui->document, bs_item(BS_ITEM_FACE, 0));
    g_assert_nonnull(ui_find_text(ui_find_type(ui->window, BS_TYPE_DETAILS), "Plane"));

    bs_document_set_body(ui->document, !bs_document_get_body(ui->document));
    UI_WAIT_FOR(ui_find_text(ui->window, "1 of 1 verified"));
}

void add_list_tests(void)
{
    ui_add_test("/lists/tree", test_tree);
    ui_add_test("/lists/scrolling", test_scrolling);
    ui_add_test("/lists/holes", test_holes);
    ui_add_test("/lists/unexplained", test_unexplained);
    ui_add_test("/lists/bodies", test_bodies);
}
