project(
  'des-provider',
  'c',
  version: '1.4.0',
  license: 'Apache-2.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=debugoptimized', 'b_pie=true'],
)

cc = meson.get_compiler('c')
if cc.get_argument_syntax() != 'gcc'
  error('des-provider needs GCC or Clang. On Windows, use MinGW-w64: see docs/platforms.md')
endif
is_windows = host_machine.system() == 'windows'
is_macos = host_machine.system() == 'darwin'

add_project_arguments(
  '-DDES_PROVIDER_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)
if is_windows # C99's printf, where the system's may lack %zu
  add_project_arguments('-D__USE_MINGW_ANSI_STDIO=1', language: 'c')
endif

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

hardening = ['-fstack-protector-strong']
if not is_windows # which probes every large frame anyway
  hardening += '-fstack-clash-protection'
endif
if host_machine.cpu_family() == 'x86_64'
  hardening += '-fcf-protection=full'
elif host_machine.cpu_family() == 'aarch64' and not is_macos
  hardening += '-mbranch-protection=standard'
endif
# A lazy resolver would save secret registers on the stack, and a static host may bind lazily.
hardening += '-fno-plt'
product_args = strict_warnings + cc.get_supported_arguments(hardening)
if get_option('b_sanitize') == 'none'
  product_args += '-include' + meson.current_source_dir() / 'src/fortify.h'
endif
if is_windows
  # This links the stack protector's library, and leaves no DLL of the compiler's to ship.
  product_link_args = ['-fstack-protector-strong', '-static']
  add_project_link_arguments(product_link_args, language: 'c')
elif is_macos
  product_link_args = []
else
  product_link_args = cc.get_supported_link_arguments('-Wl,-z,relro', '-Wl,-z,now', '-Wl,-z,noexecstack')
endif
# A project that includes this one has its own defaults.
product_overrides = ['c_std=c11', 'unity=off']

is_production_build = get_option('b_sanitize') == 'none' and not get_option('b_coverage')

has_module = not get_option('core_only') and get_option('module').allowed()

subdir('src')
subdir('tools/circuit-search')
if not get_option('core_only')
  libcrypto = dependency('libcrypto', version: '>= 3.0.0')
  subdir('provider')
endif
prefix = get_option('prefix')
destinations = 'Where things will be installed'
if get_option('static_library') and not get_option('core_only')
  summary('Archive', prefix / get_option('libdir') / 'libdes-provider.a', section: destinations)
  summary('Header', prefix / get_option('includedir') / 'des-provider.h', section: destinations)
endif
if not has_module
  subdir('test')
  subdir_done()
endif

subdir('conf')
subdir('cli')
subdir('docs/man')
install_data('README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'SECURITY.md', install_dir: readme_dir)
install_subdir('docs', install_dir: docs_dir, strip_directory: true, exclude_directories: 'man')

# Declared here so that they land at the top of the build folder.
module = shared_module('des', name_suffix: module_suffix, install_dir: modules_dir, kwargs: module_options)
programs = {}
foreach name, options : program_options
  programs += {name: executable(name, kwargs: options)}
endforeach

# A backslash is an escape in a configuration. To Wine, the build machine's files are on drive Z.
built_module = module.full_path().replace('\\', '/')
if is_windows and built_module.startswith('/')
  built_module = 'Z:' + built_module
endif
build_cnf = configure_file(input: 'conf/des.cnf.in', output: 'des.cnf', configuration: {'MODULE': built_module})

subdir('test')

is_in_prefix = installed_module.startswith(prefix / '')
summary(
  {
    'Module': installed_module + (is_in_prefix ? '' : ' (outside the prefix; -Dmodulesdir moves it)'),
    'Commands': prefix / get_option('bindir'),
    'Configuration': installed_cnf,
    'Manual': prefix / readme_dir,
    'Man pages': prefix / get_option('mandir'),
  },
  section: destinations,
)
