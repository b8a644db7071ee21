kernel_sources += files(
  'terms.c',
  'k_table.c',
  'k_table_csv.c',
  'material.c',
)
