host_test = with_module + {'suite': 'host', 'timeout': 600}
# Elsewhere a static program cannot load a module.
has_glibc = cc.has_header_symbol('stdlib.h', '__GLIBC__')
operations = files('operations.c')

foreach name : ['as_legacy', 'crowd', 'opaque_keys', 'policy']
  program = executable(name, name + '.c', operations, dependencies: library, kwargs: test_program)
  test(name, program, kwargs: host_test + {'suite': name == 'opaque_keys' ? ['host', 'openssl-3.5'] : 'host'})
endforeach

# Some orders leak by their nature, so it counts its own blocks. Instruments make a fork slow.
is_bare = is_production_build and not meson.is_cross_build()
orders = executable('orders', 'orders.c', operations, dependencies: library, kwargs: test_program)
orders_test = host_test + {'env': with_module['env'] + {'ASAN_OPTIONS': 'detect_leaks=0'}}
bare_suites = ['host', 'uninstrumented']
bare_test = orders_test + {'suite': bare_suites}
# The argument n has it take every nth order. CI, which builds with werror, takes more of them.
stride = {'plain': '7', 'valgrind': '401'}
if get_option('long_tests') or get_option('werror')
  stride = {'plain': '3', 'valgrind': '160'}
endif
test('orders', orders, args: is_bare ? stride['plain'] : '41', priority: 1, kwargs: orders_test)

# libcrypto is not built with the sanitizers, so only Valgrind sees what goes wrong inside it.
memcheck = find_program('valgrind', required: false)
if is_bare and has_glibc and memcheck.found()
  test('orders under Valgrind', memcheck, args: ['--quiet', '--error-exitcode=1', orders, stride['valgrind']], kwargs: bare_test)
else
  test('orders under Valgrind', skip, args: 'it needs Valgrind, glibc, and a native build without instruments', suite: bare_suites)
endif

stack = executable('stack', 'stack.c', operations, dependencies: library, kwargs: test_program)
foreach backend : backends
  if is_production_build
    test('stack ' + backend, stack, args: backend, kwargs: bare_test)
  else
    test('stack ' + backend, skip, args: instrumented, suite: bare_suites)
  endif
endforeach

# Hosts with a libcrypto of their own, which makes the module's a second one.
own_sources = operations + files('../support/check.c', '../support/library.c')
own_dependencies = [core, dependency('threads'), cc.find_library('dl', required: false)]
own_host = test_program + {'include_directories': include_directories('../support')}

archive = libcrypto.get_variable(pkgconfig: 'libdir', default_value: '') / 'libcrypto.a'
foreach title, host : {
  'orders, libcrypto.a': ['orders.c', []],
  'orders, fully static': ['orders.c', ['-static']],
  'crowd, fully static': ['crowd.c', ['-static']],
}
  if is_bare and has_glibc and import('fs').is_file(archive)
    program = executable(
      title.underscorify(),
      host[0],
      own_sources,
      c_args: test_args,
      dependencies: own_dependencies + libcrypto.partial_dependency(compile_args: true, includes: true),
      link_args: host[1] + archive,
      override_options: 'b_pie=false',
      kwargs: own_host,
    )
    test(title, program, args: '23', kwargs: bare_test)
  else
    test(title, skip, args: 'it needs libcrypto.a, glibc, and a native build without instruments', suite: bare_suites)
  endif
endforeach

tree = get_option('openssl_tree')
foreach name : tree == '' ? [] : ['opaque_keys', 'orders', 'policy']
  program = executable(
    name + '-tree',
    name + '.c',
    own_sources,
    c_args: test_args + ['-I' + tree / 'include'],
    dependencies: own_dependencies,
    link_args: tree / 'libcrypto.so',
    build_rpath: tree,
    kwargs: own_host,
  )
  test(
    name + ', OpenSSL tree',
    program,
    args: '7',
    kwargs: host_test + {'env': orders_test['env'] + {'OPENSSL_MODULES': tree / 'providers'}},
  )
endforeach
