#!/usr/bin/env bash
# Runs the manual's console blocks and compares what they print, then checks the files that they
# wrote. An example of Triple-DES must have given its key to our module.
#
# The values in the recipes come from other programs: OpenJDK 17 (Java), MariaDB 10.11 (MySQL),
# PyCryptodome (unsalted, ECB mode, and libdes's layout), libmcrypt 2.5.8, ICAO 9303 (the retail MAC)
# and NIST SP 800-38B (CMAC). Those of the other pages come from OpenSSL's own ciphers.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/common.sh"
# shellcheck source=test/clients/examples.sh
source "$source_root/test/clients/examples.sh"

needs ssh-keygen php ruby node
needs_python paramiko cryptography

make_identity rsa:2048
theirs pkey -in key.pem -traditional -des-cbc -passout pass:walnut -out old-key.pem
theirs pkcs8 -in key.pem -topk8 -v1 PBE-MD5-DES -passout pass:walnut -out old-key.p8
echo "$text" >notes.txt
theirs enc -des -md md5 -pass pass:walnut -in notes.txt -out notes.des 2>/dev/null
base64 -d <<<QPsXC81U561PTYjHXzLHpSn0tnjGqB2kGMosgyvfkyN7ShJVzfeNfg== >notes.libdes
cat >ecb-key.pem <<'END'
-----BEGIN EC PRIVATE KEY-----
Proc-Type: 4,ENCRYPTED
DEK-Info: DES-ECB,135011DB7417D1E4

iZ6DATR/RibkYxdBjTwhB8URfKMpI1CqC9VSgxudnTiC9+6WWpIq4RHXgypMPTJF
inml60ZcQCW6Ro/Kq4hDuvldDmphe5wKJeA2ITrOMTv8CL1rSJITf5ykoO6L7Pq5
pdVWJ+f6wxrSeBvxx1Z9+Cf58LeV6flNzlz1k5m19tk=
-----END EC PRIVATE KEY-----
END
# From keytool 17, in Java 8's format.
base64 -d >old.p12 <<'END'
MIIDVAIBAzCCAw0GCSqGSIb3DQEHAaCCAv4EggL6MIIC9jCB2wYJKoZIhvcNAQcBoIHNBIHKMIHHMIHEBgsqhkiG9w0BDAoB
AqB3MHUwKQYKKoZIhvcNAQwBAzAbBBQKdPEoOW2M+H4pjo/qYJsztz6RmgIDAMNQBEjgMJe75UeMmaaSS05vtNk1u8/jQ5Rj
qCXHsMqClBGsyyYCIL1TcNkAzjYK6cE7s1SHz2um8X4ameD7+Z6kyCwOvvCXU2dA264xPDAXBgkqhkiG9w0BCRQxCh4IAG0A
aQBsAGwwIQYJKoZIhvcNAQkVMRQEElRpbWUgMTc5Nzc1MzE3MDg2MjCCAhQGCSqGSIb3DQEHBqCCAgUwggIBAgEAMIIB+gYJ
KoZIhvcNAQcBMCkGCiqGSIb3DQEMAQYwGwQUm/tqgsqRyGj9zKgo8mGKxYEbAIcCAwDDUICCAcD1sd3AoEhLFeOhC6/4knxP
50OkefJaDbxgqhmuWNkwmLhvpoE72dukCwjOel3/4PhxDVQswp7d4xDvOm7hDLI58iayGCbp1skg6bzwu628gfBmSfTTd+Fv
+Gqd4UM/jkiC/jAjE01PRWpb1vQ83lY85Q0nA2mbYjFYEHcCdsbYYflC4PZqP6C4f8JgGFQ06tVJ/+I9VMlpTPHWw86WIRV9
G91CdbTiGTou7J69w7xomDHrcsJaNyihnPG7uepEUDqR/0b+F7X5r8Cnm22Wwrhs1UhM6zeoG+XZGDQMPZmbCuaAUjVEZkWt
gUmln87KErWDbnZagy/3y24R8SeEq9yE4KSM8423wLlADSF7cXvfm1W+pmAE7hrszZBFSXK9faL2W4H1le9UR3wx+yVcMxVl
6D/0N3hajW3RKs5McyYudq1OrLIn3rC2hg3QapQe7XpvHdmp7MYaFZ3W+DWWxePlsegn1TotY2RnW77QqhkCcpFOwTdvqueq
90winwa7lkAkpCXzIeagAPRHxa6nb0jZ/0wG42C2ISaWeO64KpanDL+W/NI8/xvBT6rZsNwMJOZHbkJG3xHFCWFBqX85WrTy
MD4wITAJBgUrDgMCGgUABBTAdz+trIUkxOqlDvZrefw45ABLzwQUSyLq5DJjFfsuPUhaMqPuMEQPznACAwGGoA==
END

