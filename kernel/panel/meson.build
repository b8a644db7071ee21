kernel_sources += files(
  'panel.c',
  'verdict_text.c',
)
