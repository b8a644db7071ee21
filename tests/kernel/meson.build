subdir('recognition')
subdir('profile')
