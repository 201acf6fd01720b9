model = static_library('model', files('model.c') + fips46, dependencies: check, kwargs: test_program)
core_program = test_program + {'dependencies': check, 'link_with': model}

test('worked values', executable('worked-values', 'worked_values.c', kwargs: core_program), suite: 'core')
test(
  'the values in cipher.md',
  executable('cipher-page', 'cipher_page.c', tables, kwargs: core_program),
  args: files('../../docs/cipher.md'),
  suite: 'core',
)

foreach gates : ['plain', 'ternary']
  program = executable(
    'circuits-' + gates,
    'circuits.c',
    c_args: '-DCIRCUITS="generic/circuits_@0@.h"'.format(gates),
    kwargs: core_program,
  )
  test(gates + ' circuits', program, suite: 'core')
  test(gates + ' circuit search', circuit_search, args: [gates, '4', '1', '5'], suite: 'core', timeout: 300)
endforeach

# The search is built for the build machine, so a cross build would only repeat this test. Without
# optimisation, or with instruments, it would be slow. Windows would end the lines differently.
search_is_quick = is_production_build and get_option('optimization') in ['2', '3']
if search_is_quick and not meson.is_cross_build() and not is_windows
  test(
    'circuit search repeats itself',
    find_program('circuit-search.sh'),
    args: [circuit_search, files('../../src/generic/circuits_plain.h')],
    suite: 'core',
    timeout: 300,
  )
endif

modes_test = executable('modes', 'modes.c', kwargs: core_program)
foreach name, program : {'kernels': executable('kernels', 'kernels.c', kwargs: core_program), 'modes': modes_test}
  foreach backend : backends
    test(name + ' ' + backend, program, args: backend, suite: 'core', timeout: 300)
  endforeach
endforeach

obstacle = is_production_build ? '' : instrumented
if not core_is_optimised
  obstacle = 'an unoptimised core calls functions that do not mark the stack'
endif
residue = executable('residue', 'residue.c', kwargs: core_program)
foreach backend : backends
  test(
    'residue ' + backend,
    obstacle == '' ? residue : skip,
    args: obstacle == '' ? backend : obstacle,
    suite: ['core', 'uninstrumented'],
    timeout: 300,
  )
endforeach
