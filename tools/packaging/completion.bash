# SPDX-License-Identifier: MIT
# shellcheck shell=bash

# Completion for d3dpipe. The words come from the command's own help, so they are never out of date.

_d3dpipe() {
   local command=$1 current=$2 previous=$3 subcommand='' i words=''
   for ((i = 1; i < COMP_CWORD; i++)); do
      [[ ${COMP_WORDS[i]} == -* || ${COMP_WORDS[i - 1]} == --driver ]] && continue
      : "${subcommand:=${COMP_WORDS[i]}}"
   done

   if [[ $previous == --driver ]]; then
      words=$("$command" info 2>/dev/null | sed -n 's/^drivers built in: //p')
   elif [[ $current == -* ]]; then
      words=$("$command" ${subcommand:+"$subcommand"} --help 2>/dev/null |
         sed -n 's/^  \(-[a-z],\)\{0,1\}\(--[a-z-]*\).*/\2/p')
   elif [[ ! $subcommand ]]; then
      words=$("$command" --help | sed -n '/^Subcommands:/,$s/^  \([a-z][a-z]*\) .*/\1/p')
   elif [[ $previous != -* ]]; then
      # The choices of a positional argument stand in braces.
      words=$("$command" "$subcommand" --help 2>/dev/null |
         sed -n 's/^  [a-z][^{]*{\([^}]*\)}.*/\1/p' | tr , ' ')
   fi
   mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _d3dpipe d3dpipe
