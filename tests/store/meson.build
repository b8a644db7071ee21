# GLib has no frame pointers, so only a full stack trace can match its entry in leaks.supp.
store_env = test_env
store_env.set('ASAN_OPTIONS', 'fast_unwind_on_malloc=0')
test('store', executable('test-store', 'test_store.c', dependencies: kernel_dep), suite: 'kernel', env: store_env)
