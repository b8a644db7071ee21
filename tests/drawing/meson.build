test('drawing', executable('test-drawing', 'test_drawing.c', dependencies: [drawing_dep, support_dep]),
     suite: 'render', env: test_env, timeout: 300)
