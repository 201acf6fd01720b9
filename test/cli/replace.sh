#!/usr/bin/env bash
# enable replaces a file whole and as it was but for the block, or names what stops it.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

needs flock

# Mode, owner and links stay, and the module's path may be relative and odd.
mkdir real "odd #\$'\" name"
cp upstream.cnf real/system.cnf
cp "$build/des.so" odd*/
chmod 640 real/system.cnf
((EUID != 0)) || chown 12345:54321 real/system.cnf
ln -s real/system.cnf link.cnf
before=$(stat -c '%a %u %g' real/system.cnf)
enable link.cnf --module odd*/des.so
same "$(readlink link.cnf) $(stat -c '%a %u %g' real/system.cnf)" "real/system.cnf $before"
(cd / && has_des under "$scratch/link.cnf")

# With the module gone, programs start as they did before, and disable still works.
rm -r odd*
same "$(rest_of_openssl under link.cnf)" "$(rest_of_openssl under upstream.cnf)"
disable link.cnf
cmp real/system.cnf upstream.cnf

# A write that stops part way, as on a full disk, leaves the old file and nothing else.
cp debian.cnf real/system.cnf
with_little_room() (
    ulimit -f 1
    "$@"
)
expect 1 "cannot replace" with_little_room des-provider enable --config real/system.cnf
cmp real/system.cnf debian.cnf
same "$(ls -A real)" system.cnf

# What a crash leaves beside the file goes with the next run.
echo half >real/system.cnf.des-provider-new
enable real/system.cnf
same "$(ls -A real)" system.cnf
disable real/system.cnf

ln real/system.cnf second.cnf
is_refused "a second hard link" real/system.cnf
rm second.cnf

# Status 1 means that the file is untouched, whenever the output fails.
expect 1 "cannot write to standard output" sh -c 'des-provider enable --config real/system.cnf >/dev/full'
cmp real/system.cnf debian.cnf
: >small.cnf
shown=$(des-provider enable --config small.cnf --dry-run | sed '$d' | wc -c)
head -c $((1024 - shown)) /dev/zero >said
with_little_room des-provider enable --config small.cnf >>said
same "$(wc -c <said)" 1024
has_des under small.cnf

exec {lock}<real
flock $lock
is_refused "holds a lock" real/system.cnf

# The change is shown before the lock is asked for, so this edit falls between reading and writing.
mkfifo shown
des-provider enable --config real/system.cnf >shown 2>said {lock}<&- &
{
    read -r _
    echo '# meanwhile' >>real/system.cnf
    flock -u $lock
    cat >/dev/null
} <shown
wait $! && fail "it overwrote an edit"
holds "$(<said)" "it changed while this command ran"
with debian.cnf '# meanwhile' | cmp - real/system.cnf
