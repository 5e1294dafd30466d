# shellcheck shell=bash
# Sourced by the other scripts: installs what is missing, and builds. All its output goes to standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
}

die() {
    say "$@"
    exit 2
}

is_installed() {
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null) == installed ]]
}

as_root() {
    if ((EUID == 0)); then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        die "this needs root, and there is no sudo: $*"
    fi
}

update_package_lists() {
    [[ ${lists_updated:-} ]] && return
    lists_updated=1
    as_root apt-get -q update </dev/null >&2 || say "the package lists could not be updated"
}

# Installs those of the Debian packages that are missing.
install_packages() {
    local package missing=()
    for package; do
        is_installed "$package" || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "installing ${missing[*]}"
    update_package_lists
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -q -y --no-install-recommends install \
        "${missing[@]}" </dev/null >&2 || die "could not install ${missing[*]}"
}

has_apt() {
    command -v apt-get >/dev/null && command -v dpkg-query >/dev/null
}

# need COMMAND:PACKAGE...   Installs the package of each missing command, or says what to install.
need() {
    local pair missing=()
    for pair; do
        command -v "${pair%%:*}" >/dev/null || missing+=("${pair#*:}")
    done
    ((${#missing[@]})) || return 0
    has_apt || die "please install: ${missing[*]}"
    install_packages "${missing[@]}"
}

# A shell splits CC and CPPFLAGS into words, as it does for configure and make.
has_header() {
    printf '#include <%s>\n' "$1" | sh -c "${CC:-cc} ${CPPFLAGS:-} -E -" >/dev/null 2>&1
}

# Refuses a system that cannot build the tools, before anything is installed on it.
require_fit_system() {
    local offered advice='please install FLINT 3, and name its place in CPPFLAGS and LDFLAGS'
    [[ $(getconf LONG_BIT) == 32 ]] && die "algpipe needs a 64-bit system"
    has_header flint/nmod.h && return
    has_apt || return 0
    update_package_lists
    offered=$(LC_ALL=C apt-cache policy libflint-dev | sed -nE 's/^ *Candidate: ([0-9]+:)?([0-9]+\.[0-9]+).*/\2/p')
    [[ $offered ]] || die "this system offers no libflint-dev; $advice"
    ((${offered%.*} > 2 || (${offered%.*} == 2 && ${offered#*.} >= 9))) ||
        die "this system offers FLINT $offered, and algpipe needs 2.9 or later; $advice"
}

need_build_tools() {
    require_fit_system
    need cc:gcc make:make autoreconf:autoconf automake:automake
    local pair missing=()
    for pair in stdio.h:libc6-dev gmp.h:libgmp-dev jansson.h:libjansson-dev flint/nmod.h:libflint-dev; do
        has_header "${pair%%:*}" || missing+=("${pair#*:}")
    done
    if ((${#missing[@]})); then
        has_apt || die "please install GMP, jansson, and FLINT 3 or FLINT 2.9 with Arb, with their headers"
        install_packages "${missing[@]}"
        has_header flint/nmod.h || die "the compiler finds no FLINT 2.9 or later; see CC and CPPFLAGS"
    fi
    # FLINT 3 includes Arb.
    if ! has_header flint/acb.h && ! has_header acb.h; then
        has_apt || die "please install Arb, with its headers"
        install_packages libflint-arb-dev
    fi
}

need_test_tools() {
    need jq:jq parallel:parallel perl:perl pgrep:procps script:bsdutils zsh:zsh \
        gzip:gzip bzip2:bzip2 xz:xz-utils zstd:zstd python3:python3
}

# Autotools write beside configure.ac, so they run on links in build/source and the top level stays clean.
prepare_source() {
    local name source=$root/build/source
    [[ -e $root/config.status ]] && die "the source tree is configured in place; run 'make distclean' first"
    [[ -x $source/configure && -e $source/configure.ac ]] && return 0
    mkdir -p "$source"
    for name in cmd libcore man tests scripts configure.ac Makefile.am README; do
        ln -sfn "../../$name" "$source/$name"
    done
    (cd "$source" && autoreconf -i)
}

# build DIRECTORY [CONFIGURE-ARGUMENT]...   Builds the make targets in $targets, by default the tools.
build() {
    local directory=$1 log=$1/build.log
    shift
    mkdir -p "$directory"
    (
        # Two scripts that start together must not build at once.
        exec 9>"$root/build/lock"
        command -v flock >/dev/null && flock 9
        cd "$directory" || exit
        if [[ ! -e Makefile ]]; then
            say "building in ${directory#"$root"/}; the first time takes a minute or two"
            { prepare_source 2>&1 && "$root/build/source/configure" "$@" 2>&1; } >"$log" || exit
        fi
        # One at a time: `all` starts a make of its own, which would race with this one.
        for target in ${targets:-all}; do
            make -j "$(getconf _NPROCESSORS_ONLN)" "$target" >"$log" 2>&1 || exit
        done
    ) </dev/null || {
        tail -n 30 "$log" >&2
        die "the build failed; see $log"
    }
}
