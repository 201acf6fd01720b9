if get_option('openssl_tree') == ''
  subdir_done()
endif

foreach backend : backends
  foreach name : ['evp-test', 'handshake']
    test(
      name + ' ' + backend,
      find_program(name + '.sh'),
      args: [build_folder, backend],
      env: client_env,
      kwargs: client_test + {'suite': 'openssl-tree'},
    )
  endforeach
endforeach
