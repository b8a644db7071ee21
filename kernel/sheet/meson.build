kernel_sources += files(
  'item.c',
  'motion.c',
  'part.c',
  'sheet.c',
  'unroll.c',
  'zone_geometry.c',
  'zone_tree.c',
)
