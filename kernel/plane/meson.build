kernel_sources += files(
  'cut.c',
  'path.c',
  'path_fit.c',
  'rect_tree.c',
  'rectangle.c',
  'segment.c',
)
