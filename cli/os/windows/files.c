/* Names are in the system's code page, as they are when OpenSSL loads a module. */
#include <windows.h>

#include <aclapi.h>
#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "os/os.h"

enum { LONGEST_PATH = 32768 };

static bool is_slash(char letter)
{
    return letter == '/' || letter == '\\';
}

static bool has_drive(const char *path)
{
    return isalpha((unsigned char)path[0]) && path[1] == ':';
}

/* No prefix gives the rights of an administrator. If they are lacking, the command says so. */
const char *os_prefix_to_replace(const char *path)
{
    (void)path;
    return "";
}

bool os_is_absolute(const char *path)
{
    return is_slash(path[has_drive(path) ? 2 : 0]);
}

/* In some code pages a backslash can be the second byte of a letter, hence CharNextA. */
const char *os_file_name(const char *path)
{
    const char *name = path + (has_drive(path) ? 2 : 0);
    for (const char *next = name; *next; next = CharNextA(next))
        if (is_slash(*next))
            name = next + 1;
    return name;
}

/* A backslash is an escape in a configuration, and Windows takes either kind. */
static char *with_forward_slashes(char *path)
{
    for (char *next = path; *next; next = CharNextA(next))
        if (*next == '\\')
            *next = '/';
    return path;
}

char *os_absolute(const char *path)
{
    char full[LONGEST_PATH];
    DWORD length = GetFullPathNameA(path, sizeof full, full, NULL);
    return with_forward_slashes(
        text_format("%s", length > 0 && length < sizeof full ? full : path));
}

static char *file_of(HMODULE library)
{
    char path[LONGEST_PATH];
    DWORD length = GetModuleFileNameA(library, path, sizeof path);
    return length > 0 && length < sizeof path ? os_absolute(path) : NULL;
}

char *os_library_of(const void *address)
{
    HMODULE library;
    DWORD how =
        GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT;
    return GetModuleHandleExA(how, address, &library) ? file_of(library) : NULL;
}

char *os_beside_program(const char *name)
{
    char *program = file_of(NULL);
    if (!program)
        return NULL;
    char *path = text_format("%.*s%s", (int)(os_file_name(program) - program), program, name);
    free(program);
    return path;
}

