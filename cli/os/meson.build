if is_windows
  cli_sources += files('windows/files.c', 'windows/process.c')
else
  cli_sources += files('posix/files.c', 'posix/process.c')
  cli_dependencies += dependency('dl')
  if host_machine.system() in ['darwin', 'openbsd']
    cli_args += '-DLACKS_SIGWAITINFO'
  endif
endif
