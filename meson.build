project(
  'des-provider',
  'c',
  version: '1.0.0',
  license: 'Apache-2.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized', 'b_pie=true'],
)

cc = meson.get_compiler('c')

add_project_arguments(
  '-DDES_PROVIDER_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)

# Valgrind 3.19 cannot read the DWARF 5 that Clang writes.
add_project_arguments(cc.get_supported_arguments('-fdebug-default-version=4'), language: 'c')
if get_option('fuzz_seconds') > 0
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

# For the product and its generators. Tests get the warning level alone.
strict_warnings = [
  '-Wconversion',
  '-Wformat=2',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
]

hardening = ['-fstack-protector-strong', '-fstack-clash-protection']
if host_machine.cpu_family() == 'x86_64'
  hardening += '-fcf-protection=full'
elif host_machine.cpu_family() == 'aarch64'
  hardening += '-mbranch-protection=standard'
endif
product_args = strict_warnings + cc.get_supported_arguments(hardening)
if get_option('b_sanitize') == 'none'
  product_args += '-include' + meson.current_source_dir() / 'src/fortify.h'
endif
# Binding at load also keeps the lazy resolver from saving secret registers on the stack.
product_link_args = cc.get_supported_link_arguments('-Wl,-z,relro', '-Wl,-z,now', '-Wl,-z,noexecstack')

is_production_build = get_option('b_sanitize') == 'none' and not get_option('b_coverage')

subdir('src')
subdir('tools/circuit-search')
if get_option('core_only')
  subdir('test')
  subdir_done()
endif

libcrypto = dependency('libcrypto', version: '>= 3.0.0')
subdir('provider')
subdir('conf')
subdir('cli')
subdir('docs/man')

# Declared here so that they land at the top of the build folder.
module = shared_module('des', install_dir: modules_dir, kwargs: module_options)
programs = {}
foreach name, options : program_options
  programs += {name: executable(name, kwargs: options)}
endforeach
build_cnf = configure_file(
  input: 'conf/des.cnf.in',
  output: 'des.cnf',
  configuration: {'MODULE': module.full_path()},
)

subdir('test')
