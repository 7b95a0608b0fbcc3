#!/usr/bin/env bash
# Makes the manual's screenshots from the real window. ./dev screenshots runs it on a 1366x768 virtual desktop.
set -euo pipefail
cd "$(dirname "$0")/.."
home=$(mktemp -d)
export XDG_CONFIG_HOME=$home XDG_DATA_HOME=$home XDG_RUNTIME_DIR=$home LANG=C.UTF-8

click() {
    xdotool mousemove "$1" "$2" click 1 sleep 1
}

shoot() {
    xdotool mousemove 1365 767 sleep 1
    import -window root -crop 1366x740+0+0 -strip "PNG24:docs/$1.png"
}

build/bin/rungbench --lang en &
window=$!
trap 'kill $window; rm -rf "$home"' EXIT
sleep 4

click 400 322 # The start page's "Run the tank".
sleep 2
click 380 552 # Motor ON, OFF and ON again.
sleep 24
click 560 552
sleep 20
click 380 552
sleep 10
shoot window
xdotool key ctrl+3
click 190 75 # The trend, beside the watch list.
click 1030 75
shoot monitor
xdotool key F4 ctrl+2
click 110 75
click 470 345
shoot screens

kill "$window"
build/bin/rungbench --lang en --example traffic-light &
window=$!
sleep 4
click 262 39 # Simulate, and press the button.
sleep 2
click 330 178
click 330 178
sleep 8
shoot ladder

kill "$window"
build/bin/rungbench --lang en --example oven &
window=$!
sleep 4
click 262 39 # Simulate, press StartKey, and go to the PID's rung.
click 330 178
xdotool key space sleep 1 key space
click 170 155
sleep 6
shoot blocks
