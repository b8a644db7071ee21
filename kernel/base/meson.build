kernel_sources += files(
  'diagnostics.c',
  'files.c',
  'indices.c',
  'transform.c',
)
