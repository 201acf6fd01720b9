#!/usr/bin/env bash
# Other users and mounts: where run keeps its file, and who can read or replace the module.
[[ $EUID != 0 || -n ${HAS_OWN_MOUNTS:-} ]] || ! unshare --mount true ||
    HAS_OWN_MOUNTS=yes exec unshare --mount "$0" "$@"
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

[[ -n ${HAS_OWN_MOUNTS:-} ]] || skip "it needs root, and mounts of its own"
needs setpriv setfacl
umask 022
unset DES_PROVIDER_RUN_FOLDER XDG_STATE_HOME
mkdir -m 755 bin system-run system-lib home
mkdir -m 1777 tmp shm
mount --bind system-run /run
mount --bind system-lib /var/lib
mount --bind shm /dev/shm
cp "$build"/des{.so,-provider} bin
chmod -R a+rX bin ./*.c*nf*
chown 65534 home
export PATH=$scratch/bin:$PATH OPENSSL_CONF=$scratch/fedora.cnf TMPDIR=$scratch/tmp HOME=$scratch/home
where=(des-provider run printenv OPENSSL_CONF)
# In a build for coverage, this user cannot write the counters to their usual place.
nobody=(setpriv --reuid 65534 --regid 65534 --clear-groups env "GCOV_PREFIX=$TMPDIR/counters")

# Root's file outlasts a reboot, and a job that changes user can read it.
expect 0 /var/lib/des-provider/ "${where[@]}"
lacks warning
has_des client des-provider run "${nobody[@]}"
same "$(client des-provider run "${nobody[@]}" openssl ciphers)" "$(openssl ciphers)"
chmod 700 /var/lib/des-provider
expect 0 "a job that changes user loses" "${where[@]}"
rm -r /var/lib/des-provider
mount -o remount,ro,bind /var/lib
expect 0 /run/des-provider/ "${where[@]}"
holds "$output" "after a reboot"
rm -r /run/des-provider
mount -o remount,ro,bind /run
expect 0 "$TMPDIR/des-provider-0/" "${where[@]}"
holds "$output" "has a private $TMPDIR"

expect 0 "$HOME/.local/state/des-provider/" "${nobody[@]}" "${where[@]}"
lacks warning
XDG_STATE_HOME=$HOME/state expect 0 "$HOME/state/des-provider/" "${nobody[@]}" "${where[@]}"
HOME=$scratch/none expect 0 "$TMPDIR/des-provider-65534/" "${nobody[@]}" "${where[@]}"
expect 0 "$HOME/.local/state/des-provider/" "${nobody[@]}" "${where[@]}"
same "$(stat -c %a "$HOME/.local")" 700

# Another user's file is not lost, only out of reach.
OPENSSL_CONF=$(client "${nobody[@]}" "${where[@]}") \
    expect 1 "cannot be read" "${nobody[@]/65534/12345}" des-provider run true
lacks lost

# On a full disk, a file with only an old stamp is still used, and a new one goes elsewhere.
mount -t tmpfs -o size=16k,uid=65534,mode=755 none "$HOME"
kept=$(client "${nobody[@]}" "${where[@]}")
refuses "No space" cp /dev/zero "$HOME/filler"
touch "$OPENSSL_CONF"
same "$(client "${nobody[@]}" "${where[@]}" 2>&1)" "$kept"
OPENSSL_CONF=$scratch/upstream.cnf expect 0 "$TMPDIR/des-provider-65534/" "${nobody[@]}" "${where[@]}"
holds "$output" "No space left"
same "$(echo "${kept%/*}"/*)" "$kept"
DES_PROVIDER_RUN_FOLDER=${kept%/*} OPENSSL_CONF=$scratch/upstream.cnf expect 1 "No space left" "${nobody[@]}" "${where[@]}"
umount "$HOME"
export HOME=$scratch/none

# A directory that another user has made, or a link of theirs, is passed over.
chown 12345 tmp/des-provider-65534
chmod 777 tmp/des-provider-65534
expect 0 /dev/shm/des-provider-65534/ "${nobody[@]}" "${where[@]}"
rm -r tmp/des-provider-65534
ln -s ../home tmp/des-provider-65534
chown -h 12345 tmp/des-provider-65534 shm/des-provider-65534
expect 1 "set DES_PROVIDER_RUN_FOLDER" "${nobody[@]}" "${where[@]}"

# warns WORDS COMMAND...: after that command, enable and check both say so of the module.
warns() {
    rm -rf lib link
    mkdir -p lib/modules
    ln -s lib/modules link
    install -m 644 bin/des.so lib/modules
    install -m 644 upstream.cnf system.cnf
    "${@:2}"
    expect 0 "$1" des-provider enable --config system.cnf --module link/des.so
    expect 0 "$1" des-provider check system.cnf
}
quiet() {
    warns "" "$@"
    holds "$output" "The des provider works."
}
quiet true
warns "chown -h root $scratch/link/des.so" chown 65534 lib/modules/des.so
warns "chown -h root $scratch/lib" chown 65534 lib
warns "chmod o-w $scratch/lib/modules" chmod o+w lib/modules
warns "chmod g-w $scratch/link/des.so" sh -c 'chgrp 65534 link/des.so && chmod g+w link/des.so'
warns "chmod go+rX $scratch/link/des.so" chmod 600 lib/modules/des.so
warns "chmod go+rX $scratch/lib" chmod 750 lib
expect 1 "may not read the module" "${nobody[@]}" des-provider check system.cnf
quiet chmod 1777 lib/modules
warns "chmod g-w $scratch/lib" chmod g+w lib
quiet sh -c 'chown daemon:daemon lib system.cnf && chmod g+w lib'
warns "chmod g-w $scratch/lib" sh -c 'chown daemon:daemon lib system.cnf && setfacl -m u:12345:rwx lib'
quiet chown 65534 lib system.cnf
quiet sh -c 'chgrp 65534 lib system.cnf && chmod g+w lib system.cnf'
quiet chmod go= lib system.cnf

# The new file gains no reader from its directory's access list.
mkdir listed
cp upstream.cnf listed
setfacl -d -m u:12345:r listed
enable listed/upstream.cnf
expect 0 owner getfacl -n listed/upstream.cnf
lacks 12345

cp upstream.cnf mounted.cnf
mount --bind mounted.cnf system.cnf
is_refused "it is a mount point" system.cnf
mount -o remount,ro,bind system.cnf
is_refused "read-only mount" system.cnf
umount system.cnf
expect 1 "with sudo" "${nobody[@]}" des-provider enable --config upstream.cnf

# check's advice has sudo where this user cannot write the file, its directory, or that of the modules.
expect 1 "run: sudo des-provider enable --config" "${nobody[@]}" des-provider check upstream.cnf
install -o 65534 -m 644 upstream.cnf own.cnf
expect 1 "run: sudo des-provider enable --config" "${nobody[@]}" des-provider check own.cnf
install -o 65534 -m 644 upstream.cnf home/own.cnf
expect 1 "run: des-provider enable --config" "${nobody[@]}" des-provider check home/own.cnf
expect 0 "run: sudo mkdir -p $scratch/none && sudo ln" "${nobody[@]}" "OPENSSL_MODULES=$scratch/none" des-provider check des.cnf
