# shellcheck shell=bash
# What the tests of the command share. OPENSSL_CONF always names a scratch file.
# shellcheck source=test/clients/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../clients/common.sh"

# The command rightly warns of a module in a private home directory, or in another user's. So the
# tests use a copy of the build, which belongs to this user and which everyone can read.
mkdir -m 755 built
install -m 755 "$build"/{des-provider,des-provider-check,des.so} built
sed "s|^module = .*|module = \"$scratch/built/des.so\"|" "$build/des.cnf" >built/des.cnf
ln -s "$build"/{docs,test} built
build=$scratch/built
write_config des.cnf
write_config decrypt-only.cnf 'decrypt_only = yes'

cp "$source_root"/test/cli/files/* .
export PATH=$build:$PATH POLICY_FOLDER=$scratch

# expect STATUS WORDS COMMAND...: leaves what the command said in $output.
expect() {
    local status=0
    output=$("${@:3}" 2>&1) || status=$?
    holds "$output" "$2"
    [[ $status == "$1" ]] || fail "status $status, wanted $1, after: $output"
}

# lacks WORDS: of $output, and so of a command whose status has been checked.
lacks() {
    [[ $output != *"$1"* ]] || fail "'$1' in: $output"
}

# with FILE LINE...: prints the file, then the lines.
with() {
    printf '%s\n' "$(<"$1")" "${@:2}"
}

# place FILE PATTERN: "FILE:LINE" of the last match.
place() {
    echo "$1:$(grep -n -- "$2" "$1" | tail -n 1 | cut -d: -f1)"
}

under() {
    OPENSSL_CONF=$1 client "${@:2}"
}

run_under() {
    under "$1" des-provider run "${@:2}"
}

# These take the start of a command, such as: under FILE
has_des() {
    same "$(printf MyMessag | "$@" openssl enc -des-ecb -nopad -K 70617373776f7264 | to_hex)" abb3d01753ca1756
}

encrypt_triple() {
    "$@" openssl enc -des3 -K "$key3" -iv "$iv" -in /dev/null -out /dev/null
}

# What openssl gets apart from DES: other providers, the TLS policy, and the defaults of req.
rest_of_openssl() {
    local providers suites defaults
    providers=$("$@" openssl list -providers | grep '^  [a-z]' | grep -vx '  des' | sort) &&
        suites=$("$@" openssl ciphers -s) &&
        defaults=$("$@" openssl req -new -x509 -newkey ed25519 -nodes -keyout /dev/null -subj /CN=a 2>/dev/null |
            theirs x509 -noout -text | grep CA:TRUE) &&
        echo "$providers $suites $defaults"
}

# is_refused WORDS FILE [OPTION...]: enable says why, and leaves the file alone.
is_refused() {
    cp "$2" untouched
    expect 1 "$1" des-provider enable --config "$2" "${@:3}"
    cmp "$2" untouched
}

enable() {
    expect 0 "DES is enabled" des-provider enable --config "$@"
}

disable() {
    expect 0 "DES is disabled" des-provider disable --config "$@"
}
