/*
 * Debian has no OpenSSL for musl. Its glibc build runs there, given these few functions of glibc's.
 * The fortified ones skip their checks. Without contexts, OpenSSL only lacks asynchronous jobs.
 */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
long __fdelt_chk(long descriptor)
{
    return descriptor / 64;
}

void *__memcpy_chk(void *to, const void *from, size_t length, size_t room)
{
    return memcpy(to, from, length);
}

void *__memset_chk(void *to, int value, size_t length, size_t room)
{
    return memset(to, value, length);
}

char *__strcat_chk(char *to, const char *from, size_t room)
{
    memcpy(to + strlen(to), from, strlen(from) + 1);
    return to;
}

int __vfprintf_chk(FILE *stream, int level, const char *format, va_list arguments)
{
    return vfprintf(stream, format, arguments);
}

int __fprintf_chk(FILE *stream, int level, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vfprintf(stream, format, arguments);
    va_end(arguments);
    return length;
}

int __sprintf_chk(char *to, int level, size_t room, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsprintf(to, format, arguments);
    va_end(arguments);
    return length;
}

void __syslog_chk(int priority, int level, const char *format, ...)
{
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

int getcontext(void *context)
{
    return -1;
}

int setcontext(const void *context)
{
    return -1;
}

void makecontext(void)
{
}
