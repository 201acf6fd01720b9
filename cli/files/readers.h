/*
 * From a file's bytes to its items. The text readers undo an encoding and hand the result to the
 * binary ones, which fill in one item. No reader asks for a password or derives a key.
 */
#ifndef CLI_READERS_H
#define CLI_READERS_H

#include <openssl/x509.h>

#include "item.h"

/* text.c: visits every item of a file. False if there is none. */
bool read_items(struct bytes file, const struct visitor *visitor);

/* text.c: whether there is any item, whole or not. */
bool has_items(struct bytes file);

/* pem.c: visits the PEM blocks of a text, given what has been undone to get that text. */
bool read_pem(struct bytes text, struct storage storage, const struct visitor *visitor);

/* formats.c: false, with the item untouched, if the bytes are nothing that we know. */
bool read_binary(struct item *item, struct bytes bytes);

/* cms.c and pkcs12.c */
void read_cms(struct item *item, struct bytes der);
void read_pkcs12(struct item *item, struct bytes der);

/* passwords.c: each adds what an algorithm identifier needs, and gives a name to show for it. */
void need_algorithm(struct item *item, enum operation operation, const X509_ALGOR *algorithm,
                    char name[NAME_SIZE]);
void need_key_derivation(struct item *item, const X509_ALGOR *algorithm, char name[NAME_SIZE]);

/* passwords.c: adds the layer and the needs of a part that is encrypted under a password. */
void add_password_layer(struct item *item, const char *part, const X509_ALGOR *scheme);

#endif
