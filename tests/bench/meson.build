bench_programs = [
  executable('stock-import', '../../occt_adapter/baseline/stock_import.cpp', dependencies: occt_dep),
  executable('open-part', 'open_part.c', dependencies: adapter_dep),
  write_parts,
  cli_exe,
]
bench_programs_built = custom_target('bench-programs', output: 'bench-programs.h', depends: bench_programs,
                                     command: ['touch', '@OUTPUT@'])
executable('bendscope-bench',
  'frames.c',
  'interaction.c',
  'main.c',
  'measure.c',
  'opening.c',
  'soundness.c',
  bench_programs_built,
  c_args: '-DBS_SOURCE_DIR="@0@"'.format(meson.project_source_root()),
  dependencies: [adapter_dep, render_dep],
)
