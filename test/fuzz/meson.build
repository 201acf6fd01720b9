fuzzer_program = test_program + {'link_args': '-fsanitize=fuzzer'}
fuzzer_test = with_module + {'suite': 'fuzz', 'timeout': 0}
fuzzer_args = ['-seed=46', '-max_len=256', '-len_control=0', '-max_total_time=@0@'.format(get_option('fuzz_seconds')), '-verbosity=0', '-print_final_stats=1']

foreach name : ['calls', 'tls_records', 'key_wrap', 'rc2', 'macs', 'mdc2']
  program = executable(
    'fuzz-' + name,
    'compare.c',
    comparisons,
    c_args: '-DCOMPARISON=compare_' + name,
    dependencies: library,
    kwargs: fuzzer_program,
  )
  test('fuzz ' + name, program, args: fuzzer_args, kwargs: fuzzer_test)
endforeach

program = executable(
  'fuzz-settings',
  'settings.c',
  c_args: provider_prefix,
  link_with: provider_library,
  dependencies: [check, libcrypto],
  kwargs: fuzzer_program,
)
test(
  'fuzz settings',
  program,
  args: fuzzer_args + ['-dict=' + meson.current_source_dir() / 'settings.dict'],
  kwargs: fuzzer_test,
)
