export_test_sources = files(
  'main.c',
  'test_json.c',
  'test_k_table.c',
  'test_text.c',
  'test_writers.c',
)
test('export', executable('test-export', export_test_sources, dependencies: support_dep),
     suite: 'kernel', env: test_env, timeout: 300)
