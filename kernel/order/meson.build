kernel_sources += files(
  'clashes.c',
  'hull.c',
  'hull_tree.c',
  'order.c',
  'planner.c',
  'rig.c',
  'steps.c',
  'strokes.c',
  'sweep.c',
  'tester.c',
  'trapezoids.c',
)
