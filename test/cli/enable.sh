#!/usr/bin/env bash
# enable adds what was missing and nothing else, or refuses and touches nothing.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

for file in debian.cnf upstream.cnf fedora.cnf renamed.cnf; do
    cp $file system.cnf
    enable system.cnf --set decrypt_only=yes
    lacks "$output" pgp_sym_encrypt
    encrypt_triple under system.cnf

    enable system.cnf --set decrypt_only=yes --prefer
    holds "$output" pgp_sym_encrypt
    refuses "encryption refused" encrypt_triple under system.cnf

    enable system.cnf
    has_des under system.cnf
    same "$(rest_of_openssl under system.cnf)" "$(rest_of_openssl under $file)"
    expect 0 "The des provider works." des-provider check system.cnf
    lacks "$(<system.cnf)" decrypt_only
    disable system.cnf
    cmp system.cnf $file
done

# It shows the very lines that it writes, in the file's own sections and line endings.
sed 's/$/\r/' renamed.cnf >system.cnf
cp system.cnf original
expect 0 "dry run" des-provider enable --config=system.cnf --prefer --dry-run
cmp system.cnf original
shown=$(sed -n 's/^+\(.*\)/\1\r/p' <<<"$output")
holds "$shown" $'[provider_section]\r\ndes = des_sect\r'
holds "$shown" 'default_properties = ?colour=blue, ?provider=des'
enable system.cnf --prefer
{ cat original && echo "$shown"; } | cmp - system.cnf

# A second run leaves the very same file, even with lines after the block.
printf '[des_sect]\r\nbackend = portable\r\n' >>system.cnf
before=$(stat -c '%i %y' system.cnf)
expect 0 "already enabled" des-provider enable --config system.cnf --prefer
same "$(stat -c '%i %y' system.cnf)" "$before"
enable system.cnf --set backend=auto
expect 0 "backend = auto" des-provider check system.cnf
echo 'stray words' >>system.cnf
is_refused "$(place system.cnf ^stray): OpenSSL cannot parse" system.cnf

# Without --config it takes the file in force, but never that of run.
cp upstream.cnf system.cnf
expect 0 "as OPENSSL_CONF names it" under system.cnf des-provider enable
has_des under system.cnf
expect 1 "temporary file" run_under upstream.cnf des-provider enable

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
chmod o+w odd*/des.so
expect 0 "another user can rewrite" des-provider enable --config upstream.cnf --module odd*/des.so --dry-run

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

# A section that lies unused stays unused, though it has the usual name.
printf '%s\n' '[provider_sect]' 'legacy = on' '[on]' 'activate = 1' >system.cnf
enable system.cnf
has_des under system.cnf
lacks "$(under system.cnf openssl list -providers)" legacy

# Where des.cnf is included already, there is only the setting to add.
with upstream.cnf ".include $build/des.cnf" >system.cnf
expect 0 "already enabled" des-provider enable --config system.cnf
enable system.cnf --set backend=portable
expect 0 "backend portable" des-provider check system.cnf

# Our module under the name "legacy" is no proof that the one named "des" loads.
with renamed.cnf '[old]' "module = $build/des.so" >system.cnf
is_refused 'backend = "sse9"' system.cnf --set backend=sse9
enable system.cnf --prefer
expect 0 "The des provider works." des-provider check system.cnf

# A query can name only one provider.
query() {
    with fedora.cnf '[evp_properties]' "default_properties = $1" >system.cnf
}
query '?provider=default'
enable system.cnf --prefer --set decrypt_only=yes
refuses "encryption refused" encrypt_triple under system.cnf
query 'provider=default'
is_refused "$(place system.cnf ^default_properties): default_properties would hide" system.cnf
query 'provider!=legacy'
is_refused "leave out --prefer" system.cnf --prefer

# The null provider is there to keep the default one out, on the releases that activate it.
printf '%s\n' 'openssl_conf = a' '[a]' 'providers = b' '[b]' 'null = c' '[c]' 'activate = 1' >system.cnf
is_refused "self-test of" system.cnf
with upstream.cnf '[provider_sect]' 'legacy = old' '[old]' 'activate = 0' >system.cnf
if [[ $(under system.cnf openssl list -providers) == *legacy* ]]; then
    is_refused "would change more than DES" system.cnf
    holds "$output" "provider default: before, absent"
fi

is_refused 'backend = "sse9"' upstream.cnf --set backend=sse9
is_refused "to mean the section [default]" upstream.cnf --set backend=default
is_refused "module is missing" upstream.cnf --module /no/des.so
is_refused "would not load" upstream.cnf --module upstream.cnf
with upstream.cnf 'stray words' >system.cnf
is_refused "$(place system.cnf ^stray): OpenSSL cannot parse" system.cnf
with upstream.cnf '[openssl_init]' 'ssl_conf = nowhere' >system.cnf
is_refused "$(place system.cnf nowhere): OpenSSL already fails" system.cnf
iconv -t UTF-16 upstream.cnf >system.cnf
is_refused UTF-16 system.cnf
expect 1 "cannot be read" des-provider enable --config no-such.cnf
expect 1 "not an ordinary file" des-provider enable --config real
