kernel_sources += files(
  'fold_mesh.c',
  'folding.c',
  'slice.c',
)
