#!/bin/sh
# Packs the tree installed in WORK/debian/rookery for Debian: deb.sh VERSION WORK OUTPUT_FOLDER
set -eu
version=$1 output=$3
root=debian/rookery
docs=$root/usr/share/doc/rookery
# As for Debian's own tools, the maintainer is $DEBFULLNAME <$DEBEMAIL>; or set DEB_MAINTAINER whole.
name=${DEBFULLNAME:-${NAME:-Rookery maintainers}}
address=${DEBEMAIL:-${EMAIL:-$(id -un)@$(uname -n)}}
case $address in
*'<'*) maintainer=${DEB_MAINTAINER:-$address} ;;
*) maintainer=${DEB_MAINTAINER:-$name <$address>} ;;
esac

install -D -m 644 README.md "$2/$docs/README.md"
cd "$2"
strip --remove-section=.comment --remove-section=.note $root/usr/bin/rookery
gzip -9n $root/usr/share/man/man*/*
mv $root/usr/share/zsh/site-functions $root/usr/share/zsh/vendor-completions
# CaDiCaL is linked statically, so its notice travels with the program.
cadical_notice=/usr/share/doc/libcadical-dev/copyright
[ ! -f $cadical_notice ] || cp $cadical_notice $docs/copyright.cadical
cat > $docs/copyright <<COPYRIGHT
No licence has been chosen for Rookery itself.

The program includes CaDiCaL, under the MIT licence: see copyright.cadical.
The other libraries that rookery(6) names come in packages of their own.
COPYRIGHT
gzip -9n > $docs/changelog.gz <<CHANGELOG
rookery ($version) unstable; urgency=medium

  * Package Rookery $version.

 -- $maintainer  $(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
CHANGELOG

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
Section: misc
Priority: optional
Description: terminal puzzle game, editor and solver
 Play, design and solve rook placement (Akari), M-Queens, Slant, the Crowded
 Chessboard and domino chains, with hints that say why.
CONTROL
(cd $root && find usr -type f -exec md5sum {} + | sort -k 2 > DEBIAN/md5sums)
chmod -R u=rwX,go=rX $root
dpkg-deb --root-owner-group --build $root "$output"
