python = find_program('/usr/bin/python3', 'python3', required: false)
if not python.found()
  test('inspect', skip, args: 'Python is missing', suite: 'inspect')
  subdir_done()
endif

test(
  'inspect',
  python,
  args: ['-B', files('cases.py'), programs['des-provider'], module],
  env: client_env,
  suite: 'inspect',
  timeout: 300,
)

if get_option('fuzz_seconds') > 0
  fuzzer = executable(
    'fuzz-inspect',
    'fuzz.c',
    link_with: cli_library,
    include_directories: cli_include,
    dependencies: [check, cli_dependencies],
    link_args: '-fsanitize=fuzzer',
    kwargs: test_program,
  )
  test(
    'fuzz inspect',
    python,
    args: [
      ['-B', files('fuzz.py'), fuzzer],
      ['-seed=46', '-max_len=4096', '-verbosity=0', '-print_final_stats=1'],
      '-max_total_time=@0@'.format(get_option('fuzz_seconds')),
    ],
    suite: 'fuzz',
    timeout: 0,
  )
endif
