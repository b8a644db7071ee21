#include "tests/ui/harness.h"
#include "tests/ui/suites.h"

static void add_tests(void)
{
    add_checks_tests();
    add_demonstration_tests();
    add_engineer_tests();
    add_graph_tests();
    add_list_tests();
    add_opening_tests();
    add_operator_tests();
    add_flat_tests();
    add_viewport_tests();
    add_profile_tests();
}

int main(int argc, char **argv)
{
    return ui_run_tests(argc, argv, add_tests);
}
