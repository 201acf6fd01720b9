inspect_sources = files(
  'cms.c',
  'commands.c',
  'describe.c',
  'formats.c',
  'inspect.c',
  'item.c',
  'passwords.c',
  'pem.c',
  'pkcs12.c',
  'providers.c',
  'quote.c',
  'text.c',
)
