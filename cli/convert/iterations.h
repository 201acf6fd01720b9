/* Iteration counts for deriving a key from a password. Tests link cheaper figures instead. */
#ifndef CLI_ITERATIONS_H
#define CLI_ITERATIONS_H

extern const struct iteration_counts {
    /* The defaults. */
    int aes_key, triple_des_key; /* for a key that is not in a PKCS#12 file */
    int pkcs12_part;
    int empty_password; /* in a PKCS#12 file */

    /* What .NET allows in a PKCS#12 file. */
    int dotnet_part, dotnet_total;     /* X509CertificateLoader */
    int dotnet_total_without_password; /* X509Certificate2, given bytes alone */

    int slow; /* from this count on, we tell the user to expect a wait */
    int most; /* that we read or write */
} iteration_counts;

#endif
