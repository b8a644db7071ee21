kernel_sources += files(
  'analysis.c',
  'base_choice.c',
  'bend_groups.c',
  'bend_states.c',
  'fag.c',
  'k_table.c',
  'k_table_csv.c',
  'material.c',
  'pose.c',
  'terms.c',
  'k_table_header.c',
)
