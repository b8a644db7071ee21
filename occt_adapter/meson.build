adapter_text_sources = files(
  'source_file.c',
  'step_string.c',
  'step_text.c',
)
adapter_sources = adapter_text_sources + files(
  'cache.c',
  'contour.c',
  'import.c',
  'process.c',
)
helper_sources = []
subdir('helper')

# OpenCASCADE ships no pkg-config file. Toolkits that a program does not call are dropped at link time.
occt_include = get_option('occt_prefix') / 'include' / 'opencascade'
occt_lib_dirs = get_option('occt_prefix') == '/usr' ? [] : [get_option('occt_prefix') / 'lib']
occt_toolkits = [
  'TKernel', 'TKMath', 'TKG2d', 'TKG3d', 'TKGeomBase', 'TKBRep', 'TKGeomAlgo', 'TKTopAlgo', 'TKShHealing',
  'TKMesh', 'TKPrim', 'TKBO', 'TKBool', 'TKFillet', 'TKOffset', 'TKXSBase',
]
if cxx.find_library('TKDESTEP', dirs: occt_lib_dirs, required: false).found()
  occt_toolkits += ['TKDESTEP']
else
  occt_toolkits += ['TKSTEP', 'TKSTEPBase', 'TKSTEPAttr']
endif
occt_libs = []
foreach toolkit : occt_toolkits
  occt_libs += cxx.find_library(toolkit, dirs: occt_lib_dirs)
endforeach
occt_dep = declare_dependency(
  include_directories: include_directories(occt_include, is_system: true),
  dependencies: occt_libs,
)

helper = executable('bendscope-helper', helper_sources,
  cpp_args: '-DOCC_CONVERT_SIGNALS',
  dependencies: [kernel_dep, occt_dep, dependency('threads')],
  install: true,
  install_dir: get_option('libexecdir'),
)

adapter_lib = static_library('adapter', adapter_sources, dependencies: kernel_dep)
# The helper is listed so that building any user of the library builds it too.
# A sanitized build borrows the plain build's helper, since the sanitizers cannot live under its memory cap.
helper_built = custom_target('helper-built', output: 'helper-built.h',
                             depends: get_option('b_sanitize') == 'none' ? helper : [],
                             command: ['touch', '@OUTPUT@'])
adapter_dep = declare_dependency(link_with: adapter_lib, sources: helper_built, dependencies: kernel_dep)
