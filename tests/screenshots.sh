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

xdotool mousemove 700 30 key space sleep 2 # The start page's "Run the tank".
click 370 388
sleep 24
click 474 388
sleep 20
click 370 388
sleep 10
shoot window

xdotool key F4
click 435 77
click 378 310
shoot screens
