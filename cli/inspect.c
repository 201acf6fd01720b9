#include "inspect.h"

#include <errno.h>
#include <string.h>

#include <openssl/buffer.h>

#include "commands.h"
#include "files/describe.h"
#include "files/readers.h"
#include "util/quote.h"

static void print_usage(FILE *out)
{
    fprintf(
        out,
        "Usage: des-provider inspect [--] FILE...\n"
        "Says what each file is, which algorithms protect it, who serves them under the OpenSSL\n"
        "configuration in force, and which command opens it or converts it to AES. It asks for no\n"
        "password and changes nothing.\n"
        "\n"
        "It reads PEM, PKCS#8 and PVK keys, PKCS#12 files, CMS and S/MIME messages and `openssl "
        "enc`\n"
        "files, in binary (DER), PEM or Base64, of up to %d MiB.\n"
        "\n"
        "  --help  print this text\n"
        "\n"
        "Exit status: 0 nothing is known to be missing; 1 an algorithm is missing, or a file is\n"
        "unreadable, damaged or not recognised; 2 bad usage.\n",
        SIZE_LIMIT_MIB);
}

/* Reads to the end, or to just past the limit. Returns 0 or an errno. */
static int read_file(BUF_MEM *buffer, const char *path)
{
    enum { STEP = 1 << 16 };
    FILE *file = fopen(path, "rb");
    if (!file)
        return errno;
    setvbuf(file, NULL, _IONBF, 0); /* stdio would not wipe a key from its buffer */
    int error = 0;
    while (!error && !feof(file) && buffer->length <= SIZE_LIMIT) {
        size_t length = buffer->length;
        if (!BUF_MEM_grow_clean(buffer, length + STEP)) {
            error = ENOMEM;
            break;
        }
        buffer->length = length + fread(buffer->data + length, 1, STEP, file);
        error = ferror(file) ? errno : 0;
    }
    fclose(file);
    return error;
}

static struct bytes bytes_in(const BUF_MEM *buffer)
{
    return (struct bytes){(const unsigned char *)buffer->data, buffer->length};
}

static void ignore_item(const struct item *item, void *context)
{
    (void)item;
    (void)context;
}

bool inspect_recognises(const char *path)
{
    BUF_MEM *buffer = BUF_MEM_new();
    bool recognised = buffer && read_file(buffer, path) == 0 &&
                      read_items(bytes_in(buffer), &(struct visitor){ignore_item, NULL});
    BUF_MEM_free(buffer);
    return recognised;
}

static bool inspect_file(const struct providers *providers, char **paths, int index)
{
    const char *path = paths[index];
    struct inspection inspection = {.out = stdout,
                                    .providers = providers,
                                    .path = path,
                                    .earlier_paths = paths,
                                    .earlier_count = index};
    print_label(&inspection, "file");
    print_path(stdout, path);
    putchar('\n');

    BUF_MEM *buffer = BUF_MEM_new();
    int error = buffer ? read_file(buffer, path) : ENOMEM;
    if (error) {
        print_label(&inspection, "PROBLEM");
        printf("it cannot be read: %s\n", strerror(error));
    } else {
        describe_file(&inspection, bytes_in(buffer));
    }
    BUF_MEM_free(buffer);
    return inspection.opens;
}

static int inspect_files(char **paths, int count)
{
    struct providers providers;
    bool ready = providers_open(&providers), all_open = ready;
    if (!ready)
        fputs("des-provider inspect: out of memory\n", stderr);
    else if (providers.configuration_failed)
        fputs("des-provider inspect: OpenSSL cannot load all of its configuration; to learn why, "
              "run: des-provider check\n",
              stderr);
    for (int i = 0; ready && i < count; i++) {
        if (i > 0)
            putchar('\n');
        all_open &= inspect_file(&providers, paths, i);
    }
    providers_close(&providers);
    return all_open ? DONE : REFUSED;
}

int inspect_command(int argc, char **argv)
{
    int count = 0;
    bool options_ended = false;
    for (int i = 1; i < argc; i++) {
        if (options_ended || argv[i][0] != '-') {
            argv[1 + count++] = argv[i];
        } else if (strcmp(argv[i], "--") == 0) {
            options_ended = true;
        } else if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            print_usage(stdout);
            return DONE;
        } else {
            char quoted[NAME_SIZE];
            quote_text(quoted, (struct bytes){(const unsigned char *)argv[i], strlen(argv[i])});
            fprintf(stderr, "des-provider inspect: unknown option %s\n", quoted);
            print_usage(stderr);
            return BAD_USAGE;
        }
    }
    if (count == 0) {
        fputs("des-provider inspect: name at least one file\n", stderr);
        print_usage(stderr);
        return BAD_USAGE;
    }
    return inspect_files(argv + 1, count);
}
