host_test = with_module + {'suite': 'host', 'timeout': 600}
operations = files('operations.c')
is_plain_build = get_option('b_sanitize') == 'none' and not get_option('b_coverage')

foreach name : ['as_legacy', 'crowd', 'policy']
  program = executable(name, name + '.c', operations, dependencies: library, kwargs: test_program)
  test(name, program, kwargs: host_test)
endforeach

# Orders leak on purpose, and count their own blocks. A sanitized process is slow to fork.
orders = executable('orders', 'orders.c', operations, dependencies: library, kwargs: test_program)
orders_test = host_test + {'env': with_module['env'] + {'ASAN_OPTIONS': 'detect_leaks=0'}}
test('orders', orders, args: is_plain_build and not meson.is_cross_build() ? '3' : '41', priority: 1, kwargs: orders_test)

# Hosts with a libcrypto of their own, which makes the module's a second one.
own_sources = files('orders.c', '../support/check.c', '../support/library.c') + operations
own_host = test_program + {'c_args': test_args, 'include_directories': include_directories('../support')}
own_dependencies = [core, dependency('threads'), cc.find_library('dl', required: false)]

if is_plain_build and not meson.is_cross_build()
  archive = libcrypto.get_variable(pkgconfig: 'libdir', default_value: '') / 'libcrypto.a'
  headers = libcrypto.partial_dependency(compile_args: true, includes: true)
  foreach name, flags : {'libcrypto.a': [], 'fully static': ['-static']}
    if import('fs').is_file(archive)
      program = executable(
        'orders-' + name.underscorify(),
        own_sources,
        dependencies: own_dependencies + headers,
        link_args: flags + archive,
        pie: false,
        override_options: 'b_pie=false',
        kwargs: own_host,
      )
      test('orders, ' + name, program, args: '23', kwargs: orders_test)
    else
      test('orders, ' + name, skip, args: 'there is no ' + archive, suite: 'host')
    endif
  endforeach

  # libcrypto is not built with the sanitizers, so only Valgrind sees what goes wrong inside it.
  memcheck = find_program('valgrind', required: false)
  test(
    'orders under Valgrind',
    memcheck.found() ? memcheck : skip,
    args: memcheck.found() ? ['--quiet', '--error-exitcode=1', orders, '160'] : 'valgrind is not installed',
    kwargs: orders_test,
  )
else
  foreach name : [', libcrypto.a', ', fully static', ' under Valgrind']
    test('orders' + name, skip, args: 'it needs a native build without instrumentation', suite: 'host')
  endforeach
endif

tree = get_option('openssl_tree')
if tree != ''
  tree_host = own_host + {
    'c_args': test_args + ['-I' + tree / 'include'],
    'dependencies': own_dependencies,
    'link_args': tree / 'libcrypto.so',
    'build_rpath': tree,
  }
  tree_test = host_test + {'env': orders_test['env'] + {'OPENSSL_MODULES': tree / 'providers'}}
  support = files('../support/check.c', '../support/library.c')
  test('orders, OpenSSL tree', executable('orders-tree', own_sources, kwargs: tree_host), args: '7', kwargs: tree_test)
  test('policy, OpenSSL tree', executable('policy-tree', 'policy.c', operations, support, kwargs: tree_host), kwargs: tree_test)
  test('opaque keys, OpenSSL tree', executable('opaque-keys-tree', 'opaque_keys.c', support, kwargs: tree_host), kwargs: tree_test)
endif
# Without such a tree, the provider suite checks the key types through the dispatch table.
opaque_keys = executable('opaque-keys', 'opaque_keys.c', dependencies: library, kwargs: test_program)
if libcrypto.version().version_compare('>= 3.5')
  test('opaque keys', opaque_keys, kwargs: host_test)
endif
