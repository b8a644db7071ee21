ui_sources += files(
  'badge.c',
  'pan_zoom.c',
  'theme.c',
  'widgets.c',
)
