# Compiled into the build folder too, so that the window runs uninstalled.
schema = files(app_id + '.gschema.xml')
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema)
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
subdir('samples')

icon_folder = get_option('datadir') / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icon_folder / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icon_folder / 'symbolic' / 'apps')

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: get_option('datadir') / 'applications',
)
metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: get_option('datadir') / 'metainfo',
)
install_data(app_id + '.mime.xml', rename: app_id + '.xml', install_dir: get_option('datadir') / 'mime' / 'packages')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)

install_man('man/bendscope.1', 'man/bendscope-cli.1')
install_data('completion/bendscope.bash', 'completion/bendscope-cli.bash',
  rename: ['bendscope', 'bendscope-cli'],
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
