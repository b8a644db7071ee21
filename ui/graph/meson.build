ui_sources += files(
  'graph_panel.c',
  'graph_view.c',
)
