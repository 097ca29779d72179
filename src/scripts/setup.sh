#!/bin/sh
# Installs the Debian packages that are missing for the jobs named: setup.sh build test
# On another system it names what is needed.
set -eu

packages_for() {
    case $1 in
    build) echo gcc libc6-dev make g++ libncurses-dev libcadical-dev libgmp-dev ;;
    test) echo libcmocka-dev graphviz tmux ncurses-base ;;
    bench) echo coinor-cbc gringo sgt-puzzles ;;
    fuzz) echo clang libclang-rt-dev ;;
    pictures) echo python3 librsvg2-bin fonts-dejavu-core ;;
    deb) echo dpkg-dev ;;
    ci) echo clang-format clang-tidy shellcheck mypy mandoc git parallel bc zsh fish chromium poppler-utils ;;
    *) echo "setup: no such job: $1" >&2 && return 2 ;;
    esac
}

is_installed() {
    [ "$(dpkg-query --show --showformat '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

wanted=$(for job in "$@"; do packages_for "$job"; done)

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Rookery needs a C11 compiler, the C++"
    echo "runtime, and the libraries and headers of ncursesw, CaDiCaL and GMP; its tests need"
    echo "cmocka and tmux. Debian calls the packages:"
    echo "$wanted" | sed 's/^/  /'
    exit 0
fi

set --
for package in $wanted; do
    is_installed "$package" || set -- "$@" "$package"
done
if [ $# -eq 0 ]; then
    echo "Everything needed is installed."
    exit 0
fi

echo "Installing: $*"
as_root apt-get update -qq
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@"
