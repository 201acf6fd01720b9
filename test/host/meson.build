host_test = with_module + {'suite': 'host', 'timeout': 600}
# Elsewhere a static program cannot load a module.
has_glibc = cc.has_header_symbol('stdlib.h', '__GLIBC__')
operations = files('operations.c')

host_program = test_program + {'dependencies': [library, cc.find_library('dl', required: false)]}
is_bare = is_production_build and not meson.is_cross_build()
bare_suites = ['host', 'uninstrumented']

other_suites = {'as_legacy': 'needs-legacy-module', 'opaque_keys': 'openssl-3.5'}
foreach name : ['as_legacy', 'crowd', 'default_context', 'opaque_keys', 'policy', 'rc2_beside_legacy', 'thread_locals']
  program = executable(name, name + '.c', operations, kwargs: host_program)
  test(name, program, kwargs: host_test + {'suite': ['host', other_suites.get(name, [])]})
  if name == 'opaque_keys'
    test(name + ' as legacy', program, args: 'as-legacy', kwargs: host_test + {'suite': ['host', 'openssl-3.5', 'needs-legacy-module']})
  endif
endforeach

callbacks = executable(
  'callbacks',
  'callbacks.c',
  operations,
  kwargs: host_program + {'dependencies': host_program['dependencies'] + des_provider_dep},
)
test('callbacks', callbacks, kwargs: host_test)

forks = executable('forks', 'forks.c', operations, kwargs: host_program)
test('forks', forks, args: is_bare ? [] : 'alone', kwargs: host_test)

if is_bare and has_glibc
  constructor = shared_module('constructor', 'constructor.c', kwargs: test_program)
  loader_lock = executable('loader_lock', 'loader_lock.c', operations, export_dynamic: true, kwargs: host_program)
  test('loader_lock', loader_lock, args: constructor, kwargs: host_test + {'suite': bare_suites})
else
  test('loader_lock', skip, args: 'it needs glibc, and a native build without instruments', suite: bare_suites)
endif

if is_bare and has_glibc
  fixed = executable('policy-non-pie', 'policy.c', 'stubs.c', operations, c_args: '-fno-pic', link_args: '-no-pie', pie: false, override_options: 'b_pie=false', kwargs: host_program)
  test('policy, non-PIE', fixed, kwargs: host_test + {'suite': bare_suites})
else
  test('policy, non-PIE', skip, args: 'it needs glibc, and a native build without instruments', suite: bare_suites)
endif

has_seccomp = is_bare and has_glibc and cc.has_header('linux/seccomp.h')
seccomp_args = has_seccomp ? ['-DHAS_SECCOMP'] : []
entropy = executable('entropy', 'entropy.c', operations, c_args: seccomp_args, kwargs: host_program)
test('entropy', entropy, kwargs: host_test)
test(
  'entropy in a sandbox',
  has_seccomp ? entropy : skip,
  args: has_seccomp ? 'sandbox' : 'it needs Linux, glibc, and a native build without instruments',
  kwargs: host_test + {'suite': bare_suites},
)

# Some orders leak by their nature, so it counts its own blocks. Instruments make a fork slow.
orders = executable('orders', 'orders.c', operations, kwargs: host_program)
orders_test = host_test + {'env': with_module['env'] + {'ASAN_OPTIONS': 'detect_leaks=0'}}
bare_test = orders_test + {'suite': bare_suites}
# The argument n has it take every nth order. The two tests together take about a third of them.
test('orders', orders, args: is_bare ? '7' : '41', priority: 1, kwargs: orders_test)
if is_bare
  test('more orders', orders, args: '5', priority: 1, kwargs: bare_test + {'suite': bare_suites + 'slow'})
endif

# libcrypto is not built with the sanitizers, so only Valgrind sees what goes wrong inside it.
memcheck = find_program('valgrind', required: false)
if is_bare and has_glibc and memcheck.found()
  test('orders under Valgrind', memcheck, args: ['--quiet', '--error-exitcode=1', orders, '160'], kwargs: bare_test + {'suite': bare_suites + 'slow'})
else
  test('orders under Valgrind', skip, args: 'it needs Valgrind, glibc, and a native build without instruments', suite: bare_suites + ['slow', 'needs-valgrind'])
endif

stack = executable('stack', 'stack.c', operations, kwargs: host_program)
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

archive = [libcrypto.get_variable(pkgconfig: 'libdir', default_value: '') / 'libcrypto.a']
has_archive = is_bare and has_glibc and import('fs').is_file(archive[0])
if has_archive # which may need libraries of its own, such as zlib and zstd
  description = libcrypto.get_variable(pkgconfig: 'pcfiledir') / 'libcrypto.pc'
  foreach flag : run_command(find_program('pkg-config', 'pkgconf'), '--static', '--libs', description, check: false).stdout().split()
    archive += flag == '-lcrypto' ? [] : flag
  endforeach
endif
can_link = {}
foreach kind, flags : {'libcrypto.a': [], 'fully static': ['-static']}
  user = 'void *OSSL_LIB_CTX_new(void); int main(void) { return !OSSL_LIB_CTX_new(); }'
  can_link += {kind: has_archive and cc.links(user, args: flags + archive, name: kind)}
endforeach

foreach title, host : {
  'orders, libcrypto.a': ['orders.c', [], '23'],
  'entropy, libcrypto.a partly exported': ['entropy.c', ['-Wl,--export-dynamic-symbol=CRYPTO_zalloc'], []],
  'orders, fully static': ['orders.c', ['-static'], '23'],
  'crowd, fully static': ['crowd.c', ['-static'], []],
  'thread_locals, fully static': ['thread_locals.c', ['-static'], []],
  'entropy, libcrypto.a': ['entropy.c', [], []],
  'forks, libcrypto.a': ['forks.c', [], []],
  'policy, libcrypto.a': ['policy.c', [], []],
  'rc2_beside_legacy, libcrypto.a': ['rc2_beside_legacy.c', [], []],
}
  if can_link['-static' in host[1] ? 'fully static' : 'libcrypto.a']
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
    test(title, program, args: host[2], kwargs: bare_test)
  else
    test(title, skip, args: 'it needs libcrypto.a with the libraries that it uses, glibc, and a native build without instruments', suite: bare_suites + 'needs-static-libraries')
  endif
endforeach

tree = get_option('openssl_tree')
foreach name : tree == '' ? [] : ['entropy', 'forks', 'opaque_keys', 'orders', 'policy', 'rc2_beside_legacy']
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

command_env = {}
if get_option('b_sanitize').contains('address')
  runtime = run_command(cc.cmd_array(), '-print-file-name=libasan.so', check: true)
  command_env = {'DES_PRELOAD': runtime.stdout().strip()}
endif
test(
  'rc2_commands',
  find_program('rc2_commands.sh'),
  args: meson.project_build_root(),
  env: command_env,
  depends: [module, programs['des-provider-check']],
  suite: 'host',
)
