#!/bin/sh
# Packs the tree installed in WORK/debian/rookery for Debian: deb.sh VERSION WORK OUTPUT_FOLDER
set -eu
version=$1 output=$3
root=debian/rookery
maintainer=${DEB_MAINTAINER:-Rookery maintainers}

install -D -m 644 README.md "$2/$root/usr/share/doc/rookery/README.md"
cd "$2"
strip $root/usr/bin/rookery
gzip -9n $root/usr/share/man/man*/*
mv $root/usr/share/zsh/site-functions $root/usr/share/zsh/vendor-completions
# CaDiCaL is linked statically, so its notice travels with the program.
cadical_notice=/usr/share/doc/libcadical-dev/copyright
[ ! -f $cadical_notice ] || cp $cadical_notice $root/usr/share/doc/rookery/copyright.cadical

# dpkg-shlibdeps works the dependencies out from the program, but insists on a source package.
printf 'Source: rookery\n\nPackage: rookery\nArchitecture: any\n' > debian/control
size=$(du -sk $root | cut -f 1)
mkdir $root/DEBIAN
depends=$(dpkg-shlibdeps -O $root/usr/bin/rookery)

cat > $root/DEBIAN/control <<CONTROL
Package: rookery
Version: $version
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $size
Depends: ${depends#shlibs:Depends=}
Section: games
Priority: optional
Description: terminal puzzle game, editor and solver
 Play, design and solve rook placement (Akari), M-Queens, Slant, the Crowded
 Chessboard and domino chains, with hints that say why.
CONTROL
chmod -R u=rwX,go=rX $root
dpkg-deb --root-owner-group --build $root "$output"
