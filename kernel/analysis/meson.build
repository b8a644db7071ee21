kernel_sources += files(
  'terms.c',
)
