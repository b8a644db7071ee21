render_sources += files(
  'ghosts.c',
  'program.c',
  'renderer.c',
  'stroke_batch.c',
  'surfaces.c',
  'target.c',
)
render_sources += gnome.compile_resources('shaders', 'shaders/shaders.gresource.xml',
  source_dir: 'shaders',
  c_name: 'bs_shaders',
)
