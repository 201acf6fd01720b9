subdir('inspect')

cli_args = product_args + [
  '-D_GNU_SOURCE',
  '-DINSTALLED_CNF="@0@"'.format(installed_cnf),
  '-DINSTALLED_MODULE="@0@"'.format(installed_module),
  '-DMODULE_FILE="@0@"'.format(module_file),
]
cli_dependencies = [libcrypto, dependency('libssl', version: '>= 3.0.0')]

# What platform.h declares.
if is_windows
  platform_sources = files('windows/files.c', 'windows/process.c')
else
  platform_sources = files('posix/files.c', 'posix/process.c')
  cli_dependencies += dependency('dl')
  if host_machine.system() in ['darwin', 'openbsd']
    cli_args += '-DLACKS_SIGWAITINFO'
  endif
endif

cli_library = static_library(
  'cli',
  files(
    'buffer.c',
    'check/check.c',
    'check/lint.c',
    'check/loading.c',
    'check/losses.c',
    'check/node.c',
    'disable.c',
    'edit.c',
    'enable.c',
    'model/additions.c',
    'model/algorithms.c',
    'model/block.c',
    'model/config.c',
    'model/fips.c',
    'model/observer.c',
    'model/outcome.c',
    'model/query.c',
    'model/route.c',
    'model/self_test.c',
    'model/source.c',
    'model/syntax.c',
    'model/tls.c',
    'model/trial.c',
    'options.c',
    'report.c',
    'run.c',
    'start.c',
  ),
  platform_sources,
  inspect_sources,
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
