/* des-provider-check: another name for "des-provider check". */
#include <stdio.h>

#include "commands.h"
#include "util/buffer.h"

int main(int argc, char **argv)
{
    start_program(argc, argv);
    if (argc == 2 && same_text(argv[1], "--version")) {
        puts("des-provider-check " DES_PROVIDER_VERSION);
        return DONE;
    }
    return start_command(&check_command, argc, argv);
}
