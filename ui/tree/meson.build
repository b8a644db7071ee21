ui_sources += files(
  'bend_row.c',
  'bend_tree.c',
)
