render_sources += files(
  'bvh.c',
  'camera.c',
  'label_layout.c',
  'look.c',
  'measure.c',
  'pick.c',
  'scene.c',
  'strokes.c',
  'viewpoint.c',
)
