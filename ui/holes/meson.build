ui_sources += files(
  'hole_entry.c',
  'holes_page.c',
)
