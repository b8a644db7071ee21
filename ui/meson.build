ui_sources = files(
  'format.c',
  'settings.c',
)
subdir('base')
subdir('checks')
subdir('common')
subdir('details')
subdir('document')
subdir('export')
subdir('flat')
subdir('graph')
subdir('holes')
subdir('load')
subdir('preferences')
subdir('profile')
subdir('tree')
subdir('viewport')
subdir('window')

ui_sources += gnome.compile_resources('resources', 'resources/bendscope.gresource.xml', c_name: 'bs')

adw_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
ui_deps = [adw_dep, kernel_dep, get_variable('render_dep', []), get_variable('adapter_dep', [])]
# Newer GTK deprecates widgets that 4.8 has no successor for.
ui_args = ['-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8', '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2']
ui_lib = static_library('ui', ui_sources, c_args: ui_args, dependencies: ui_deps)
ui_dep = declare_dependency(link_with: ui_lib, compile_args: ui_args, dependencies: ui_deps)
