#!/bin/sh
# Plays the program in tmux and saves the README's pictures: take.sh PROGRAM FOLDER
set -eu
program=$1
folder=$2
render=$(dirname "$0")/render.py
scratch=$(mktemp -d)
trap 'terminal kill-server 2>/dev/null || true; rm -rf "$scratch"' EXIT

terminal() {
    tmux -u -f /dev/null -S "$scratch/socket" "$@"
}

await() {
    for _ in $(seq 100); do
        terminal capture-pane -pt "$picture" | grep -q "$1" && return
        sleep 0.1
    done
    echo "take.sh: the picture '$picture' never showed '$1'" >&2
    return 1
}

# begin PICTURE ARGUMENTS: starts the program in a home of its own, with the lessons declined.
begin() {
    picture=$1
    home=$scratch/$picture
    mkdir -p "$home/.local/share/rookery"
    printf '%s\n' 'rookery-records 1' 'lesson rooks' 'lesson queens' 'lesson slant' \
        'lesson crowded' 'lesson dominoes' end >"$home/.local/share/rookery/records"
    terminal new-session -d -s "$picture" -x 80 -y 24 \
        env -i HOME="$home" LANG=C.UTF-8 TERM=tmux-256color sh -c "exec '$program' $2"
    await quit
}

# press KEY...: one at a time, since some keys wait on the solver's answer to the one before.
press() {
    for key in "$@"; do
        terminal send-keys -t "$picture" "$key"
        sleep 0.15
    done
}

follow_hints() {
    for _ in $(seq "$1"); do
        press H a
    done
    press Escape
}

# save TEXT: takes the picture once the screen shows the text.
save() {
    await "$1"
    terminal capture-pane -epNt "$picture" | python3 "$render" 80 |
        rsvg-convert -o "$folder/$picture.png"
    echo "  $folder/$picture.png"
    # On any other signal it would save the game, while its home is being removed.
    kill -KILL "$(terminal display-message -pt "$picture" '#{pane_pid}')"
}

mkdir -p "$folder"
terminal new-session -d -s idle cat # keeps the server up between pictures

begin menu ''
press Enter j j j j j j j j j j j j j j
save 'by Rookery'

begin rooks 'play rooks/15-cloister-walk'
follow_hints 13
save rooks

begin queens 'play queens/classic-08'
press l l Space j j l l l Space j j h h h h Space j l l
save queens

begin slant 'play slant/05-picket-fence'
follow_hints 12
save slant

begin crowded 'play crowded/classic-08'
press s
save Solved

begin dominoes 'play dominoes/classic-08'
follow_hints 14
save dominoes

begin hint 'play rooks/12-good-neighbours'
follow_hints 11
press H H
save Hint

begin edit 'edit rooks/12-good-neighbours'
press j j j j j '#'
save solutions

begin watch 'watch queens/watch-fewest-queens'
press m s s d d d d c d d d
save nodes
