#!/bin/sh
# The manual's GNU parallel recipe adds up to the whole count, also when resumed from its job log.
. tests/install/common.sh

recipe() {
    sed -n '/^\.\\" parallel recipe$/,/^\.Ed/p' "$project/man/rookery.6" | grep -v '^\.' | sed 's/\\e/\\/g'
}

cd "$work"
whole=$(rookery count queens:12,goal=any | cut -d ' ' -f 1)
expect "the parts add up" "$whole" "$(recipe | sh)"

# As if the run had been cut short after ten parts, with an eleventh stopped at a limit.
awk -F '\t' -v OFS='\t' '$1 == 11 { $7 = 3 } NR == 1 || $1 <= 11' parts.log > kept.log
mv kept.log parts.log
for part in $(seq 11 32); do rm "part-$part.out"; done
touch -d yesterday part-*.out
expect "a resumed run adds up" "$whole" "$(recipe | sh)"
expect "finished parts are not run again" 10 "$(find . -name 'part-*.out' -mmin +60 | wc -l)"