/* The name that is left when links are followed, or NULL. */
static char *resolve(const char *path)
{
    char resolved[LONGEST_PATH];
    HANDLE file = CreateFileA(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                              OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    if (file == INVALID_HANDLE_VALUE)
        return NULL;
    DWORD length = GetFinalPathNameByHandleA(file, resolved, sizeof resolved, 0);
    CloseHandle(file);
    return text_format("%s", length > 0 && length < sizeof resolved ? resolved : path);
}

bool os_is_same_file(const char *a, const char *b)
{
    char *first = resolve(a), *second = resolve(b);
    bool is_same = first && second && (strcasecmp(first, second) == 0);
    free(first);
    free(second);
    return is_same;
}

struct security {
    PSECURITY_DESCRIPTOR descriptor; /* holds the other two, and is for LocalFree */
    PSID owner;
    PACL access;
};

/* Leaves NULL for what the file system does not keep. */
static struct security security_of(const char *path)
{
    struct security security = {0};
    GetNamedSecurityInfoA(path, SE_FILE_OBJECT,
                          OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION, &security.owner,
                          NULL, &security.access, NULL, &security.descriptor);
    return security;
}

static bool is_trusted(PSID user, PSID owner)
{
    return EqualSid(user, owner) || IsWellKnownSid(user, WinLocalSystemSid) ||
           IsWellKnownSid(user, WinBuiltinAdministratorsSid);
}

static bool lets_others_write(PACL access, PSID owner)
{
    void *entry;
    for (DWORD i = 0; access && GetAce(access, i, &entry); i++) {
        ACCESS_ALLOWED_ACE *grant = entry;
        if (grant->Header.AceType == ACCESS_ALLOWED_ACE_TYPE &&
            (grant->Mask & (FILE_WRITE_DATA | GENERIC_WRITE | GENERIC_ALL)) &&
            !is_trusted(&grant->SidStart, owner))
            return true;
    }
    return !access; /* a file with no access list is open to everyone */
}

bool os_is_public(const char *path)
{
    (void)path;
    return false; /* the safe answer, without reading the access lists */
}

struct os_risks os_module_risks(const char *module, const char *configuration)
{
    struct os_risks risks = {0};
    struct security code = security_of(module), text = security_of(configuration);
    if (code.owner && text.owner &&
        (!is_trusted(code.owner, text.owner) || lets_others_write(code.access, text.owner))) {
        risks = (struct os_risks){memory_grow(NULL, 1, sizeof *risks.list), 1};
        *risks.list = (struct os_risk){OS_ACCESS_LIST_LETS_WRITE, text_format("%s", module)};
    }
    LocalFree(code.descriptor);
    LocalFree(text.descriptor);
    return risks;
}

static int last_error(void)
{
    switch (GetLastError()) {
    case ERROR_ACCESS_DENIED:
        return EACCES;
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
        return ENOENT;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        return ENOSPC;
    case ERROR_SHARING_VIOLATION:
    case ERROR_UNABLE_TO_REMOVE_REPLACED:
        return EBUSY;
    case ERROR_WRITE_PROTECT:
        return EROFS;
    default:
        return EIO;
    }
}

/* The new file has the original's access list from the moment that it exists. */
static int write_new_file(const char *path, const char *original, const struct buffer *text)
{
    struct security security = security_of(original);
    SECURITY_DESCRIPTOR access_only;
    InitializeSecurityDescriptor(&access_only, SECURITY_DESCRIPTOR_REVISION);
    SetSecurityDescriptorDacl(&access_only, security.access != NULL, security.access, FALSE);
    SECURITY_ATTRIBUTES attributes = {sizeof attributes, &access_only, FALSE};

    DWORD written;
    HANDLE file = CreateFileA(path, GENERIC_WRITE, 0, &attributes, CREATE_NEW, 0, NULL);
    bool ok = file != INVALID_HANDLE_VALUE &&
              WriteFile(file, buffer_text(text), (DWORD)text->length, &written, NULL) &&
              FlushFileBuffers(file);
    int error = ok ? 0 : last_error();
    if (file != INVALID_HANDLE_VALUE)
        CloseHandle(file);
    LocalFree(security.descriptor);
    return error;
}

/* The new file has a fixed name that no .include reads. After a crash, the next run deletes it. */
static int swap_in(const char *target, const struct buffer *text)
{
    char *new_file = text_format("%s.des-provider-new", target);
    DeleteFileA(new_file);
    int error = write_new_file(new_file, target, text);
    if (!error && !ReplaceFileA(target, new_file, NULL, 0, NULL, NULL)) {
        error = last_error();
        /* The call can fail after it has removed the original. */
        if (GetFileAttributesA(target) == INVALID_FILE_ATTRIBUTES && MoveFileA(new_file, target))
            error = 0;
    }
    if (error && GetFileAttributesA(target) != INVALID_FILE_ATTRIBUTES)
        DeleteFileA(new_file);
    free(new_file);
    return error;
}

int os_replace(const char *path, const struct buffer *expected, const struct buffer *text)
{
    char *target = resolve(path);
    if (!target)
        return last_error();
    char *lock_path = text_format("%s.des-provider-lock", target);
    HANDLE lock = CreateFileA(lock_path, GENERIC_WRITE, 0, NULL, OPEN_ALWAYS,
                              FILE_FLAG_DELETE_ON_CLOSE, NULL);
    int error;
    if (lock == INVALID_HANDLE_VALUE) {
        error = GetLastError() == ERROR_SHARING_VIOLATION ? OS_FILE_IS_LOCKED : last_error();
    } else {
        if (GetFileAttributesA(target) & FILE_ATTRIBUTE_READONLY)
            error = EACCES;
        else
            error =
                buffer_equals_file(expected, target) ? swap_in(target, text) : OS_FILE_HAS_CHANGED;
        CloseHandle(lock);
    }
    free(lock_path);
    free(target);
    return error;
}

void os_add_identity(struct buffer *words, const char *path)
{
    WIN32_FILE_ATTRIBUTE_DATA data;
    if (GetFileAttributesExA(path, GetFileExInfoStandard, &data))
        buffer_printf(words, " %lu %lu.%lu", data.nFileSizeLow, data.ftLastWriteTime.dwHighDateTime,
                      data.ftLastWriteTime.dwLowDateTime);
}

size_t os_lasting_directories(struct os_directory directories[OS_MOST_DIRECTORIES])
{
    const char *profile = getenv("LOCALAPPDATA");
    directories[0] = (struct os_directory){OS_DIRECTORY_IN_HOME,
                                           text_format("%s/des-provider", profile ? profile : "?")};
    return 1;
}

/* Makes any missing parents too. */
static bool make_directory(const char *path)
{
    if (CreateDirectoryA(path, NULL) || GetLastError() == ERROR_ALREADY_EXISTS)
        return true;
    const char *slash = strrchr(path, '/');
    if (!slash || GetLastError() != ERROR_PATH_NOT_FOUND)
        return false;
    char *parent = text_format("%.*s", (int)(slash - path), path);
    bool has_parent = make_directory(parent);
    free(parent);
    return has_parent && (CreateDirectoryA(path, NULL) || GetLastError() == ERROR_ALREADY_EXISTS);
}

/* Only its user and the administrators can reach a profile, so every file there is private. */
char *os_prepare_directory(const struct os_directory *directory, bool is_private,
                           struct buffer *why_not)
{
    (void)is_private;
    if (make_directory(directory->path))
        return text_format("%s", directory->path);
    buffer_printf(why_not, "%s: %s", directory->path, strerror(last_error()));
    return NULL;
}

bool os_is_closed_after_change_of_user(const char *directory)
{
    (void)directory;
    return false;
}

/* A file that a job has open cannot be replaced, and need not be: its name is its hash. */
int os_write_lasting_file(const char *path, const struct buffer *text, bool is_private)
{
    (void)is_private;
    char *new_file = text_format("%s.%lu", path, GetCurrentProcessId());
    int error = write_new_file(new_file, path, text);
    if (!error && !MoveFileExA(new_file, path, MOVEFILE_REPLACE_EXISTING) &&
        GetFileAttributesA(path) == INVALID_FILE_ATTRIBUTES)
        error = EACCES;
    DeleteFileA(new_file);
    free(new_file);
    return error;
}
