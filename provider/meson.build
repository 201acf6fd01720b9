exports_map = meson.current_source_dir() / 'exports.map'

provider_library = static_library(
  'des-provider',
  files(
    'algorithms.c',
    'cipher/blocks.c',
    'cipher/calls.c',
    'cipher/key_wrap.c',
    'cipher/params.c',
    'cipher/rc2.c',
    'cipher/rc2_params.c',
    'cipher/stream.c',
    'cipher/tls_record.c',
    'constant_time.c',
    'entry.c',
    'errors.c',
    'host.c',
    'mac.c',
    'mdc2.c',
    'offer.c',
    'opaque_key.c',
    'pbkdf1.c',
    'properties.c',
    'settings.c',
    'words.c',
  ),
  c_args: product_args,
  dependencies: [core, libcrypto],
  implicit_include_directories: false,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)

module_options = {
  'name_prefix': '',
  'link_whole': provider_library,
  'dependencies': libcrypto,
  'link_args': product_link_args + ['-Wl,--version-script=' + exports_map],
  'link_depends': exports_map,
  'install': true,
}
