kernel_sources += files(
  'flat.c',
  'markings.c',
  'outline.c',
  'overlap.c',
  'soundness.c',
)
