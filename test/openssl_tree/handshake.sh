#!/usr/bin/env bash
# TLS and DTLS over Triple-DES on loopback, between our cipher and the default provider's.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/../clients/common.sh"

tree_openssl() {
    LD_LIBRARY_PATH=$OPENSSL_TREE timeout 20 "$OPENSSL_TREE/apps/openssl" "$@"
}

suite=(-cipher 'ECDHE-RSA-DES-CBC3-SHA:@SECLEVEL=0')
[[ $(tree_openssl ciphers "${suite[1]}" 2>&1) == *DES-CBC3* ]] ||
    skip "the tree was not configured with enable-weak-ssl-ciphers"
make_identity rsa:2048
seq 2000 >request

# send SERVER-CONFIG CLIENT-CONFIG OPTION...: succeeds if the request arrives whole.
send() {
    local address=''
    rm -f server.log hold-open
    mkfifo hold-open
    OPENSSL_CONF=$1 tree_openssl s_server -accept 127.0.0.1:0 -naccept 1 -cert cert.pem -key key.pem \
        "${suite[@]}" "${@:3}" <>hold-open >server.log 2>&1 &
    for _ in {1..100}; do
        address=$(sed -n 's/^ACCEPT //p' server.log 2>/dev/null)
        [[ -z $address ]] || break
        sleep 0.1
    done
    holds "$address" 127.0.0.1:
    OPENSSL_CONF=$2 tree_openssl s_client -connect "$address" "${suite[@]}" "${@:3}" <request >client.log 2>&1 ||
        kill $! 2>/dev/null
    wait
    grep -x '[0-9][0-9]*' server.log | cmp -s - request && grep -q 'CIPHER is .*DES-CBC3' server.log
}

for version in tls1 tls1_1 tls1_2 dtls1 dtls1_2; do
    for order in "" -no_etm; do
        send des.cnf /dev/null -$version $order || fail "as server, $version $order: $(cat ./*.log)"
        send /dev/null des.cnf -$version $order || fail "as client, $version $order: $(cat ./*.log)"
    done
done
! send /dev/null decrypt-only.cnf -tls1_2 || fail "the handshake did not go through our module"
