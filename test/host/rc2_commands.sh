#!/usr/bin/env bash
# The openssl commands that write RC2 through the legacy provider still do so under read_rc2.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/../clients/common.sh"

make_identity rsa:2048
plain=$(theirs pkey -in key.pem)
export_p12=(pkcs12 -export -in cert.pem -inkey key.pem -passout pass:walnut -out old.p12)
legacy=(-provider legacy -provider default)

write_config preferred.cnf 'read_rc2 = yes'
grep -v '^default_properties' preferred.cnf >beside.cnf
write_config strict.cnf $'read_rc2 = yes\ndecrypt_only = yes'

for OPENSSL_CONF in "$scratch"/{preferred,beside}.cnf; do
    openssl "${export_p12[@]}" -legacy
    holds "$(openssl pkcs12 -in old.p12 -passin pass:walnut -info -noout 2>&1)" 40BitRC2
    holds "$(theirs pkcs12 -in old.p12 -passin pass:walnut -nodes)" "$plain"
    refuses read_rc2 openssl "${export_p12[@]}" -certpbe PBE-SHA1-RC2-40

    for command in 'pkcs8 -topk8 -v1 PBE-SHA1-RC2-128' 'pkcs8 -topk8 -v2 rc2-cbc' \
        'rsa -rc2-cbc' 'rsa -traditional -rc2-cbc'; do
        read -ra write <<<"$command -in key.pem -passout pass:walnut -out old.pem"
        openssl "${write[@]}" "${legacy[@]}" 2>/dev/null
        holds "$(cat old.pem)" ENCRYPTED
        same "$(theirs pkey -in old.pem -passin pass:walnut)" "$plain"
        refuses read_rc2 openssl "${write[@]}"
    done
done

# Many programs show only an error's reason, so that must hold a cure for one that never loads legacy.
OPENSSL_CONF=$scratch/preferred.cnf
refuses "des provider:is_ready:RC2 encryption refused: use AES, or load OpenSSL's legacy provider" \
    openssl "${export_p12[@]}" -certpbe PBE-SHA1-RC2-40
printf '%s\n' '[provider_sect]' 'legacy = legacy_sect' '[legacy_sect]' 'activate = 1' >>preferred.cnf
openssl "${export_p12[@]}" -certpbe PBE-SHA1-RC2-40

OPENSSL_CONF=$scratch/strict.cnf refuses decrypt_only openssl "${export_p12[@]}" -legacy -keypbe aes-128-cbc
