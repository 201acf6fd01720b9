# Older Meson builds tests along with everything else, so none may need a package just to compile.

if not get_option('tests')
  subdir_done()
endif

backends = backend_flags.keys()
test_program = {'build_by_default': false, 'implicit_include_directories': false}
test_args = ['-D_GNU_SOURCE', '-Wno-unused-parameter']

skip = find_program('support/skip', native: true)
# Tests that give this reason are also in the suite `uninstrumented`.
instrumented = 'sanitizers and coverage add code and stack of their own'

check = declare_dependency(
  compile_args: test_args,
  include_directories: include_directories('support', '../src'),
  dependencies: core,
  link_with: static_library('check', 'support/check.c', dependencies: core, kwargs: test_program),
)
subdir('core')
if get_option('core_only')
  subdir_done()
endif

library = declare_dependency(
  dependencies: [check, libcrypto, dependency('threads')],
  link_with: static_library(
    'library',
    'support/library.c',
    dependencies: [check, libcrypto],
    kwargs: test_program,
  ),
)
with_module = {'env': {'DES_MODULE': module.full_path()}, 'depends': module}

subdir('provider')
subdir('host')
subdir('clients')
subdir('cli')
subdir('inspect')
subdir('recipes')
subdir('constant_time')
if get_option('fuzz_seconds') > 0
  subdir('fuzz')
endif
subdir('bench')
