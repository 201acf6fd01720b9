provider_program = test_program + {'dependencies': library}
provider_test = with_module + {'suite': 'provider', 'timeout': 1800}
comparisons = files('compare_calls.c', 'compare_macs.c', 'compare_rc2.c', 'compare_tls.c', 'compare_wrap.c')

foreach name, more_sources : {
  'contract': [],
  'differential': comparisons,
  'faults': [],
  'kdf': [],
  'published': [],
  'threads': [],
}
  program = executable(name, name + '.c', more_sources, kwargs: provider_program)
  foreach backend : backends
    test(name + ' ' + backend, program, args: backend, kwargs: provider_test)
  endforeach
endforeach

names = ['allocations', 'key_types', 'lifecycle', 'settings']
if get_option('long_tests')
  names += 'long_stream'
endif
foreach name : names
  test(name, executable(name, name + '.c', kwargs: provider_program), kwargs: provider_test)
endforeach

nist = executable('nist', 'nist.c', kwargs: provider_program)
nist_folders = {'known-answers': get_option('nist_known_answers')}
if get_option('nist_vectors') != ''
  nist_folders += {'monte-carlo': get_option('nist_vectors'), 'cmac': get_option('nist_vectors')}
endif
foreach kind, folder : nist_folders
  foreach backend : backends
    test(
      'NIST @0@ @1@'.format(kind, backend),
      nist,
      args: [backend, kind, meson.project_source_root() / folder],
      priority: kind == 'monte-carlo' ? 1 : 0,
      kwargs: provider_test,
    )
  endforeach
endforeach
