# Written by tests/builders: regenerate them with `ninja -C build samples`.
install_data(
  'complex_panel.step',
  'dirty_geometry.step',
  'enclosure.step',
  'hem_example.step',
  'holes_cutouts.step',
  'l_bracket.step',
  'simple_box.step',
  'u_channel.step',
  'z_bracket.step',
  install_dir: get_option('datadir') / 'bendscope' / 'samples',
)
