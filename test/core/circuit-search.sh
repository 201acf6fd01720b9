#!/bin/sh
# circuit-search.sh PROGRAM HEADER: the command above S4 in HEADER still prints that circuit, and a
# race names a seed and legs that give a circuit again. S4's is the quickest of the commands.
set -eu
search=$1 header=$2

fail() {
    printf '%s\n' "$@" >&2
    exit 1
}

committed=$(sed -n '/: des-circuit-search [a-z]* 4 /,/^}/p' "$header")
arguments=$(echo "$committed" | sed -n 's|.*: des-circuit-search \(.*\) \*/$|\1|p')
[ -n "$arguments" ] || fail "$header has no command for S4"
# shellcheck disable=SC2086 # one word for each argument
printed=$("$search" $arguments)
[ "$printed" = "$committed" ] ||
    fail "des-circuit-search $arguments no longer prints the circuit in $header, but:" "$printed"

# Eight seeds make two rounds: all eight walk one leg, and the better four walk a second.
race=$("$search" race ternary 4 1 8 1)
round() {
    echo "$race" | sed -n "/^after $1 legs:/,/^after/s/^  //p"
}
seeds() {
    sed 's/.*seed \([0-9]*\),.*/\1/' | sort -n | xargs
}
[ "$(round 1 | seeds)" = "1 2 3 4 5 6 7 8" ] || fail "the race did not try each seed once:" "$race"
[ "$(round 2 | seeds)" = "$(round 1 | head -n 4 | seeds)" ] ||
    fail "the race did not keep the better half:" "$race"
for legs in 1 2; do
    round $legs | cut -d ' ' -f 1 | sort -nc || fail "the smallest is not first:" "$race"
done

# With no legs of polish, a ternary circuit is printed with just the gates that the walk left.
round 2 | tr -d , | while read -r gates _ _ seed legs _; do
    case $("$search" ternary 4 "$seed" "$legs" 1 0 0) in
    "/* $gates gates,"*) ;;
    *) fail "seed $seed and $legs legs do not give the race's $gates gates:" "$race" ;;
    esac
done
