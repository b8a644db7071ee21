ui_test_sources = files(
  'harness.c',
  'harness_input.c',
  'main.c',
  'test_demonstration.c',
  'test_engineer.c',
  'test_lists.c',
  'test_opening.c',
  'test_operator.c',
)

ui_test = executable('test-ui', ui_test_sources,
  dependencies: [
    ui_dep,
    support_dep,
    dependency('gtk4-x11', include_type: 'system'),
    dependency('cairo-xlib', include_type: 'system'),
  ],
)
