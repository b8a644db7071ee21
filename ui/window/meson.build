ui_sources += files(
  'actions.c',
  'application.c',
  'body_picker.c',
  'notices.c',
  'opening.c',
  'thumbnail.c',
  'welcome.c',
  'window.c',
  'workbench.c',
)
