#compdef pricelot
# Completion for zsh. The program lists its own commands, flags and values; zsh adds the files.

local -a typed candidates
typed=("${(@)words[2,CURRENT-1]}")
compset -P 1 '--*=' && typed+=("${IPREFIX%=}")
candidates=(${(f)"$(${~words[1]} --complete "${typed[@]}" "$PREFIX" 2>/dev/null)"})
compadd -Q -S '' -- ${(M)candidates:#*=} || compadd -- ${candidates:#*=} || _files
