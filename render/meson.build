# Two libraries, because bendscope-cli draws with cairo but links no GL.
drawing_sources = files(
  'localise.c',
  'palette.c',
)
render_sources = []
subdir('view')
subdir('gl')

subdir('drawing')
subdir('graph')

drawing_deps = [
  kernel_dep,
  dependency('cairo', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
]
drawing_lib = static_library('drawing', drawing_sources, dependencies: drawing_deps)
drawing_dep = declare_dependency(link_with: drawing_lib, dependencies: drawing_deps)

render_deps = [drawing_dep, dependency('epoxy', include_type: 'system')]
render_lib = static_library('render', render_sources, dependencies: render_deps)
render_dep = declare_dependency(link_with: render_lib, dependencies: render_deps)
