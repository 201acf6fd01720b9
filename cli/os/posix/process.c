#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "os/os.h"

enum { READ_END, WRITE_END };
enum { CANNOT_EXECUTE = 126, NOT_FOUND = 127, BY_SIGNAL = 128 };

/* Descriptors of ours lie above those that scripts use, and clear of a closed standard stream. */
enum { FIRST_OWN_DESCRIPTOR = 20, LAST_INHERITED_DESCRIPTOR = 1023 };

static void require(bool ok, const char *action)
{
    if (!ok) {
        fprintf(stderr, "des-provider: cannot %s: %s\n", action, strerror(errno));
        exit(EXIT_FAILURE);
    }
}

static void open_pipe(int ends[2])
{
    require(pipe(ends) == 0, "make a pipe");
    for (int i = 0; i < 2; i++) {
        int moved = fcntl(ends[i], F_DUPFD, FIRST_OWN_DESCRIPTOR);
        require(moved >= 0, "make a pipe");
        close(ends[i]);
        ends[i] = moved;
    }
}

static pid_t start_process(void)
{
    fflush(NULL);
    pid_t process = fork();
    require(process >= 0, "start a process");
    return process;
}

static bool write_and_close(int descriptor, const struct buffer *text)
{
    FILE *stream = fdopen(descriptor, "wb");
    bool ok = stream && fwrite(buffer_text(text), 1, text->length, stream) == text->length;
    return stream && fclose(stream) == 0 && ok;
}

void os_isolate(isolated_job *job, const struct buffer *input, struct buffer *output)
{
    int ends[2];
    open_pipe(ends);
    pid_t child = start_process();
    if (child == 0) {
        close(ends[READ_END]);
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        job(input, output);
        _exit(!write_and_close(ends[WRITE_END], output));
    }
    close(ends[WRITE_END]);
    FILE *stream = fdopen(ends[READ_END], "rb");
    require(stream != NULL, "read from a pipe");
    buffer_read(output, stream, SIZE_MAX);
    fclose(stream);
    waitpid(child, NULL, 0);
}

void os_serve_if_isolated(isolated_job *job, int argc, char **argv)
{
    (void)job, (void)argc, (void)argv;
}

/* Others may read it unless it is private, as the command may change to another user. */
static char *write_temporary(const struct buffer *text, bool is_private)
{
    const char *chosen = getenv("TMPDIR");
    char *folder = os_absolute(chosen && *chosen ? chosen : "/tmp");
    char *path = formatted("%s/des-provider-XXXXXX", folder);
    int file = mkstemp(path);
    if (file < 0 || fchmod(file, is_private ? 0600 : 0644) != 0 || !write_and_close(file, text)) {
        fprintf(stderr,
                "des-provider: cannot write a file in %s: %s\n"
                "  fix: set TMPDIR to a folder that you can write in\n",
                folder, strerror(errno));
        if (file >= 0)
            unlink(path);
        free(path);
        path = NULL;
    }
    free(folder);
    return path;
}

/*
 * The file must last as long as anything that may read it, a job left in the background included,
 * and must go even if this process is killed. So all of those hold a pipe open, and a process
 * outside their group removes the file when the last lets go.
 */
static pid_t start_remover(const char *path, int lifeline)
{
    pid_t remover = start_process();
    if (remover != 0)
        return remover;
    setsid();
    for (int descriptor = 0; descriptor <= LAST_INHERITED_DESCRIPTOR; descriptor++)
        if (descriptor != lifeline)
            close(descriptor);
    for (char ignored; read(lifeline, &ignored, 1) > 0;)
        continue;
    _exit(unlink(path) != 0);
}

/* What the command inherits, as it was before we changed it in order to wait. */
struct signal_state {
    sigset_t mask;
    struct sigaction on_child;
};

static void do_nothing(int number)
{
    (void)number;
}

