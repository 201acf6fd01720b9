provider_prefix = ['-include' + meson.current_source_dir() / 'prefix.h']

# For dladdr, which glibc before 2.34 keeps apart.
needs_libdl = host_machine.system() == 'linux' and not cc.has_function('dladdr')

# RC2 is built as the core is, for the sake of its speed, its stack and its wiping.
rc2_library = static_library(
  'des-rc2',
  'cipher/rc2.c',
  c_args: product_args + core_args + provider_prefix,
  kwargs: core_options,
)

provider_library = static_library(
  'des-provider',
  files(
    'algorithm_lists.c',
    'algorithms.c',
    'cipher/blocks.c',
    'cipher/calls.c',
    'cipher/key_wrap.c',
    'cipher/params.c',
    'cipher/rc2_params.c',
    'cipher/stream.c',
    'cipher/tls_record.c',
    'constant_time.c',
    'entry.c',
    'errors.c',
    'host.c',
    'host/digest.c',
    'host/emulated_fetch.c',
    'host/implementation.c',
    'host/libctx.c',
    'host/linkage.c',
  'host/listing.c',
    'host/other_rc2.c',
    'host/random.c',
    'host/reasons.c',
    'host/snapshot.c',
    'key_types.c',
    'mac.c',
    'mdc2.c',
    'opaque_key.c',
    'param.c',
    'pbkdf1.c',
    'properties.c',
    'settings.c',
    'words.c',
  ),
  c_args: product_args + provider_prefix,
  include_directories: core_include,
  link_whole: [core_library, rc2_library],
  dependencies: libcrypto,
  implicit_include_directories: false,
  gnu_symbol_visibility: 'hidden',
  override_options: product_overrides,
  pic: true,
  install: get_option('static_library'),
)

archive_link_args = is_windows ? ['-fstack-protector-strong'] : []
archive_link_args += needs_libdl ? ['-ldl'] : []
des_provider_dep = declare_dependency(
  include_directories: include_directories('../include/public'),
  link_with: provider_library,
  link_args: archive_link_args,
  dependencies: libcrypto,
)
meson.override_dependency('des-provider', des_provider_dep)

if get_option('static_library')
  install_headers('../include/public/des-provider.h')
  import('pkgconfig').generate(
    name: 'des-provider',
    description: 'DES and Triple-DES as a built-in OpenSSL 3 provider, for existing data and protocols',
    libraries: ['-L${libdir}', '-ldes-provider'] + archive_link_args,
    requires: 'libcrypto >= 3.0.0',
  )
endif

# Our own symbols are hidden. These also hide those of a libcrypto that is linked in.
if is_windows # where only what module.c marks is exported
  export_args = []
elif is_macos
  export_args = ['-Wl,-exported_symbol,_OSSL_provider_init']
else
  export_args = ['-Wl,--version-script=' + meson.current_source_dir() / 'exports.map']
endif

module_options = {
  'name_prefix': '',
  'sources': files('module.c'),
  'c_args': product_args,
  'dependencies': des_provider_dep,
  'link_args': product_link_args + export_args,
  'link_depends': files('exports.map'),
  'install': true,
}
