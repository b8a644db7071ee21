drawing_sources += files(
  'bend_sheet.c',
  'bend_sheet_tables.c',
  'flat_annotations.c',
  'flat_blank.c',
  'flat_pick.c',
  'pages.c',
  'part_picture.c',
  'pen.c',
  'raster.c',
  'table.c',
  'tags.c',
  'flat_dimensions.c',
)
