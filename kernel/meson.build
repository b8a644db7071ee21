kernel_sources = []
subdir('base')
subdir('plane')
subdir('brep')
subdir('sheet')
subdir('recognise')
subdir('analysis')
subdir('flat')
subdir('fold')
subdir('store')
subdir('checks')
subdir('order')
subdir('panel')
subdir('profile')
subdir('export')

kernel_deps = [gio_dep, json_dep, math_dep]
kernel_lib = static_library('kernel', kernel_sources, include_directories: root_include, dependencies: kernel_deps)
kernel_dep = declare_dependency(link_with: kernel_lib, include_directories: root_include, dependencies: kernel_deps)
