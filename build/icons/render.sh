#!/bin/sh
# Draws the PNG icons from hub.svg; run it after changing that. Needs rsvg-convert (librsvg2-bin).
set -eu
cd "$(dirname "$0")"

with_dot() {
  dot="<circle cx='51' cy='13' r='11' fill='$1' stroke='#fff' stroke-width='3'/>"
  sed "s|</svg>|$dot</svg>|" hub.svg | rsvg-convert --width 64
}

rsvg-convert --width 64 hub.svg > tray-idle.png
with_dot '#22b35e' > tray-running.png
with_dot '#ee3b45' > tray-failed.png
