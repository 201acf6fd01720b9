cli_test = {
  'args': meson.project_build_root(),
  'env': client_env,
  'depends': [module, programs['des-provider'], programs['des-provider-check']],
  'suite': 'cli',
  'timeout': 300,
}

# It stands in for a build of the module that has gone wrong.
faulty_module = shared_module(
  'faulty',
  'faulty_module.c',
  name_prefix: '',
  c_args: test_args,
  dependencies: [libcrypto, dependency('dl')],
  kwargs: test_program,
)
foreach name : ['set', 'trial']
  test(name, find_program(name + '.sh'), kwargs: cli_test + {'depends': cli_test['depends'] + faulty_module})
endforeach

foreach name : ['advice', 'check', 'disable', 'drop-in', 'enable', 'fips', 'include', 'rc2', 'replace', 'run', 'usage']
  test(name, find_program(name + '.sh'), kwargs: cli_test)
endforeach
test('attributes', find_program('attributes.sh'), kwargs: cli_test + {'suite': ['cli', 'needs-python-xattr']})
foreach name, needs : {'limits': [], 'node': ['needs-npm-node'], 'users': ['needs-root']}
  test(name, find_program(name + '.sh'), kwargs: cli_test + {'suite': ['cli', 'slow'] + needs})
endforeach

# A few seeds for every day, and more for CI.
foreach name : ['generated', 'edits']
  program = find_program(name + '.py')
  test(name, program, kwargs: cli_test + {'args': [build_folder, '1', '2']})
  test('more ' + name, program, kwargs: cli_test + {'args': [build_folder, '3', '8'], 'suite': ['cli', 'slow']})
endforeach
test(
  'generated, with Node',
  find_program('generated.py'),
  kwargs: cli_test + {'args': ['--node', build_folder, '1', '10'], 'suite': ['cli', 'slow', 'needs-node']},
)

if get_option('fuzz_seconds') > 0
  test(
    'fuzz config',
    executable(
      'fuzz-config',
      'fuzz_config.c',
      link_with: cli_library,
      include_directories: cli_include,
      dependencies: [check, cli_dependencies],
      link_args: '-fsanitize=fuzzer',
      kwargs: test_program,
    ),
    args: [
      ['-seed=46', '-max_len=400', '-len_control=0', '-verbosity=0', '-print_final_stats=1'],
      '-max_total_time=@0@'.format(get_option('fuzz_seconds')),
      '-dict=' + meson.current_source_dir() / 'fuzz_config.dict',
    ],
    workdir: meson.current_build_dir(),
    suite: 'fuzz',
    timeout: 0,
  )
endif

subdir('convert')
subdir('inspect')
