#!/bin/sh
# usage: print-21.sh FILE -o PROGRAM
[ $# -eq 3 ] && [ "$2" = -o ] || exit 2
printf '#!/bin/sh\necho 21\n' >"$3"
chmod +x "$3"
