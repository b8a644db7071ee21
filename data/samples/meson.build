# Written by tests/builders: regenerate them with `ninja -C build samples`.
sample_files = [
  'complex_panel.step',
  'dirty_geometry.step',
  'enclosure.step',
  'hem_example.step',
  'holes_cutouts.step',
  'l_bracket.step',
  'simple_box.step',
  'u_channel.step',
  'z_bracket.step',
]
install_data(sample_files, install_dir: get_option('datadir') / 'bendscope' / 'samples')

# The window finds these copies when it runs uninstalled.
foreach sample : sample_files
  configure_file(input: sample, output: sample, copy: true)
endforeach
