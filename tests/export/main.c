#include "tests/export/suites.h"

#include <glib.h>

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_text_tests();
    add_k_table_tests();
    add_json_tests();
    add_writer_tests();
    return g_test_run();
}
