#pragma once

void add_rule_tests(void);
void add_order_tests(void);
void add_panel_tests(void);
void add_graph_tests(void);
