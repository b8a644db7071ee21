helper_sources += files(
  'assembly.cpp',
  'body.cpp',
  'edges.cpp',
  'heal.cpp',
  'import_mode.cpp',
  'main.cpp',
  'measure.cpp',
  'mesh.cpp',
  'reader.cpp',
  'surfaces.cpp',
)
