profile_test_sources = files(
  'command.c',
  'drawings.c',
  'main.c',
  'sections.c',
  'sketches.c',
  'solids.c',
)
test('profile', executable('test-profile', profile_test_sources, dependencies: support_dep),
     suite: 'kernel', env: test_env, depends: cli_exe, timeout: 300)
