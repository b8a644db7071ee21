subdir('cli')
cli_exe = executable('bendscope-cli', cli_sources, dependencies: [drawing_dep, adapter_dep], install: true)

window_exe = executable('bendscope', 'bendscope.c', dependencies: ui_dep, install: true)
