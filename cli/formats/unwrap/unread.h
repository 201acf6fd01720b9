/* Signs of an encrypted key in text that the scanner could not read. Nothing here decodes a key. */
#ifndef CLI_UNREAD_H
#define CLI_UNREAD_H

#include "characters.h"

/* Moves the cursor past the next such key, and notes where it starts. False if there is none. */
bool unread_take_key(struct cursor *cursor, size_t *start);

/* Moves the cursor past the pieces of Base64 that come next. True if they add up to over a line. */
bool unread_take_body(struct cursor *cursor);

#endif
