/* The graph panel, by pointer and by keys. */
#include "tests/builders/solid.h"
#include "tests/ui/harness.h"
#include "tests/ui/suites.h"
#include "ui/graph/graph_view.h"

static GtkWidget *open_graph(Ui *ui, const char *sample)
{
    ui_open_sample(ui, sample);
    ui_settle(ui);
    return ui_find_type(ui->window, BS_TYPE_GRAPH_VIEW);
}

static Vec2 place_of(GtkWidget *view, BsItem item)
{
    Vec2 pixel;
    g_assert_true(bs_graph_view_locate(BS_GRAPH_VIEW(view), item, &pixel));
    return pixel;
}

static void test_select_and_choose(Ui *ui)
{
    GtkWidget *view = open_graph(ui, "u_channel");
    BsItem bend = bs_item(BS_ITEM_BEND, 1);
    int wall = bs_document_get_analysis(ui->document)->bends[1].moving_flange;
    Vec2 label = place_of(view, bend), node = place_of(view, bs_item(BS_ITEM_FLANGE, wall));
    ui_point_at(ui, view, label.x, label.y);
    g_assert_true(bs_item_equal(bs_document_get_hover(ui->document), bend));
    ui_click_at(ui, view, label.x, label.y, 1);
    g_assert_true(bs_item_equal(bs_document_get_selection(ui->document), bend));

    ui_key(ui, node.x > label.x ? "Right Return" : "Left Return");
    g_assert_cmpint(bs_document_get_analysis(ui->document)->base_flange, ==, wall);
    g_assert_true(bs_graph_view_get_graph(BS_GRAPH_VIEW(view))->nodes[wall].is_base);

    Vec2 before = place_of(view, bend);
    ui_drag(ui, view, 20, 10, 60, 30, 1);
    g_assert_cmpfloat(vec2_distance(place_of(view, bend), vec2_add(before, vec2(40, 20))), <, 1);
}

static void test_selection_comes_into_view(Ui *ui)
{
    GtkWidget *view = open_graph(ui, "enclosure");
    for (int bend = 0; bend < bs_document_get_sheet(ui->document)->n_bends; bend++) {
        bs_document_select(ui->document, bs_item(BS_ITEM_BEND, bend));
        Vec2 label = place_of(view, bs_item(BS_ITEM_BEND, bend));
        g_assert_true(gtk_widget_contains(view, label.x, label.y));
    }
}

static void test_faces(Ui *ui)
{
    GtkWidget *view = open_graph(ui, "enclosure");
    const BsSheet *sheet = bs_document_get_sheet(ui->document);
    ui_click(ui, ui_find_id(gtk_widget_get_ancestor(view, GTK_TYPE_BOX), "faces"));
    bs_document_select(ui->document, bs_item(BS_ITEM_BEND, 0));
    UI_WAIT_FOR(ui_find_text(ui->window, "around the selection"));
    g_assert_nonnull(ui_find_text(ui->window, "Smooth concave"));
    g_assert_cmpint(bs_graph_view_get_graph(BS_GRAPH_VIEW(view))->n_nodes, <, sheet->body->n_faces);
    BsItem face = bs_item(BS_ITEM_FACE, sheet->bends[0].faces.items[0]);
    ui_settle(ui);
    Vec2 node = place_of(view, face);
    ui_click_at(ui, view, node.x, node.y, 1);
    g_assert_true(bs_item_equal(bs_document_get_selection(ui->document), face));
}

static void test_block_shows_its_faces(Ui *ui)
{
    g_autoptr(BsSolid) block = bs_solid_extrude(NULL, bs_outline_circle(0, 0, 30), 0, 30);
    g_autofree char *path = g_build_filename(ui->folder, "block.step", NULL);
    bs_solid_write(block, path, NULL);
    ui_open(ui, path);
    BsGraphView *view = BS_GRAPH_VIEW(ui_find_type(ui->window, BS_TYPE_GRAPH_VIEW));
    g_assert_cmpint(bs_graph_view_get_graph(view)->n_nodes, ==, 3);
    ui_open_sample(ui, "l_bracket");
    g_assert_cmpint(bs_graph_view_get_graph(view)->n_nodes, ==, 2);
}

void add_graph_tests(void)
{
    ui_add_test("/graph/select-and-choose", test_select_and_choose);
    ui_add_test("/graph/selection-comes-into-view", test_selection_comes_into_view);
    ui_add_test("/graph/faces", test_faces);
    ui_add_test("/graph/block-shows-its-faces", test_block_shows_its_faces);
}
