kernel_sources += files(
  'blob.c',
  'chart.c',
  'face_graph.c',
  'mesh.c',
  'mesh_io.c',
  'snapshot.c',
  'surface.c',
  'snapshot_check.c',
  'snapshot_io.c',
)
