if is_windows
  cli_sources += files('windows/files.c', 'windows/process.c')
else
  cli_sources += files('posix/files.c', 'posix/lasting_file.c', 'posix/permissions.c', 'posix/process.c')
  cli_dependencies += dependency('dl')
endif
