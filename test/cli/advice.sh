#!/usr/bin/env bash
# The commands that check suggests work as they are pasted, and change only what they are for.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

# suggested WORDS: the command at the end of the line of $output that has those words.
suggested() {
    holds "$output" "$1"
    grep -F -m 1 -- "$1" <<<"$output" | sed 's/^.*run: //'
}

# follow WORDS FILE: pastes that advice of check's about the file.
follow() {
    local command
    output=$(des-provider check "$2") || true
    command=$(suggested "$1")
    holds "$command" --config # or a fault here would edit another file
    expect 0 "DES is enabled" eval "$command"
    expect 0 "The des provider works" des-provider check "$2"
}

has_all_options() {
    holds "$output" "DES-EDE3-CBC   des "
    holds "$output" "$scratch/other place/des.so"
    holds "$output" "backend portable, not constant-time, reads RC2"
    holds "$output" "algorithms = DES-CBC, DES-EDE3-CBC RC2-40"
    lacks "Node.js"
}

cp des.cnf current.before
mkdir -m 755 'other place'
cp "$build/des.so" 'other place'
options=(--module 'other place/des.so' --set backend=portable --set read_rc2=yes
    --set 'algorithms=DES-CBC, DES-EDE3-CBC RC2-40')

# A file without the provider, whose name needs quoting.
cp upstream.cnf "it's new.cnf"
expect 1 "not activated" des-provider check "it's new.cnf"
same "$(eval "$(suggested "for one command" | sed 's/des-provider run COMMAND/client des-provider run openssl list -providers/')" | grep -x '  des')" '  des'
holds "$(suggested "for one command")" "OPENSSL_CONF="
follow "for every program" "it's new.cnf"
holds "$output" "DES-EDE3-CBC   default "
expect 1 "--config FILE" des-provider check <(cat upstream.cnf)

# Either option keeps the other, the module and the settings.
for first in --prefer --node; do
    cp upstream.cnf system.cnf
    enable system.cnf "${options[@]}" $first
    follow "$([[ $first == --prefer ]] && echo "Node.js is left out" || echo "Triple-DES comes from")" system.cnf
    has_all_options
done

# Neither brings the other, and the user's own later line is not overridden.
cp upstream.cnf system.cnf
enable system.cnf --set backend=portable
printf '[des_sect]\nbackend = scalar\n' >>system.cnf
follow "Node.js is left out" system.cnf
holds "$output" "DES-EDE3-CBC   default "
holds "$output" "backend scalar"

# A hand-written file that `enable` then made prefer us.
printf '%s\n' 'openssl_conf = a' '[a]' 'providers = b' '[b]' 'default = on' 'des = ours' \
    '[on]' 'activate = 1' '[ours]' "module = $build/des.so" 'activate = 1' >mine.cnf
enable mine.cnf --prefer
follow "Node.js is left out" mine.cnf
holds "$output" "DES-EDE3-CBC   des "

# The options survive although a later line has made OpenSSL skip the block's sections.
for diversion in '[openssl_init]\nproviders = mine' '[default]\nopenssl_conf = other\n[other]\nproviders = mine'; do
    cp upstream.cnf system.cnf
    enable system.cnf "${options[@]}" --prefer --node
    printf '%b\n[mine]\ndefault = on\n[on]\nactivate = 1\n' "$diversion" >>system.cnf
    follow "then run" system.cnf
    has_all_options
done

# Node's own lines load the provider, so all that --node did was to prefer it there.
expect 0 "still switches" des-provider disable --config mine.cnf
with mine.cnf '[default]' 'nodejs_conf = n' '[n]' 'providers = nb' '[nb]' 'default = on' 'des = ours' >own-node.cnf
enable own-node.cnf --prefer --node
printf '[a]\nproviders = mine\n[mine]\ndefault = on\n' >>own-node.cnf
expect 1 "enable --config own-node.cnf" des-provider check own-node.cnf
holds "$output" "--prefer --node"

# The advice names the file that holds the block, whichever part is checked.
: >part.cnf
with upstream.cnf ".include $scratch/part.cnf" >whole.cnf
cp whole.cnf whole.before
OPENSSL_CONF=$scratch/whole.cnf enable part.cnf
OPENSSL_CONF=$scratch/whole.cnf follow "Triple-DES comes from" whole.cnf
cmp whole.cnf whole.before
OPENSSL_CONF=$scratch/whole.cnf disable part.cnf
OPENSSL_CONF=$scratch/whole.cnf expect 1 "run: des-provider run COMMAND" des-provider check part.cnf
enable whole.cnf
OPENSSL_CONF=$scratch/whole.cnf follow "Triple-DES comes from" part.cnf
[[ ! -s part.cnf ]]

# sudo would drop OPENSSL_CONF, and `enable` refuses a file of run's, and FIPS.
OPENSSL_CONF=$scratch/upstream.cnf expect 1 "enable --config $scratch/upstream.cnf" des-provider check
expect 1 "edit: --config $scratch/upstream.cnf" run_under "$scratch/upstream.cnf" des-provider enable --dry-run
with upstream.cnf '[openssl_init]' 'alg_section = e' '[e]' 'default_properties = fips=yes' >fips.cnf
expect 1 "not activated" des-provider check fips.cnf
lacks "run: des-provider enable"

# The command that replaces an included des.cnf keeps what that gave, and the settings after it.
with renamed.cnf ".include $build/des.cnf" 'decrypt_only = no' >included.cnf
expect 1 "remove the lines that switch the provider on" des-provider check included.cnf
same "$(suggested "to keep your settings")" \
    "des-provider enable --config included.cnf --module $build/des.so --set decrypt_only=no --prefer --node"

cmp des.cnf current.before

# With no legacy module, the link that check suggests gives programs one.
loads_legacy() {
    without_us openssl list -providers -provider legacy 2>&1
}
expect 0 "provider works" des-provider check
if loads_legacy >/dev/null; then
    lacks "no module named legacy"
fi
mkdir -m 755 'no modules'
export OPENSSL_MODULES="$scratch/no modules"
if loads_legacy >/dev/null; then # it is built into this libcrypto
    expect 0 "provider works" des-provider check
    lacks "no module named legacy"
else
    chmod o+w "$build/des.so"
    expect 0 "first install it" des-provider check
    chmod o-w "$build/des.so"
    OPENSSL_MODULES=$scratch/missing expect 0 "mkdir -p $scratch/missing && " des-provider check
    with des.cnf '[provider_sect]' 'legacy = named' '[named]' "module = $build/des.so" >named.cnf
    expect 0 "provider works" des-provider check named.cnf
    lacks "no module named legacy"
    expect 0 "provider works" des-provider run des-provider check
    eval "$(suggested "no module named legacy")"
    holds "$(loads_legacy)" "des-provider"
    expect 0 "provider works" des-provider check
    lacks "no module named legacy"
fi
