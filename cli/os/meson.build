if is_windows
  cli_sources += files('windows/files.c', 'windows/process.c', 'windows/terminal.c', 'windows/user_files.c')
else
  cli_sources += files(
    'posix/files.c',
    'posix/interrupts.c',
    'posix/lasting_file.c',
    'posix/permissions.c',
    'posix/process.c',
    'posix/terminal.c',
    'posix/user_files.c',
  )
  cli_dependencies += dependency('dl')
  if cc.has_member('struct stat', 'st_ctimespec', prefix: '#include <sys/stat.h>') and is_macos
    cli_args += '-Dst_ctim=st_ctimespec'
  endif
  if get_option('b_coverage') # a child writes its counts only as it exits in full
    cli_args += '-D_exit=exit'
  endif
endif
