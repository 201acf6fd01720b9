# The tests of inspect run convert, so they use these settings too.
with_cli = test_program + {
  'link_with': cli_library,
  'include_directories': cli_include,
  'dependencies': [check, cli_dependencies],
}
few_iterations = files('few_iterations.c')
command = programs['des-provider']
quick_convert = executable('quick-convert', '../../../cli/main.c', few_iterations, kwargs: with_cli)

python = find_program('/usr/bin/python3', 'python3', required: false)
python_path = {'PYTHONPATH': '@0@:@0@/../inspect'.format(meson.current_source_dir())}
python_test = {'env': client_env + python_path, 'timeout': 900}

fuzz_driver = ['-B', files('../inspect/fuzz.py')]
fuzz_options = [
  ['-seed=46', '-max_len=4096', '-verbosity=0', '-print_final_stats=1', '-close_fd_mask=1'],
  '-max_total_time=@0@'.format(get_option('fuzz_seconds')),
]
fuzz_test = {'env': python_path, 'suite': 'fuzz', 'timeout': 0}

foreach name : ['proof', 'interrupt']
  program = executable(name, name + '.c', few_iterations, kwargs: with_cli)
  test('convert ' + name, program, suite: 'convert')
endforeach

counted = static_library(
  'counted',
  formats_sources + files('../../../cli/convert/prove_container.c', '../../../cli/convert/prove_spans.c'),
  c_args: cli_args + '-fsanitize-coverage=trace-pc',
  include_directories: cli_include,
  dependencies: cli_dependencies,
  kwargs: test_program,
)
growth = executable('growth', 'growth.c', link_whole: counted, kwargs: with_cli)
if get_option('fuzz_seconds') == 0 # a fuzzing build has counters of its own
  test('convert growth', growth, suite: 'convert', timeout: 300)
endif

if not python.found()
  test('convert', skip, args: 'Python is missing', suite: 'convert')
  subdir_done()
endif

foreach name : ['formats', 'conduct', 'text', 'guards']
  args = ['-B', files(name + '.py'), quick_convert]
  test('convert ' + name, python, args: args, suite: 'convert', kwargs: python_test)
endforeach
test(
  'convert without legacy',
  python,
  args: ['-B', files('without_legacy.py'), quick_convert],
  suite: ['convert', 'needs-legacy-module'],
  kwargs: python_test,
)
test(
  'convert peers',
  python,
  args: ['-B', files('peers.py'), command],
  suite: ['convert', 'slow', 'needs-keytool-certtool-pk12util'],
  kwargs: python_test,
)
foreach reader : ['Dotnet', 'Paramiko', 'Php']
  test(
    'convert for ' + reader.to_lower(),
    python,
    args: ['-B', files('readers.py'), command, reader],
    suite: ['convert', 'slow', 'needs-' + reader.to_lower()],
    kwargs: python_test,
  )
endforeach

if get_option('fuzz_seconds') > 0
  fuzzer = executable('fuzz-convert', 'fuzz.c', few_iterations, link_args: '-fsanitize=fuzzer', kwargs: with_cli)
  test('fuzz convert', python, args: [fuzz_driver, fuzzer, fuzz_options], kwargs: fuzz_test)
endif
