builders_sources = files(
  'build.c',
  'enclosure.c',
  'forms.c',
  'outline.c',
  'parts.c',
  'solid.cpp',
  'write.cpp',
)
builders_lib = static_library('builders', builders_sources, dependencies: [kernel_dep, occt_dep])
builders_dep = declare_dependency(link_with: builders_lib, dependencies: kernel_dep)

write_parts = executable('write-parts', 'write_parts.c', dependencies: builders_dep)
run_target('samples', command: [write_parts, 'samples', meson.project_source_root() / 'data' / 'samples'])
