#!/bin/sh
# Each shell, loading its completions, offers commands, options and their values.
. tests/install/common.sh
cd "$work"

in_bash() {
    bash -c '. <(rookery completions bash); COMP_WORDS=(rookery "$@"); COMP_CWORD=$#
        _rookery; echo "${COMPREPLY[*]}"' bash "$@"
}

in_fish() {
    fish --no-config -c "rookery completions fish | source; complete -C 'rookery $*'" | cut -f 1 | xargs
}

in_zsh() {
    tmux -S "$work/tmux" send-keys C-u "rookery $*" Tab
    [ "$(screen_shows "> rookery .*$wanted")" = yes ] && echo "$wanted"
}

mkdir functions
rookery completions zsh > functions/_rookery
echo "fpath=($work/functions \$fpath); autoload compinit; compinit -u; bindkey -e; PS1='> '" > .zshrc
tmux -S "$work/tmux" -f /dev/null new -d -x 100 -y 24 zsh
expect "zsh starts" yes "$(screen_shows '^>')"

for shell in bash fish zsh; do
    while IFS='|' read -r typed wanted; do
        # shellcheck disable=SC2086 # the words are meant to be split
        expect "$shell completes '$typed'" "$wanted" "$("in_$shell" $typed)"
    done <<CASES
expl|explain
count --symmetry li|lines
convert --to puzzl|puzzlink
generate --se|--seed
list sla|slant
CASES
done
