ui_sources += files(
  'canvas.c',
  'canvas_drawing.c',
  'draft.c',
  'edge_bar.c',
  'editor.c',
  'editor_files.c',
  'leg_table.c',
  'number_entry.c',
  'sheet_panel.c',
)
