#include "render/view/label_layout.h"
#include "tests/viewport/suites.h"

#define COUNT 50

static const BsRect bounds = {{0, 0}, {900, 650}}, obstacle = {{350, 0}, {550, 200}};

static int place(BsLabel *labels)
{
    bs_labels_place(labels, COUNT, bounds, vec2(450, 325), &obstacle, 1);
    int placed = 0;
    for (int i = 0; i < COUNT; i++)
        placed += labels[i].slot != BS_NONE;
    return placed;
}

static void scatter(BsLabel *labels, GRand *random, double spread)
{
    for (int i = 0; i < COUNT; i++) {
        double x = g_rand_double_range(random, -440, 440), y = g_rand_double_range(random, -315, 315);
        labels[i] =
            (BsLabel){.anchor = vec2(450 + spread * x, 325 + spread * y), .size = {72, 20}, .slot = BS_NONE};
    }
}

static void assert_clear(const BsLabel *labels, int index)
{
    BsRect rect = labels[index].rect;
    g_assert_true(rect.min.x >= 0 && rect.min.y >= 0 && rect.max.x <= bounds.max.x &&
                  rect.max.y <= bounds.max.y);
    g_assert_false(bs_rects_overlap(rect, obstacle, 0));
    for (int i = 0; i < COUNT; i++) {
        g_assert_false(bs_rects_overlap(rect, (BsRect){labels[i].anchor, labels[i].anchor}, 0));
        g_assert_false(i != index && labels[i].slot != BS_NONE && bs_rects_overlap(rect, labels[i].rect, 0));
    }
}

static void test_never_pile_up(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    for (int round = 0; round < 40; round++) {
        BsLabel labels[COUNT];
        bool heaped = round % 2;
        scatter(labels, random, heaped ? 0.01 : 1);
        g_assert_cmpint(place(labels), >=, heaped ? 8 : 45);
        for (int i = 0; i < COUNT; i++) {
            if (labels[i].slot != BS_NONE)
                assert_clear(labels, i);
        }
        g_assert_true(!heaped || labels[0].slot != BS_NONE);
    }
}

/* As the anchor passes the centre, the other side becomes a little better: not enough to jump for. */
static void test_keep_their_place(void)
{
    BsLabel label = {.anchor = {452, 325}, .size = {72, 20}, .slot = BS_NONE};
    bs_labels_place(&label, 1, bounds, vec2(450, 325), NULL, 0);
    int first = label.slot;
    label.anchor = vec2(450, 323);
    BsLabel fresh = label;
    fresh.slot = BS_NONE;
    bs_labels_place(&label, 1, bounds, vec2(450, 325), NULL, 0);
    bs_labels_place(&fresh, 1, bounds, vec2(450, 325), NULL, 0);
    g_assert_cmpint(label.slot, ==, first);
    g_assert_cmpint(fresh.slot, !=, first);
}

void add_label_tests(void)
{
    g_test_add_func("/labels/never-pile-up", test_never_pile_up);
    g_test_add_func("/labels/keep-their-place", test_keep_their_place);
}
