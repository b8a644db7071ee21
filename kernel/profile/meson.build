kernel_sources += files(
  'chain.c',
  'dxf_path.c',
  'points.c',
  'profile.c',
  'sketch.c',
  'sketch_file.c',
  'snap.c',
  'validate.c',
)
