ui_sources += files(
  'files.c',
  'load.c',
  'load_card.c',
)
