kernel_sources += files(
  'path.c',
  'path_fit.c',
  'rectangle.c',
)
