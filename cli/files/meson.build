cli_sources += files(
  'cms.c',
  'commands.c',
  'describe.c',
  'formats.c',
  'item.c',
  'passwords.c',
  'pem.c',
  'pkcs12.c',
  'providers.c',
  'text.c',
)
