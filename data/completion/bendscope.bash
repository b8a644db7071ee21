# Bash completion for bendscope.
# shellcheck shell=bash

_bendscope() {
    local current=${COMP_WORDS[COMP_CWORD]} name
    COMPREPLY=()
    if [[ $current == -* ]]; then
        mapfile -t COMPREPLY < <(compgen -W "--help --version" -- "$current")
        return
    fi
    while IFS= read -r name; do
        if [[ -d ${name/#\~/$HOME} || ${name,,} =~ \.(step|stp|stpz|p21|step\.gz|stp\.gz)$ ]]; then
            COMPREPLY+=("$name")
        fi
    done < <(compgen -f -- "$current")
}

complete -o filenames -F _bendscope bendscope
