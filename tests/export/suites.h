/* Each test file adds its tests through one of these; main.c calls them all. */
#pragma once

void add_text_tests(void);
void add_k_table_tests(void);
void add_json_tests(void);
void add_writer_tests(void);
