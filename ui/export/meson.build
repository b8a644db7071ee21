ui_sources += files(
  'export_button.c',
  'export_job.c',
  'print.c',
  'shop_page.c',
)
