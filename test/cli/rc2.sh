#!/usr/bin/env bash
# run reads RC2 unless told not to, enable only if asked, and neither takes from the legacy provider.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

rc2=(openssl enc -rc2-40-cbc -K 0102030405 -iv "$iv")
echo "$text" | theirs "${rc2[@]:1}" >sealed

reads() {
    same "$("$@" "${rc2[@]}" -d -in sealed)" "$text"
}

writes() {
    echo "$text" | "$@" "${rc2[@]}" | cmp - sealed
}

reads run_under upstream.cnf
refuses read_rc2 run_under upstream.cnf "${rc2[@]}" -in /dev/null
refuses unsupported run_under upstream.cnf --set read_rc2=no "${rc2[@]}" -d -in sealed
refuses unsupported run_under upstream.cnf --set read_rc2=no des-provider run "${rc2[@]}" -d -in sealed

cp upstream.cnf system.cnf
enable system.cnf
holds "$(tail -n 1 <<<"$output")" "--set read_rc2=yes"
refuses unsupported under system.cnf "${rc2[@]}" -d -in sealed
enable system.cnf --set read_rc2=yes
lacks "--set read_rc2=yes"
reads under system.cnf
expect 0 "RC2-40-CBC     des        passed" des-provider check system.cnf

# The legacy provider, from the program and from the configuration.
make_identity ed25519
export_legacy=(openssl pkcs12 -export -legacy -in cert.pem -inkey key.pem -passout pass:walnut -out old.p12)
under system.cnf "${export_legacy[@]}"
run_under upstream.cnf "${export_legacy[@]}"
expect 0 40BitRC2 run_under upstream.cnf openssl pkcs12 -in old.p12 -passin pass:walnut -info -noout
writes run_under renamed.cnf
cp renamed.cnf system.cnf
enable system.cnf --set read_rc2=yes --prefer
writes under system.cnf
expect 0 "The des provider works." des-provider check system.cnf
