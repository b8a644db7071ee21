project('bendscope', 'c', 'cpp',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'cpp_std=c++17', 'warning_level=2', 'buildtype=release'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')
cxx = meson.get_compiler('cpp')
app_id = 'org.bendscope.Bendscope'

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="bendscope"',
  '-DG_LOG_DOMAIN="bendscope"',
  language: ['c', 'cpp'],
)

if get_option('fuzz')
  # Clang counts NULL + 0 as an overflow, and every walk over an empty array does it.
  add_project_arguments('-fsanitize=fuzzer-no-link', '-fno-sanitize=pointer-overflow', language: 'c')
endif

config = configuration_data()
config.set_quoted('BS_APP_ID', app_id)
config.set_quoted('BS_VERSION', meson.project_version())
config.set_quoted('BS_BINDIR', get_option('bindir'))
config.set_quoted('BS_LIBEXECDIR', get_option('libexecdir'))
config.set_quoted('BS_DATADIR', get_option('datadir'))
configure_file(output: 'config.h', configuration: config)

root_include = include_directories('.')
math_dep = cc.find_library('m')
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
json_dep = dependency('json-glib-1.0', include_type: 'system')

subdir('kernel')
subdir('occt_adapter')
subdir('render')
subdir('data')
subdir('ui')
subdir('app')
subdir('po')
alias_target('programs', cli_exe, window_exe, helper, compiled_schemas)

if get_option('tests')
  subdir('tests')
endif
