ui_sources += files(
  'check_settings.c',
  'checks_page.c',
  'checks_preferences.c',
  'findings_list.c',
  'order_list.c',
  'order_row.c',
  'review.c',
  'rows.c',
)
