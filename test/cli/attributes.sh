#!/usr/bin/env bash
# A file keeps its extended attributes when enable or disable replaces it.
# shellcheck source=test/cli/common.sh
source "$(dirname "$0")/common.sh"

needs_python os

# attribute [VALUE]: sets the attribute if a value is given, and prints it.
attribute() {
    without_us "$python" -c 'import os, sys
if sys.argv[1:]: os.setxattr("system.cnf", "user.note", sys.argv[1].encode())
print(os.getxattr("system.cnf", "user.note").decode())' "$@"
}

cp debian.cnf system.cnf
attribute kept >/dev/null || skip "it needs extended attributes in the directory for temporary files"
enable system.cnf
same "$(attribute)" kept
disable system.cnf
same "$(attribute)" kept
