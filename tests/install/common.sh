# shellcheck shell=sh
# Sourced by the scripts here, from the project's root: a scratch folder, and a way to report.
set -eu
project=$PWD
work=$(mktemp -d)
trap 'tmux -S "$work/tmux" kill-server 2>/dev/null || true; rm -rf "$work"' EXIT
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME
export HOME="$work" LC_ALL=C.UTF-8 PATH="$project/build:$PATH"

# expect WHAT WANTED GOT
expect() {
    [ "$3" = "$2" ] || { echo "FAILED: $1: wanted '$2', got '$3'" >&2 && exit 1; }
    echo "ok: $1"
}

# Prints yes once the terminal shows the pattern, and the screen if it never does.
screen_shows() {
    for _ in $(seq 600); do
        tmux -S "$work/tmux" capture-pane -p | grep -qiE "$1" && echo yes && return
        sleep 0.05
    done
    tmux -S "$work/tmux" capture-pane -p
}
