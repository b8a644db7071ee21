kernel_sources += files(
  'clashes.c',
  'hull.c',
  'order.c',
  'planner.c',
  'rig.c',
  'solid.c',
  'steps.c',
  'strokes.c',
  'sweep.c',
  'tester.c',
  'trapezoids.c',
)
