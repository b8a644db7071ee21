ui_sources += files(
  'badge.c',
  'theme.c',
  'widgets.c',
)
