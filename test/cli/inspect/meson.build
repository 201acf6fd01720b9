if not python.found()
  test('inspect', skip, args: 'Python is missing', suite: 'inspect')
  subdir_done()
endif

inspect_cases = ['-B', files('cases.py'), command, module, quick_convert]
test(
  'inspect',
  python,
  args: inspect_cases + ['Verdicts', 'Wrappings', 'Directories', 'BadInput', 'Commands'],
  suite: 'inspect',
  kwargs: python_test,
)
test('inspect at length', python, args: inspect_cases + 'AtLength', suite: ['inspect', 'slow'], kwargs: python_test)

if get_option('fuzz_seconds') > 0
  fuzzer = executable('fuzz-inspect', 'fuzz.c', link_args: '-fsanitize=fuzzer', kwargs: with_cli)
  test('fuzz inspect', python, args: [fuzz_driver, fuzzer, fuzz_options], kwargs: fuzz_test)
endif
