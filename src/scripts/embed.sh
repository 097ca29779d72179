#!/bin/sh
# Prints the C source of the ASSETS table (core/assets.h) for the files named, in their order.
set -eu

echo '#include "core/assets.h"'
index=0
for file in "$@"; do
    echo "static const unsigned char file_${index}[] = {"
    od -An -v -tu1 "$file"
    echo '0};'
    index=$((index + 1))
done | sed '/^ /s/[0-9][0-9]*/&,/g'

echo 'const Asset ASSETS[] = {'
index=0
for file in "$@"; do
    echo "{\"$file\", (const char *)file_$index, sizeof file_$index - 1},"
    index=$((index + 1))
done
echo '{"", "", 0}};'
echo "const int32_t ASSET_COUNT = $#;"
