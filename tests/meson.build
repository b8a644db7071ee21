test_env = environment({
  'G_TEST_SRCDIR': meson.project_source_root(),
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'G_DEBUG': 'fatal-criticals',
  'GSETTINGS_BACKEND': 'memory',
  'LSAN_OPTIONS': 'suppressions=' + meson.current_source_dir() / 'leaks.supp',
  'XDG_CACHE_HOME': meson.current_build_dir() / 'cache',
})

subdir('builders')
subdir('support')
subdir('adapter')
subdir('kernel')
subdir('checks')
subdir('store')
subdir('export')
subdir('drawing')
subdir('cli')
subdir('viewport')
subdir('ui')
subdir('project')
subdir('bench')
subdir('fuzz')
