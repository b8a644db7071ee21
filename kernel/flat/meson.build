kernel_sources += files(
  'flat.c',
  'markings.c',
  'outline.c',
  'overlap.c',
  'path.c',
  'path_fit.c',
  'rectangle.c',
  'soundness.c',
)
