test('store', executable('test-store', 'test_store.c', dependencies: kernel_dep), suite: 'kernel', env: test_env)
