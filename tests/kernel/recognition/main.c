#include "tests/kernel/recognition/expect.h"

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_sample_tests();
    add_graph_tests();
    add_analysis_tests();
    add_bend_tests();
    add_hem_tests();
    add_hole_tests();
    add_feature_tests();
    add_dirty_tests();
    add_plain_solid_tests();
    add_body_tests();
    add_random_tests();
    return g_test_run();
}
