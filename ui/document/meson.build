ui_sources += files(
  'choices.c',
  'document.c',
  'fold.c',
  'order.c',
  'record.c',
  'selection.c',
)
