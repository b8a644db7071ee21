kernel_sources += files(
  'diagnostics.c',
  'files.c',
  'indices.c',
  'json.c',
  'transform.c',
  'csv.c',
  'text.c',
  'text_numbers.c',
)
