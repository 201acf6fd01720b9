exports_map = meson.current_source_dir() / 'exports.map'

provider_library = static_library(
  'des-provider',
  files(
    'algorithms.c',
    'blocks.c',
    'cipher.c',
    'cipher_params.c',
    'constant_time.c',
    'errors.c',
    'key_wrap.c',
    'pbkdf1.c',
    'provider.c',
    'settings.c',
    'stream.c',
    'tls_record.c',
  ),
  c_args: product_args,
  dependencies: [core, libcrypto],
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
