checks_test = executable('test-checks',
  'main.c',
  'probe.c',
  'test_graph.c',
  'test_order.c',
  'test_panel.c',
  'test_rules.c',
  dependencies: [support_dep, drawing_dep],
)
test('checks', checks_test, suite: 'kernel', env: test_env, protocol: 'tap', timeout: 300)
