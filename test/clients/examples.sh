# shellcheck shell=bash
# Runs a page's console blocks, and compares what they print. Source it after common.sh.

# check_example COMMAND: a test can define this again, to see more of what a command did.
check_example() {
    :
}

# The commands of a page share one shell. Only `inspect` may fail, as that is its answer.
run_pending() {
    [[ -n $command ]] || return 0
    echo "\$ $command"
    [[ $command != 'des-provider inspect '* ]] || command+=' || (($? == 1))'
    eval "$command" </dev/null >"${scratch:?}/printed"
    same ">$(<"$scratch/printed")" ">${expected%$'\n'}"
    check_example "$command"
    commands=$((commands + 1)) command='' expected=''
}

# A command starts with "$ " and goes on in indented lines. The other lines are its output.
# shellcheck disable=SC2016 # the backquotes are Markdown's
run_examples() {
    local line command='' expected='' commands=0
    while IFS= read -r line; do
        case $line in
        '$ '*)
            run_pending
            command=${line#$ }
            ;;
        '```'*) run_pending ;;
        '    '*) command+=$'\n'$line ;;
        *) expected+=$line$'\n' ;;
        esac
    done < <(sed -n '/^```console/,/^```/p' "${source_root:?}/$1")
    same $commands "$(grep -c '^\$ ' "$source_root/$1")"
}
