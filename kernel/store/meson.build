kernel_sources += files(
  'choices.c',
  'stored_file.c',
  'verification.c',
)
