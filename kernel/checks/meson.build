kernel_sources += files(
  'bend_rules.c',
  'cut.c',
  'finding_text.c',
  'findings.c',
  'hole_rules.c',
  'layout.c',
  'rect_tree.c',
  'relief_rule.c',
  'rules.c',
)
