#pragma once

void add_blob_tests(void);
void add_body_tests(void);
void add_cache_tests(void);
void add_fault_tests(void);
void add_file_tests(void);
void add_geometry_tests(void);
void add_healing_tests(void);
