/*
 * A library's constructor may wait for a thread that is inside libcrypto, if only for a lock. So
 * once we are loaded, nothing that we do may need the dynamic loader.
 *
 *     loader_lock LIBRARY    which is built from constructor.c
 */
#include <dlfcn.h>
#include <pthread.h>
#include <unistd.h>

#include "operations.h"

enum { SECONDS_TO_HANG = 120 };

static OSSL_LIB_CTX *library;
static size_t done;

static void *use_everything(void *unused)
{
    for (; done < operation_count; done++) {
        struct objects objects = open_objects(&operations[done], library, OURS);
        CHECK(use_objects(&operations[done], objects) != 0);
        close_objects(&operations[done], objects);
    }
    OPENSSL_thread_stop_ex(library);
    return NULL;
}

__attribute__((visibility("default"))) void while_loading(void);

void while_loading(void)
{
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, use_everything, NULL) == 0);
    CHECK(pthread_join(thread, NULL) == 0);
}

int main(int argc, char **argv)
{
    library = library_with_settings("read_rc2 = yes");
    alarm(SECONDS_TO_HANG);
    CHECK(argc == 2 && dlopen(argv[1], RTLD_NOW) && done == operation_count);
    OSSL_LIB_CTX_free(library);
    return 0;
}
