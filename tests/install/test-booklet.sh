#!/bin/sh
# A booklet prints on A4 and on Letter: several puzzles to a page, and the answers on their own.
. tests/install/common.sh

cd "$work"
rookery generate rooks:7 --seed 1 --count 6 --output puzzles/
rookery generate slant:7 --seed 1 --count 6 --output puzzles/
rookery convert puzzles/* --to html --solution --title Twelve --output booklet.html

for paper in A4 letter; do
    sed "s/@page {/@page { size: $paper;/" booklet.html > "$paper.html"
    # Its sandbox cannot start as root, nor in most containers.
    chromium --headless --no-sandbox --disable-gpu --disable-background-networking \
        --no-pdf-header-footer --print-to-pdf="$paper.pdf" "$paper.html" > chromium.log 2>&1
    page() { pdftotext -f "$1" -l "$1" "$paper.pdf" -; }
    expect "the paper is $paper" 1 "$(pdfinfo "$paper.pdf" | grep -c "($paper)")"
    expect "four pages of $paper" 4 "$(pdfinfo "$paper.pdf" | awk '/^Pages/ { print $2 }')"
    expect "the rules of each kind, once" 2 "$(pdftotext "$paper.pdf" - | grep -c 'also known as')"
    expect "six puzzles on a full page" 6 "$(page 2 | grep -o 'Puzzle [0-9]' | wc -l)"
    expect "twelve answers on the last" 12 "$(page 4 | grep -o 'Answer [0-9]' | wc -l)"
    expect "and no puzzle among them" 0 "$(page 4 | grep -o ' 7x7, ' | wc -l)"
done
