#include "tests/checks/suites.h"

#include <glib.h>

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_rule_tests();
    add_order_tests();
    add_panel_tests();
    add_graph_tests();
    return g_test_run();
}
