check_sources = files('algorithms.c', 'config.c', 'lint.c', 'loading.c', 'main.c', 'report.c')
check_args = [
  '-D_GNU_SOURCE',
  '-DINSTALLED_CNF="@0@"'.format(installed_cnf),
  '-DINSTALLED_MODULE="@0@"'.format(installed_module),
]

program_options = {
  'des-provider-check': {
    'sources': check_sources,
    'c_args': product_args + check_args,
    'include_directories': core_include,
    'dependencies': [libcrypto, dependency('dl')],
    'link_args': product_link_args,
    'install': true,
  },
}
