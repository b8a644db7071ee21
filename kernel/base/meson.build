kernel_sources += files(
  'diagnostics.c',
  'files.c',
  'indices.c',
  'transform.c',
  'csv.c',
  'text.c',
  'text_numbers.c',
)
