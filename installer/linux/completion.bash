# shellcheck shell=bash
# Completion for gaitdesk. Commands, options and their choices come from the program's --help, so they cannot drift.

# Prints the commands, or the actions of one ("db import|list"), that may follow these words.
_gaitdesk_commands() {
    local program=$1
    shift
    if (($# == 0)); then
        "$program" --help | sed -nE 's/^  gaitdesk ([a-z][a-z-]*).*/\1/p'
    else
        "$program" "$@" --help | sed -nE "1s/.*gaitdesk $* ([a-z-]+(\|[a-z-]+)+).*/\1/p" | tr '|' '\n'
    fi
} 2>/dev/null

_gaitdesk() {
    local program=${1/#\~/$HOME} current=$2 previous=$3 word commands choices help value
    local -a command=()
    commands=$(_gaitdesk_commands "$program")
    for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
        if [[ -z $word ]] || ! grep -qxF -- "$word" <<<"$commands"; then
            commands=
            break
        fi
        command+=("$word")
        commands=$(_gaitdesk_commands "$program" "${command[@]}")
    done
    # With no command, the options are the window's.
    help=$("$program" "${command[@]:---demo}" --help 2>/dev/null)
    value=$(awk -v option="$previous" '$1 == option && /^  -/ && $2 ~ /^</ { print $2 }' <<<"$help" | tr -d '<>')

    if [[ $previous == --method ]]; then
        choices=$("$program" methods 2>/dev/null | sed -nE 's/^([a-z]+): .*/\1/p' | sort -u)
    elif [[ $value == *'|'* ]]; then
        choices=${value//|/ }
    elif [[ -n $value ]]; then
        choices=
    elif [[ $current == -* ]]; then
        choices=$(sed -nE 's/^  (-[a-z], )?(--[a-z0-9-]+).*/\2/p' <<<"$help")
        ((COMP_CWORD > 1)) || choices+=" --version"
    else
        choices=$commands
    fi
    # Where nothing matches, bash offers file names.
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}

complete -o default -F _gaitdesk gaitdesk
