drawing_sources += files(
  'draw.c',
  'face_layout.c',
  'flange_layout.c',
  'graph.c',
)
