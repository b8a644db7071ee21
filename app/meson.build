subdir('cli')
cli_exe = executable('bendscope-cli', cli_sources, dependencies: [drawing_dep, adapter_dep], build_by_default: false)

window_exe = executable('bendscope', 'bendscope.c', dependencies: ui_dep, install: true)
