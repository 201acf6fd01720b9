subdir('files')

cli_args = product_args + [
  '-D_GNU_SOURCE',
  '-DINSTALLED_CNF="@0@"'.format(installed_cnf),
  '-DINSTALLED_MODULE="@0@"'.format(installed_module),
  '-DMODULE_FILE="@0@"'.format(module_file),
]
cli_include = include_directories('.')
cli_dependencies = [libcrypto, dependency('libssl', version: '>= 3.0.0')]

# What os/os.h declares.
if is_windows
  os_sources = files('os/windows/files.c', 'os/windows/process.c')
else
  os_sources = files('os/posix/files.c', 'os/posix/process.c')
  cli_dependencies += dependency('dl')
  if host_machine.system() in ['darwin', 'openbsd']
    cli_args += '-DLACKS_SIGWAITINFO'
  endif
endif

cli_library = static_library(
  'cli',
  files(
    'check/check.c',
    'check/lint.c',
    'check/loading.c',
    'check/losses.c',
    'check/node.c',
    'config/compose.c',
    'config/block.c',
    'config/config.c',
    'config/edit.c',
    'config/fips.c',
    'config/query.c',
    'config/sections.c',
    'config/source.c',
    'config/syntax.c',
    'disable.c',
    'enable.c',
    'inspect.c',
    'probe/algorithms.c',
    'probe/child.c',
    'probe/outcome.c',
    'probe/self_test.c',
    'probe/tls.c',
    'probe/trial.c',
    'run.c',
    'start.c',
    'util/buffer.c',
    'util/options.c',
    'util/quote.c',
    'util/report.c',
  ),
  os_sources,
  files_sources,
  c_args: cli_args,
  include_directories: core_include,
  dependencies: cli_dependencies,
  override_options: product_overrides,
)

program_options = {}
foreach name, main : {'des-provider': 'main.c', 'des-provider-check': 'check_main.c'}
  program_options += {
    name: {
      'sources': files(main),
      'c_args': cli_args,
      'link_with': cli_library,
      'dependencies': cli_dependencies,
      'link_args': product_link_args,
      'override_options': product_overrides,
      'install': true,
    },
  }
endforeach

install_data(
  'completion.bash',
  rename: 'des-provider',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
