cli_sources = files(
  'analyze.c',
  'batch.c',
  'cli.c',
  'flat.c',
  'grid.c',
  'inputs.c',
  'main.c',
  'opened.c',
  'request.c',
  'summary.c',
  'values.c',
  'report.c',
)
