ui_sources += files(
  'base_list.c',
  'base_row.c',
  'candidate.c',
  'compare_window.c',
)
