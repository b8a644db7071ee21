# Compiled into the build folder too, so that the window runs uninstalled.
schema = files(app_id + '.gschema.xml')
compiled_schemas = gnome.compile_schemas(build_by_default: true, depend_files: schema)
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
subdir('samples')

icon_folder = get_option('datadir') / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icon_folder / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icon_folder / 'symbolic' / 'apps')
