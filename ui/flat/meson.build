ui_sources += files(
  'flat_canvas.c',
  'flat_view.c',
)
