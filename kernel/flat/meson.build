kernel_sources += files(
  'flat.c',
  'outline.c',
  'overlap.c',
  'path.c',
  'path_fit.c',
  'rectangle.c',
)
