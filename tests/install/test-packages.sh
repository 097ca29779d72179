#!/bin/sh
# The Debian package, the tarball and a clone each install elsewhere, and play and solve there.
. tests/install/common.sh

# try_out WHAT PREFIX
try_out() {
    cd "$work"
    export HOME="$work/home-$1"
    mkdir "$HOME"
    expect "$1 solves from the library" 1 "$("$2/bin/rookery" solve queens/classic-08 | grep -c '5 queens')"
    expect "$1 has the manual and completions" 5 "$(find "$2/share" -type f -name '*rookery*' | wc -l)"
    tmux -u -S "$work/tmux" -f /dev/null new -d -x 80 -y 24 "'$2/bin/rookery' play queens:1; echo left \$?; sleep 60"
    expect "$1 opens a game" yes "$(screen_shows queens)"
    tmux -S "$work/tmux" send-keys Space
    expect "$1 plays to a win" yes "$(screen_shows solved)"
    tmux -S "$work/tmux" send-keys q
    expect "$1 quits" yes "$(screen_shows 'left 0')"
    tmux -S "$work/tmux" kill-server
    while tmux -S "$work/tmux" has-session 2>/dev/null; do sleep 0.05; done
}

rm -f build/rookery_*.deb build/rookery-*.tar.gz
make -s deb dist >/dev/null

depends=$(dpkg-deb --field build/rookery_*.deb Depends | grep -oE 'lib(gmp10|ncursesw6)' | xargs)
expect "the package names its libraries" "libgmp10 libncursesw6" "$depends"
# Into a root of its own, where the packages it depends on are not on record.
mkdir -p "$work/root/var/lib/dpkg/updates" && touch "$work/root/var/lib/dpkg/status"
PATH="$PATH:/usr/sbin:/sbin" dpkg --root="$work/root" --log=/dev/null --force-not-root --force-depends \
    --install build/rookery_*.deb >/dev/null 2>&1
try_out package "$work/root/usr"

tar -xzf "$project"/build/rookery-*.tar.gz -C "$work"
make -s -C "$work"/rookery-*/ -j2 install PREFIX="$work/from tarball" CC=clang CFLAGS=-O0 \
    LDFLAGS=-Wl,--build-id=0xc0ffee00 >/dev/null
expect "CC is honoured" 1 "$(readelf -p .comment "$work/from tarball/bin/rookery" | grep -c clang)"
expect "LDFLAGS is honoured" 1 "$(readelf -n "$work/from tarball/bin/rookery" | grep -c c0ffee00)"
rm -r "$work"/rookery-*/
try_out tarball "$work/from tarball"

git -c safe.directory='*' clone -q "file://$project" "$work/clone"
make -s -C "$work/clone" -j2 install DESTDIR="$work/staged" CFLAGS=-O0 >/dev/null
try_out clone "$work/staged/usr/local"
make -s -C "$work/clone" uninstall DESTDIR="$work/staged"
expect "uninstall leaves no file" "" "$(find "$work/staged" -type f)"
