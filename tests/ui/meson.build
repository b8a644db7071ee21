ui_test_sources = files(
  'harness.c',
  'harness_input.c',
  'main.c',
  'test_checks.c',
  'test_demonstration.c',
  'test_engineer.c',
  'test_flat.c',
  'test_graph.c',
  'test_lists.c',
  'test_opening.c',
  'test_operator.c',
  'test_viewport.c',
  'test_profile.c',
)

ui_test = executable('test-ui', ui_test_sources,
  dependencies: [
    ui_dep,
    support_dep,
    dependency('gtk4-x11', include_type: 'system'),
    dependency('cairo-xlib', include_type: 'system'),
  ],
)

# On software GL the window is drawn with cairo. One run has GTK draw with GL, as it does on a graphics card.
ui_test_runs = {
  'window': {'env': [], 'args': []},
  'window-gles': {'env': ['GDK_DEBUG=gl-gles', 'GSK_RENDERER=gl'], 'args': ['-p', '/demonstration/click-a-bend', '-p', '/viewport/colours', '-p', '/viewport/measure-and-section']},
  'window-scale-2': {'env': ['GDK_SCALE=2'], 'args': ['-p', '/demonstration/click-a-bend', '-p', '/viewport/colours']},
  'window-without-gl': {'env': ['GDK_DEBUG=gl-disable'], 'args': ['-p', '/viewport/without-gl']},
}
foreach name, run : ui_test_runs
  test(name, find_program('env'),
    args: [run['env'], ui_test, run['args']],
    depends: [cli_exe, compiled_schemas],
    suite: 'ui',
    env: test_env,
    priority: 1,
    timeout: 600,
  )
endforeach
