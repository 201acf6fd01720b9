#!/usr/bin/env bash
# What the manual says of whose Triple-DES a command gets. Only ours obeys decrypt_only.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/common.sh"

# served_by PROVIDER COMMAND...
served_by() {
    if [[ $1 == des ]]; then
        refuses decrypt_only "${@:2}" </dev/null
    else
        "${@:2}" </dev/null >/dev/null
    fi
}

make_identity rsa:2048
enc=(openssl enc -des3 -K "$key3" -iv "$iv")
ours=(-provider default -provider des -propquery '?provider=des')
cmac=(-cipher DES-EDE3-CBC -macopt "hexkey:$key3" CMAC)

# A configuration that gives the module its setting, and activates nothing.
printf '%s\n' 'openssl_conf = a' '[a]' 'providers = b' '[b]' 'default = d' 'des = c' '[d]' \
    '[c]' "module = $build/des.so" 'decrypt_only = yes' >listed.cnf
export OPENSSL_CONF=$scratch/listed.cnf
served_by des "${enc[@]}" "${ours[@]}"
served_by des "${enc[@]}" "${ours[@]}" -provider base
served_by default "${enc[@]}" -provider des -provider default -provider base
served_by default "${enc[@]}" -provider default -provider des
served_by des openssl cms -encrypt -des3 -recip cert.pem "${ours[@]}"
served_by des openssl pkcs12 -export -in cert.pem -inkey key.pem -keypbe PBE-SHA1-3DES -passout pass:a "${ours[@]}"
served_by des openssl mac "${ours[@]}" -macopt properties:provider=des "${cmac[@]}"

cp listed.cnf enabled.cnf
export OPENSSL_CONF=$scratch/enabled.cnf
client "$build/des-provider" enable --config enabled.cnf >/dev/null 2>&1
served_by default "${enc[@]}"
served_by des "${enc[@]}" "${ours[@]}"
client "$build/des-provider" enable --config enabled.cnf --prefer >/dev/null 2>&1
served_by des "${enc[@]}"
served_by default "${enc[@]}" -propquery provider=default
served_by des openssl mac "${cmac[@]}"
served_by des openssl pkey -in key.pem -des3 -passout pass:walnut
served_by des openssl pkcs8 -in key.pem -topk8 -v2 des3 -passout pass:walnut

OPENSSL_CONF=$scratch/decrypt-only.cnf served_by des "${enc[@]}"
OPENSSL_CONF=/dev/null served_by des client "$build/des-provider" run --set decrypt_only=yes "${enc[@]}"
OPENSSL_CONF=/dev/null served_by default client "$build/des-provider" run --set decrypt_only=yes \
    --set algorithms=DES-CBC "${enc[@]}"
