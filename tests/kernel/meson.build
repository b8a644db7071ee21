subdir('recognition')
