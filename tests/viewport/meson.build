view_test = executable('test-view',
  'fold_gauges.c',
  'main.c',
  'test_camera.c',
  'test_fold.c',
  'test_labels.c',
  'test_pick.c',
  dependencies: [render_dep, support_dep],
)
test('fold', view_test, args: ['-p', '/fold'], suite: 'kernel', env: test_env, timeout: 240)
test('view', view_test, args: ['-s', '/fold'], suite: 'render', env: test_env, timeout: 120)
