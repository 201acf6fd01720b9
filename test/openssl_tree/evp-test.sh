#!/usr/bin/env bash
# OpenSSL's own harness, on our stanzas and on upstream's. OPENSSL_TREE is a built source tree, or
# the part of one that tools/evp-test makes.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/../clients/common.sh"

export LD_LIBRARY_PATH=$OPENSSL_TREE
upstream=$OPENSSL_TREE/test/recipes/30-test_evp_data

# Upstream runs its single-DES stanzas only if a provider named "legacy" is loaded.
for config in des decrypt-only; do
    sed 's/^des = des_sect/legacy = des_sect/' $config.cnf >$config-as-legacy.cnf
done

harness() {
    OPENSSL_CONF=/dev/null "$OPENSSL_TREE/test/evp_test" -config "$@" 2>&1
}

# run CONFIG FILE STANZAS: the harness passes a skipped stanza, so count those that ran.
run() {
    local output
    output=$(harness "$1" "$2") || fail "$output"
    [[ $output =~ Completed\ ([0-9]+)\ tests\ with\ 0\ errors\ and\ ([0-9]+)\ skipped ]] || fail "$output"
    echo "${2##*/}: ${BASH_REMATCH[1]} ran, ${BASH_REMATCH[2]} skipped"
    ((BASH_REMATCH[1] >= $3)) || fail "at least $3 should have run"
}

run des.cnf "$source_root/test/openssl_tree/ciphers.txt" 36
run des-as-legacy.cnf "$upstream/evpciph_des.txt" 13
run des-as-legacy.cnf "$upstream/evpciph_des3_common.txt" 3
run des-as-legacy.cnf "$upstream/evpmac_cmac_des.txt" 2
run des-as-legacy.cnf "$upstream/evpkdf_pbkdf1.txt" 10
run des-as-legacy.cnf "$upstream/evpkdf_krb5.txt" 19
run des-as-legacy.cnf "$upstream/evpmd_mdc2.txt" 3

# The controls: with our module crippled, every one of those files must fail.
refuses decrypt_only harness decrypt-only.cnf "$source_root/test/openssl_tree/ciphers.txt"
for file in evpciph_des evpciph_des3_common evpmac_cmac_des evpkdf_krb5; do
    refuses decrypt_only harness decrypt-only-as-legacy.cnf "$upstream/$file.txt"
done
echo 'algorithms = DES-CBC' >>des-as-legacy.cnf
refuses PBKDF1 harness des-as-legacy.cnf "$upstream/evpkdf_pbkdf1.txt"
refuses MDC2 harness des-as-legacy.cnf "$upstream/evpmd_mdc2.txt"
# Under our own name the harness skips these stanzas and says "ok". The count must notice that.
refuses "at least 13 should have run" run des.cnf "$upstream/evpciph_des.txt" 13
