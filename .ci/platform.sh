# shellcheck shell=bash
# Shared by the stages for other platforms. Each works in $work, and has its Meson folder at $build.
set -Eeuo pipefail
# shellcheck source=tools/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../tools/common.sh"
trap 'say "failed at line $LINENO: $BASH_COMMAND"' ERR

work=$(realpath -m "${DES_BUILD_DIR:-$root/build-${0##*/}}")
build=$work/build
mkdir -p "$work"
need_build_tools

# describe_openssl FOLDER LINKER-FLAGS: writes pkg-config files that give Debian's OpenSSL headers
# without glibc's. In the flags, @NAME@ stands for crypto or ssl.
describe_openssl() {
    local name
    mkdir -p "$work/$1" "$work/include/openssl"
    cp -u /usr/include/openssl/*.h "/usr/include/$(cc -dumpmachine)"/openssl/*.h "$work/include/openssl"
    for name in crypto ssl; do
        printf '%s\n' "Name: $name" "Description: $name" "Version: $(pkg-config --modversion libcrypto)" \
            "Cflags: -I$work/include" "Libs: ${2//@NAME@/$name}" >"$work/$1/lib$name.pc"
    done
}

# run_tests PATTERN: those whose line in "meson test --list" matches.
run_tests() {
    local names
    mapfile -t names < <(meson test -C "$build" --list | grep -E "$1" | sed 's|.* / ||')
    ((${#names[@]} > 0))
    DES_BUILD_DIR=$build "$root/tools/test" "${names[@]}"
}
