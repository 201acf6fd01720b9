# A program with the provider built in. .ci/static builds a copy of this, outside the checkout.
project('host', 'c', default_options: ['buildtype=debug', 'c_std=c99'])

des_provider = dependency('des-provider', fallback: 'des-provider')
executable('host', 'host.c', dependencies: des_provider, install: true)
