kernel_sources += files(
  'blob.c',
  'mesh.c',
  'mesh_io.c',
  'snapshot.c',
  'snapshot_check.c',
  'snapshot_io.c',
)
