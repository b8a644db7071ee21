# Bash completion for bendscope-cli. The options come from the program's own --help.
# shellcheck shell=bash

_bendscope_cli_words() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$current")
    [[ ${COMPREPLY[0]-} != *= ]] || compopt -o nospace 2>/dev/null
}

# Folders, and the files whose extension matches the pattern in any letter case.
_bendscope_cli_files() {
    local name
    compopt -o filenames 2>/dev/null
    while IFS= read -r name; do
        if [[ -d ${name/#\~/$HOME} || ${name,,} =~ \.($1)$ ]]; then
            COMPREPLY+=("$name")
        fi
    done < <(compgen -f -- "$current")
}

_bendscope_cli() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]}
    COMPREPLY=()
    # Bash splits --option=value into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if ((COMP_CWORD == 1)); then
        _bendscope_cli_words "analyze flat report contour --help --version"
        return
    fi

    case $command:$previous in
    flat:-o | flat:--output) _bendscope_cli_files 'dxf|svg' ;;
    report:-o | report:--output) _bendscope_cli_files pdf ;;
    contour:-o | contour:--output) _bendscope_cli_files 'step|stp' ;;
    *:-o | *:--output) _bendscope_cli_files 'txt|jsonl?|csv|dot|gv' ;;
    *:--k-table) _bendscope_cli_files 'csv|tsv|txt' ;;
    *:--like) _bendscope_cli_files 'jsonl?' ;;
    *:--dxf) _bendscope_cli_files dxf ;;
    *:--sketch) _bendscope_cli_files '.*' ;;
    *:--material) _bendscope_cli_words "steel galvanised stainless aluminium copper brass zinc titanium" ;;
    *:--preferred-normal) _bendscope_cli_words "x y z" ;;
    *:--plane) _bendscope_cli_words "xy xz yz" ;;
    *:--layer) _bendscope_cli_words "OUTER= INNER= BEND_UP= BEND_DOWN= FORMS= NOTES=" ;;
    *:--rule)
        _bendscope_cli_words "small_radius= short_flange= hole_near_bend= hole_near_edge= hole_near_hole=
            small_hole= short_hem= missing_relief= mixed_radii= flat_overlap="
        ;;
    *:--machine)
        _bendscope_cli_words "min_thickness= max_thickness= max_bend_length= max_blank_length= max_blank_width=
            min_held_length= min_held_width= max_height_up= max_height_down= min_angle= max_angle="
        ;;
    *)
        local help
        help=$("${1:-bendscope-cli}" "$command" --help 2>/dev/null)
        if [[ $current == -* || $command == contour ]] && [[ $help != *" $previous="* ]]; then
            _bendscope_cli_words "$(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")"
        elif [[ $help != *" $previous="* ]]; then
            _bendscope_cli_files 'step|stp|stpz|p21|step\.gz|stp\.gz'
        fi
        ;;
    esac
}

complete -F _bendscope_cli bendscope-cli
