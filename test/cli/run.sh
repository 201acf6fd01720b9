#!/usr/bin/env bash
# run adds DES to the configuration in force, and is otherwise as if it were not there.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

run() {
    run_under upstream.cnf "$@"
}

# soon COMMAND...: the command succeeds within ten seconds.
soon() {
    for _ in {1..1000}; do
        ! "$@" || return 0
        sleep 0.01
    done
    fail "never true: $*"
}

is_tidy() {
    [[ -z $(ls -A tmp) ]]
}

for file in debian.cnf fedora.cnf renamed.cnf; do
    has_des run_under $file
    refuses "encryption refused" encrypt_triple run_under $file --set decrypt_only=yes --
    same "$(rest_of_openssl run_under $file)" "$(rest_of_openssl under $file)"
done
printf '\xef\xbb\xbf' | cat - fedora.cnf >marked.cnf
same "$(run_under marked.cnf openssl ciphers -s)" "$(under fedora.cnf openssl ciphers -s)"
same "$(run_under <(cat fedora.cnf) openssl ciphers -s)" "$(under fedora.cnf openssl ciphers -s)"
for file in '' /dev/null no-such.cnf "$build/des.cnf"; do
    has_des run_under "$file"
done
has_des run env -C /
expect 0 "The des provider works." run des-provider check

# An inner run adds to an outer one, and overrides it.
expect 0 "backend portable" run --set backend=portable --set algorithms=DES-CBC \
    des-provider run --set algorithms=DES-ECB des-provider check
holds "$output" "DES-ECB        des "

# Where ours cannot be preferred, single DES is still served.
with fedora.cnf '[evp_properties]' 'default_properties = provider!=legacy' >system.cnf
has_des run_under system.cnf 2>said
holds "$(<said)" "Triple-DES stays with its present provider"

# Another user can read the file, unless it had to hold a copy of the configuration.
mode=(sh -c "stat -c %a \"\$OPENSSL_CONF\"")
same "$(run "${mode[@]}") $(run_under marked.cnf "${mode[@]}")" "644 600"

expect 42 "" run sh -c 'exit 42'
expect 127 "cannot run no-such-command" run no-such-command
expect 126 "cannot run ./upstream.cnf" run ./upstream.cnf
expect 1 'backend = "sse9"' run --set backend=sse9 true
TMPDIR=/no/such expect 1 "set TMPDIR" run true
same "$(run printf '[%s]' --set '' 'a b' --help)" "[--set][][a b][--help]"
same "$(printf 'in\0put' | run sh -c 'cat; echo error >&2; echo more >&3' 2>said 3>third | to_hex)" 696e00707574
same "$(<said) $(<third)" "error more"
expect 0 "" run true <&-
is_tidy

# A job left in the background keeps its configuration, and then that goes too.
mkfifo go
run sh -c '(read -r _ <go; openssl list -providers >said; touch finished) >/dev/null 2>&1 &'
echo >go
soon test -e finished
holds "$(<said)" des-provider
soon is_tidy

LD_PRELOAD=${DES_PRELOAD:-} ASAN_OPTIONS=detect_leaks=0 /usr/bin/python3 "$source_root/test/cli/signals.py"
soon is_tidy
