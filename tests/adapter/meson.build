adapter_tests = executable('test-adapter',
  'main.c',
  'step_edit.c',
  'test_blobs.c',
  'test_bodies.c',
  'test_cache.c',
  'test_faults.c',
  'test_files.c',
  'test_geometry.c',
  'test_healing.c',
  'verify.c',
  dependencies: support_dep,
)
test('adapter', adapter_tests, suite: 'adapter', env: test_env, protocol: 'tap', timeout: 240)
