ui_sources += files(
  'describe_bend.c',
  'describe_item.c',
  'describe_part.c',
  'details.c',
  'facts.c',
  'verify_box.c',
)
