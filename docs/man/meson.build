foreach page : ['des-provider.1', 'des-provider.7']
  install_man(configure_file(input: page + '.in', output: page, configuration: installed_paths))
endforeach
install_man('des-provider-check.1')
