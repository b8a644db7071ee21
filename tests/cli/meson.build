cli_test_sources = files(
  'run.c',
  'test_analyze.c',
  'test_flat.c',
  'test_report.c',
  'test_usage.c',
)
test('cli', executable('test-cli', cli_test_sources, dependencies: support_dep),
     depends: cli_exe, suite: 'cli', env: test_env, timeout: 600)
