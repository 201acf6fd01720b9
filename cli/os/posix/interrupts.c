#include "interrupts.h"

#include "util/buffer.h"

static const int interrupts[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGTSTP};

void hold_interrupts(sigset_t *held)
{
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    sigemptyset(held);
    for (size_t i = 0; i < COUNT(interrupts); i++) {
        struct sigaction action;
        if (sigaction(interrupts[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN &&
            !sigismember(&blocked, interrupts[i]))
            sigaddset(held, interrupts[i]);
    }
    sigprocmask(SIG_BLOCK, held, NULL);
}

bool is_pending(const sigset_t *held, int signal_number)
{
    sigset_t pending;
    return sigismember(held, signal_number) && sigpending(&pending) == 0 &&
           sigismember(&pending, signal_number);
}

bool is_asked_to_end(const sigset_t *held)
{
    for (size_t i = 0; i < COUNT(interrupts); i++)
        if (interrupts[i] != SIGTSTP && is_pending(held, interrupts[i]))
            return true;
    return false;
}

void release_interrupts(const sigset_t *held)
{
    sigprocmask(SIG_UNBLOCK, held, NULL);
}
