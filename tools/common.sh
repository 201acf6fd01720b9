# shellcheck shell=bash
# Shared by the scripts that install packages and build. Everything they say goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() {
    echo "des-provider: $*" >&2
}

# A probe is a command, a header or an absolute path.
is_present() {
    case $1 in
    /*) [[ -e $1 ]] ;;
    *.h) cc -E -include "$1" -x c /dev/null >/dev/null 2>&1 ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

# need PACKAGE=PROBE...: installs the Debian packages whose probes find nothing.
need() {
    local wanted missing=() as_root=()
    for wanted; do
        is_present "${wanted#*=}" || missing+=("${wanted%%=*}")
    done
    ((${#missing[@]} > 0)) || return 0

    ((EUID == 0)) || as_root=(sudo)
    if ! is_present apt-get || ! is_present "${as_root[0]:-env}"; then
        say "please install these (Debian's names) and run this again: ${missing[*]}"
        return 1
    fi
    say "installing ${missing[*]}"
    {
        "${as_root[@]}" apt-get update -qq || say "apt-get update failed; trying the lists at hand"
        "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
            apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "${missing[@]}"
    } </dev/null >&2
}

need_build_tools() {
    need gcc=cc libc6-dev=stdio.h meson=meson ninja-build=ninja pkgconf=pkg-config \
        libssl-dev=openssl/evp.h openssl=openssl
}

# Shows a command's output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) || {
        echo "$output" >&2
        return 1
    }
}

# configure FOLDER [OPTION...]
configure() {
    if [[ ! -e $1/build.ninja ]]; then
        say "building in $1"
        quietly meson setup "$1" "$root" "${@:2}"
    elif (($# > 1)); then
        quietly meson setup --reconfigure "$1" "$root" "${@:2}"
    fi
}