# The examples start where a reader does: the provider is installed, but not active. The installed
# module is the witness, which passes all calls on to the real one.
mkdir -m 755 bin modules
printf '#!/bin/sh\nexec "%s" "$@"\n' "$python" >bin/python3
printf '#!/bin/sh\nexec env PATH="%s" %s "$@"\n' "$PATH" "${DES_COMPILE:-cc}" >bin/cc
chmod +x bin/*
install "$build/des-provider" bin
install "$build/test/clients/witness.so" bin/des.so
ln -s "$scratch/bin/des.so" "$(command openssl info -modulesdir)/legacy.so" modules
export OPENSSL_CONF=/dev/null DES_BUILD_DIR=$build PATH=$scratch/bin:$PATH
export OPENSSL_MODULES=$scratch/modules DES_MODULE=$build/des.so DES_WITNESS=$scratch/witness

# Whether a program has given our module a Triple-DES key since the last call. The self-test of
# des-provider does not count.
took_triple_des_key() {
    local keys
    keys=$(grep -vs '^des-provider ' "$DES_WITNESS") || true
    : >"$DES_WITNESS"
    grep -qE ' (16|24)$' <<<"$keys"
}

# Only Triple-DES is in doubt, as no other active provider has the rest.
check_example() {
    local triple='des3|des-ede|DES-EDE|decrypt\.py|kcv\.c'
    took_triple_des_key || [[ ! $1 =~ $triple || $1 == 'des-provider check '* ]] ||
        fail "our Triple-DES did not serve: $1"
}

# save_programs PAGE: a block whose first line is a comment with a file's name becomes that file.
save_programs() {
    awk '/^```/ { file = ""; is_first = 1; next }
        is_first && /^(\/\*|#) [a-z]+\.(c|py)/ { file = $2 }
        { is_first = 0 } file { print >file }' "$source_root/$1"
}

for page in README.md docs/{openssl-command,programming,convert,inspect,recipes}.md; do
    folder=$(basename "$page" .md)
    mkdir "$folder"
    cp old-key.* old.p12 ecb-key.pem notes.* "$folder"
    install -m 600 old-key.pem "$folder/id_rsa"
    ln -s "$source_root/tools" "$folder"
    code_block README.md ini >"$folder/openssl.cnf"
    (
        cd "$folder"
        save_programs "$page"
        run_examples "$page"
    )
done

# The control: without the preference, the README's file gives the same text from OpenSSL's cipher.
sed '/^default_properties/d' README/openssl.cnf >unpreferred.cnf
same "$(OPENSSL_CONF=unpreferred.cnf openssl enc -d -a -des3 -pbkdf2 -pass pass:walnut -in README/old.txt)" \
    "Hello from 1998"
refuses "did not serve" check_example "openssl enc -des3"

# The README's two runs of `speed` are without us and with us. Their figures do not matter here.
mapfile -t speeds < <(code_block README.md sh | grep '^openssl speed')
same ${#speeds[@]} 2
holds "$(OPENSSL_CONF=README/openssl.cnf eval "${speeds[0]}" 2>&1)" DES-EDE3-CBC
refuses "did not serve" check_example "${speeds[0]}"
holds "$(eval "${speeds[1]}" 2>&1)" DES-EDE3-CBC
check_example "${speeds[1]}"

cat >fetch.c <<END
#include <openssl/evp.h>
#include <openssl/provider.h>
#include <stdio.h>
int main(void) {
    $(code_block README.md c)
    return puts(OSSL_PROVIDER_get0_name(EVP_CIPHER_get0_provider(cipher))) < 0;
}
END
cc fetch.c -lcrypto -o fetch
same "$(./fetch)" des

# The warnings: a short key is filled with zeros, and -S spoils the start of a file that has a header.
short=${key3:0:32}
same "$(openssl enc -des3 -K "$short" -iv "$iv" -in notes.txt 2>/dev/null | to_hex)" \
    "$(openssl enc -des3 -K "${short}0000000000000000" -iv "$iv" -in notes.txt | to_hex)"
same "$(php -r "echo bin2hex(openssl_encrypt('a', 'des-ede3-ecb', hex2bin('$short'), OPENSSL_RAW_DATA));")" \
    "$(printf a | openssl enc -des-ede3-ecb -K "${short}0000000000000000" | to_hex)"
base64 -d >from-1.1.1.des <<<U2FsdGVkX18AESIzRFVmd38OWY0Fl0OsNZIAkeO4f3uvlUF7poVU7RLl1zGVVI4i4SOL9dFWgPD9Z2iTbxtrvA==
read_old=(des-provider run openssl enc -d -des3 -pass pass:walnut -in from-1.1.1.des)
"${read_old[@]}" 2>/dev/null | cmp - notes.txt
check_example "${read_old[*]}"
"${read_old[@]}" -S 0011223344556677 -out spoilt 2>/dev/null
refuses differ cmp spoilt notes.txt

# What the recipes wrote opens without us, and holds what went in.
for converted in old-key-aes.pem old-key-aes.p8; do
    openssl pkey -in recipes/$converted -passin pass:walnut | cmp - key.pem
done
openssl pkey -in recipes/old-key-traditional.pem -passin pass:walnut | cmp - key.pem
same "$(ssh-keygen -y -P hazel -f recipes/id_rsa)" "$(ssh-keygen -y -f key.pem)"
des-provider convert --passin pass:walnut-42 ecb-key.pem
holds "$(openssl pkey -in ecb-key-aes.pem -passin pass:walnut-42 -pubout -outform DER | sha256sum)" \
    5672693b9956a2e435174ea501ed43acef3ef114b0a542989d4a2d73542dbabf
openssl pkcs12 -in recipes/old-aes.p12 -passin pass:walnut -noenc -info >new.pem 2>new.info
same "$(grep -c AES-256-CBC new.info)" 2
holds "$(<new.pem)" 'friendlyName: mill'
same "$(openssl pkey -in new.pem -pubout)" "$(openssl x509 -in new.pem -pubkey -noout)"
holds "$(openssl x509 -in new.pem -outform DER | sha1sum)" 5ac8019b220bf4f32b4f43fcab5821eaefb725ec

# Paramiko does need the traditional form.
listed 'not a valid' python3 -c \
    'import paramiko; paramiko.RSAKey.from_private_key_file("recipes/old-key-aes.pem", "walnut")'
