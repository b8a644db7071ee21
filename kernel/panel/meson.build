kernel_sources += files(
  'machine.c',
  'panel.c',
  'verdict_text.c',
)
