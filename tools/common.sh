# shellcheck shell=bash
# Shared by the scripts that install packages and build. Everything they say goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() {
    echo "des-provider: $*" >&2
}

# A probe is a command, a header, an absolute path or python:MODULE.
is_present() {
    case $1 in
    /*) [[ -e $1 ]] ;;
    *.h) cc -E -include "$1" -x c /dev/null >/dev/null 2>&1 ;;
    python:*) "$root/test/support/python-with" "${1#*:}" >/dev/null ;;
    *) command -v "$1" >/dev/null ;;
    esac
}

# missing_among PACKAGE=PROBE...: prints the packages whose probes find nothing.
missing_among() {
    local wanted
    for wanted; do
        is_present "${wanted#*=}" || echo "${wanted%%=*}"
    done
}

# Installs those of the Debian packages that this system has on offer.
install_packages() {
    local package offered=() as_root=()
    ((EUID == 0)) || as_root=(sudo)
    is_present apt-get && is_present "${as_root[0]:-env}" || return 1
    say "installing $*"
    "${as_root[@]}" true || return 1
    "${as_root[@]}" apt-get update -qq || say "apt-get update failed; trying the lists at hand"
    for package; do
        ! apt-cache show "$package" >/dev/null 2>&1 || offered+=("$package")
    done
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "${offered[@]}" &&
        ((${#offered[@]} == $#))
} </dev/null >&2

# provide ADVICE PACKAGE=PROBE...: installs what is missing, or gives the advice and fails.
provide() {
    local missing
    read -ra missing <<<"$(missing_among "${@:2}" | xargs)"
    ((${#missing[@]} == 0)) || install_packages "${missing[@]}" || {
        say "$1: $(missing_among "${@:2}" | xargs)"
        return 1
    }
}

need() {
    provide "please install these (Debian's names) and run this again" "$@"
}

want() {
    provide "going on without these (Debian's names), so some tests will be skipped" "$@" || true
}

need_build_tools() {
    need gcc=cc libc6-dev=stdio.h meson=meson ninja-build=ninja pkgconf=pkg-config \
        libssl-dev=openssl/evp.h openssl=openssl
}

# from_conda FOLDER PACKAGE...: installs packages of conda-forge in a folder of their own.
from_conda() {
    [[ ! -e $1/complete ]] || return 0
    is_present micromamba || { say "${*:2} would come from conda-forge: please install micromamba" && return 1; }
    say "installing ${*:2} in $1"
    rm -rf "$1"
    quietly micromamba create --yes --prefix "$1" --override-channels --channel conda-forge "${@:2}" &&
        touch "$1/complete"
}

# copy_checkout FOLDER: the project's files as they are now, without what was built.
copy_checkout() {
    git -C "$root" ls-files --cached --others --exclude-standard -z |
        tar -C "$root" --null -cf - -T - | tar -xf - -C "$1"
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

has_moved() {
    [[ -e $1/build.ninja && $(cat "$1/conf/origin" 2>/dev/null) != "$root"$'\n'"$1" ]]
}

# build_alone FOLDER TARGET...: descriptor 9 is the lock, as both ends of a pipe may be building.
build_alone() {
    ! is_present flock || flock 9
    need_build_tools
    if has_moved "$1"; then
        say "building afresh in $1, which was set up elsewhere or by another release"
        quietly meson setup --wipe "$1" "$root"
    fi
    configure "$1"
    quietly ninja -C "$@"
}

# Builds the module and the command, and sets $build to their folder and $module to its file name.
build_provider() {
    local exe=
    case $OSTYPE in
    darwin*) module=des.dylib ;;
    msys* | cygwin*) module=des.dll exe=.exe ;;
    *) module=des.so ;;
    esac
    build=${DES_BUILD_DIR:-$root/build}
    mkdir -p "$build"
    build=$(realpath "$build")
    build_alone "$build" "$module" "des-provider$exe" "des-provider-check$exe" 9<"$build/."
}
