/* Each test file adds its tests through one of these; main.c calls them all. */
#pragma once

void add_checks_tests(void);
void add_demonstration_tests(void);
void add_engineer_tests(void);
void add_graph_tests(void);
void add_list_tests(void);
void add_flat_tests(void);
void add_opening_tests(void);
void add_operator_tests(void);
void add_viewport_tests(void);
void add_profile_tests(void);
