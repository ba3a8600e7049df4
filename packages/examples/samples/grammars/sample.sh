#!/bin/bash
# Greets each name, and then prints two notes.
for who in "$@" 'no $one' $'tab\there'; do
  if [ -n "${who#-}" ] && [ $# -gt $((1 << 2)) ]; then
    echo "hi $who, it's $(date "+%H") o'clock: \$5" a#b >&2
  # Before an else.
  else
    echo ${who:-${USER}} \
      `pwd` | tr a-z A-Z
  fi
done

cat <<FIRST - <<-'SECOND' >notes.txt # both start below
Dear $who, "$(basename "$0")" ran in ${PWD}.
FIRSTLY is no marker.
	FIRST
FIRST
	$who stays as it is written.
	SECOND

case $1 in
  a | b) exit 1 ;;
esac
