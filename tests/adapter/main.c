#include "tests/adapter/suites.h"

#include <glib.h>

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
    add_blob_tests();
    add_body_tests();
    add_cache_tests();
    add_fault_tests();
    add_file_tests();
    add_geometry_tests();
    add_healing_tests();
    return g_test_run();
}
