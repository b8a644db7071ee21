kernel_sources += files(
  'bend_rules.c',
  'finding_text.c',
  'findings.c',
  'hole_rules.c',
  'layout.c',
  'place.c',
  'relief_rule.c',
  'rules.c',
)
