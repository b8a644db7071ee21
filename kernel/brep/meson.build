kernel_sources += files(
  'mesh.c',
  'snapshot.c',
)