static void hold_signals(sigset_t *held, struct signal_state *usual)
{
    /* These concern this process itself. */
    static const int left_alone[] = {SIGTTIN, SIGTTOU, SIGSEGV, SIGBUS, SIGFPE, SIGILL};
    sigfillset(held);
    for (size_t i = 0; i < COUNT(left_alone); i++)
        sigdelset(held, left_alone[i]);
    sigprocmask(SIG_BLOCK, held, &usual->mask);
    sigaction(SIGCHLD, &(struct sigaction){.sa_handler = do_nothing}, &usual->on_child);
}

static pid_t start_child(char **command, const char *path, const struct signal_state *usual)
{
    pid_t child = start_process();
    if (child != 0)
        return child;
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL); /* the one signal that cannot be passed on */
#endif
    sigaction(SIGCHLD, &usual->on_child, NULL);
    sigprocmask(SIG_SETMASK, &usual->mask, NULL);
    if (setenv("OPENSSL_CONF", path, 1) == 0)
        execvp(command[0], command);
    int error = errno;
    fprintf(stderr, "des-provider: cannot run %s: %s\n", command[0], strerror(error));
    _exit(error == ENOENT ? NOT_FOUND : CANNOT_EXECUTE);
}

/* Lets a signal that is held back have its usual effect on this process. */
static void raise_unblocked(int number)
{
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    raise(number);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    sigprocmask(SIG_BLOCK, &only, NULL);
}

/* A terminal sends these to the command as well as to us. */
static bool terminals_send(int number)
{
    return number == SIGINT || number == SIGQUIT || number == SIGTSTP || number == SIGWINCH;
}

#ifndef LACKS_SIGWAITINFO
/* Also says whether the command knows of the signal already. */
static int next_signal(const sigset_t *held, pid_t child, bool *is_known)
{
    siginfo_t origin = {0};
    int number = sigwaitinfo(held, &origin);
    bool is_from_process = origin.si_code == SI_USER || origin.si_code == SI_QUEUE;
    *is_known = origin.si_pid == child || (terminals_send(number) && !is_from_process);
    return number;
}
#else
/* The sender is not told, so the terminal is assumed while we are in its foreground. */
static int next_signal(const sigset_t *held, pid_t child, bool *is_known)
{
    int number = -1;
    sigwait(held, &number);
    int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK);
    *is_known = terminals_send(number) && terminal >= 0 && tcgetpgrp(terminal) == getpgid(child);
    if (terminal >= 0)
        close(terminal);
    return number;
}
#endif

static int wait_passing_signals(pid_t child, const sigset_t *held)
{
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        bool is_known;
        int number = next_signal(held, child, &is_known);
        if (number > 0 && number != SIGCHLD && !is_known)
            kill(child, number);
        if (number == SIGTSTP)
            raise_unblocked(number);
    }
    return status;
}

/* A shell stops a loop only if its child dies of the interrupt. */
static int die_of(int number)
{
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(number, SIG_DFL);
    raise_unblocked(number);
    return BY_SIGNAL + number;
}

int os_run(char **command, const struct buffer *configuration, bool is_private)
{
    sigset_t held;
    struct signal_state usual;
    int lifeline[2];
    hold_signals(&held, &usual);
    open_pipe(lifeline);
    char *path = write_temporary(configuration, is_private);
    if (!path)
        return EXIT_FAILURE;

    pid_t remover = start_remover(path, lifeline[READ_END]);
    fcntl(lifeline[READ_END], F_SETFD, FD_CLOEXEC);
    pid_t child = start_child(command, path, &usual);
    free(path);

    /* The other end of a pipe must see it close when the command closes it. */
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    int status = wait_passing_signals(child, &held);

    close(lifeline[WRITE_END]);
    if (poll(&(struct pollfd){.fd = lifeline[READ_END], .events = POLLIN}, 1, 0) > 0)
        waitpid(remover, NULL, 0);
    return WIFSIGNALED(status) ? die_of(WTERMSIG(status)) : WEXITSTATUS(status);
}
