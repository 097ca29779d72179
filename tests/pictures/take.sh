#!/bin/sh
# Plays the program in tmux and saves the README's pictures: take.sh PROGRAM FOLDER
set -eu
program=$1
folder=$2
here=$(dirname "$0")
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

# capture TEXT FILE: draws the screen once it shows the text.
capture() {
    await "$1"
    terminal capture-pane -epNt "$picture" | python3 "$here/render.py" 80 | rsvg-convert -o "$2"
}

finish() {
    echo "  $folder/$picture.png"
    # On any other signal it would save the game, while its home is being removed.
    kill -KILL "$(terminal display-message -pt "$picture" '#{pane_pid}')"
}

save() {
    capture "$1" "$folder/$picture.png"
    finish
}

# frame TENTHS TEXT: adds the screen to the animation, for so many tenths of a second.
frame() {
    count=$((count + 1))
    capture "$2" "$home/$count.png"
    frames="$frames $1 $home/$count.png"
}

# Begins with a reason on show, which is all that a viewer without animation gives.
animate_hints() {
    count=0 frames=
    press H H
    for _ in $(seq "$1"); do
        frame 35 'Hint: why'
        press H
        frame 10 'H hint'
        press H
        frame 15 'Hint: where'
        press H
    done
    # shellcheck disable=SC2086 # a list of words
    python3 "$here/animate.py" $frames >"$folder/$picture.png"
    finish
}

mkdir -p "$folder"
terminal new-session -d -s idle cat # keeps the server up between pictures

begin menu ''
press Enter j j j j j j j j j j j j j j
save 'by Rookery'

begin rooks 'play rooks/16-battlements'
follow_hints 12
save rooks

begin queens 'play queens/014-whispering-gallery'
follow_hints 9
save queens

begin slant 'play slant/05-picket-fence'
follow_hints 12
save slant

begin crowded 'play crowded/18-standing-room'
follow_hints 12
save crowded

begin dominoes 'play dominoes/010-cattle-pens'
follow_hints 40
save dominoes

begin hint 'play rooks/15-cloister-walk'
follow_hints 8
animate_hints 3

begin edit 'edit rooks/12-good-neighbours'
press j j j j j '#'
save solutions

begin watch 'watch queens/watch-fewest-queens'
press d d d d d d d
save Nodes
