recognition_sources = files(
  'analysis.c',
  'bends.c',
  'bodies.c',
  'dirty.c',
  'expect.c',
  'features.c',
  'graphs.c',
  'hems.c',
  'holes.c',
  'main.c',
  'plain_solids.c',
  'random.c',
  'random_part.c',
  'samples.c',
)
test('recognition', executable('test-recognition', recognition_sources, dependencies: support_dep),
     suite: 'kernel', env: test_env, timeout: 300)
