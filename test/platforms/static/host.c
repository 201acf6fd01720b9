/* Builds the provider in, and prints a DES key's check value and who made it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <des-provider.h>
#include <openssl/err.h>
#include <openssl/evp.h>
#include <openssl/provider.h>

/* A host may use any name that lacks our prefix. These are names within the provider's source. */
int host_init, cipher_new, settings_parse;

static int print_check_value(const EVP_CIPHER *cipher)
{
    static const unsigned char key[8] = {0x01, 0x23, 0x45, 0x67, 0x89, 0xab, 0xcd, 0xef};
    unsigned char block[16] = {0};
    int length;

    EVP_CIPHER_CTX *context = EVP_CIPHER_CTX_new();
    int ok = context && EVP_EncryptInit_ex2(context, cipher, key, NULL, NULL) &&
             EVP_EncryptUpdate(context, block, &length, block, 8);
    if (ok)
        printf("%02X%02X%02X, from provider %s\n", block[0], block[1], block[2],
               OSSL_PROVIDER_get0_name(EVP_CIPHER_get0_provider(cipher)));
    EVP_CIPHER_CTX_free(context);
    return ok && memcmp(block, "\xd5\xd4\x4f", 3) == 0;
}

int main(void)
{
    OSSL_PROVIDER *des = NULL, *standard = NULL;
    EVP_CIPHER *cipher = NULL;
    if (OSSL_PROVIDER_add_builtin(NULL, "des", des_provider_init) &&
        (des = OSSL_PROVIDER_load(NULL, "des")) && (standard = OSSL_PROVIDER_load(NULL, "default")))
        cipher = EVP_CIPHER_fetch(NULL, "DES-ECB", NULL);

    int ok = cipher && print_check_value(cipher);
    if (!ok)
        ERR_print_errors_fp(stderr);
    EVP_CIPHER_free(cipher);
    if (des)
        OSSL_PROVIDER_unload(des);
    if (standard)
        OSSL_PROVIDER_unload(standard);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
