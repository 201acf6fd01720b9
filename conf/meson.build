# libcrypto's own folder, unless the prefix is another project's, or is in the user's home and so
# must not need root.
modules_dir = get_option('modulesdir')
if modules_dir == ''
  modules_dir = get_option('libdir') / 'ossl-modules'
  if not meson.is_subproject() and not (get_option('prefix') + '/').startswith(import('fs').expanduser('~') / '')
    modules_dir = libcrypto.get_variable(pkgconfig: 'modulesdir', default_value: modules_dir)
  endif
endif

# As OpenSSL completes a provider's name.
module_suffix = {'cygwin': 'dll', 'darwin': 'dylib', 'windows': 'dll'}.get(host_machine.system(), 'so')
module_file = 'des.' + module_suffix
cnf_dir = get_option('datadir') / 'des-provider'
installed_cnf = get_option('prefix') / cnf_dir / 'des.cnf'
installed_module = get_option('prefix') / modules_dir / module_file
# The installed manual is laid out as the source is, so that its links work.
readme_dir = get_option('datadir') / 'doc' / 'des-provider'
docs_dir = readme_dir / 'docs'
installed_paths = {
  'MODULE': installed_module,
  'CNF': installed_cnf,
  'DOCS': get_option('prefix') / docs_dir,
  'VERSION': meson.project_version(),
}

install_data(
  configure_file(input: 'des.cnf.in', output: 'installed.cnf', configuration: installed_paths),
  rename: 'des.cnf',
  install_dir: cnf_dir,
)

install_data('example.c', install_dir: readme_dir / 'conf')

# A build folder holds full paths. This tells tools/with-des when the checkout has moved.
configure_file(
  input: 'origin.in',
  output: 'origin',
  configuration: {'SOURCE': meson.project_source_root(), 'BUILD': meson.project_build_root()},
)
