test('project', executable('test-project', 'test_project.c', dependencies: gio_dep),
     depends: [cli_exe, window_exe, desktop_file, metainfo_file], suite: 'project', env: test_env, timeout: 600)
