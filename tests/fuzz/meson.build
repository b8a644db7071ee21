# The adapter's text readers are compiled in, so that fuzzing needs neither OpenCASCADE nor the helper.
fuzz_sources = [files('targets.c'), adapter_text_sources]
test('fuzz-seeds', executable('test-seeds', 'test_seeds.c', fuzz_sources, dependencies: kernel_dep),
     suite: 'kernel', env: test_env, protocol: 'tap', timeout: 120)
if get_option('fuzz')
  executable('fuzzer', 'fuzzer.c', fuzz_sources, dependencies: kernel_dep, link_args: '-fsanitize=fuzzer')
endif
