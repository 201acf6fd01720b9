cli_test = {
  'args': meson.project_build_root(),
  'env': client_env,
  'depends': [module, programs['des-provider'], programs['des-provider-check']],
  'suite': 'cli',
  'timeout': 300,
}

foreach name : ['check', 'disable', 'enable', 'fips', 'include', 'node', 'rc2', 'run', 'usage']
  test(name, find_program(name + '.sh'), kwargs: cli_test)
endforeach
test('generated', find_program('generated.py'), kwargs: cli_test)

subdir('inspect')
