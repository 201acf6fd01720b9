#!/usr/bin/env bash
# --set read_rc2=yes opens RC2 files, and takes nothing from the legacy provider.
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

refuses unsupported run_under upstream.cnf "${rc2[@]}" -d -in sealed
reads run_under upstream.cnf --set read_rc2=yes
cp upstream.cnf system.cnf
enable system.cnf --set read_rc2=yes
reads under system.cnf
expect 0 "RC2-40-CBC     des        passed" des-provider check system.cnf

reads run_under renamed.cnf --set read_rc2=yes 2>/dev/null
writes run_under renamed.cnf --set read_rc2=yes 2>/dev/null
cp renamed.cnf system.cnf
enable system.cnf --set read_rc2=yes --prefer
holds "$output" "the legacy provider already reads RC2"
writes under system.cnf

# Set by hand, it does take RC2 over. So would a preference added to it.
printf '[des_sect]\nread_rc2 = yes\n' >>system.cnf
expect 0 "programs cannot write it" des-provider check system.cnf
with renamed.cnf '[des_sect]' 'read_rc2 = yes' >system.cnf
writes run_under system.cnf 2>/dev/null
