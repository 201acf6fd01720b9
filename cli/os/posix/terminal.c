#include <fcntl.h>
#include <string.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

#include "interrupts.h"
#include "os/terminal.h"

enum { MICROSECONDS_BETWEEN_LOOKS = 50000 };

enum typing { TYPED, ENDED, INTERRUPTED };

static enum typing read_line(struct buffer *line, int terminal, const sigset_t *held)
{
    while (!is_asked_to_end(held) && !is_pending(held, SIGTSTP)) {
        fd_set waiting; /* macOS cannot poll a terminal */
        FD_ZERO(&waiting);
        FD_SET(terminal, &waiting);
        struct timeval patience = {.tv_usec = MICROSECONDS_BETWEEN_LOOKS};
        if (select(terminal + 1, &waiting, NULL, NULL, &patience) == 0)
            continue;
        char letter;
        if (read(terminal, &letter, 1) != 1)
            return ENDED;
        if (letter == '\n')
            return TYPED;
        buffer_add(line, &letter, 1);
    }
    return INTERRUPTED;
}

static bool show(int terminal, const char *text)
{
    return write(terminal, text, strlen(text)) >= 0;
}

static enum typing ask(struct buffer *password, const char *prompt, int terminal)
{
    struct termios usual, hidden;
    if (tcgetattr(terminal, &usual) != 0)
        return ENDED;
    hidden = usual;
    hidden.c_lflag &= ~(tcflag_t)(ECHO | ECHONL);

    sigset_t held;
    hold_interrupts(&held);
    bool is_ready = tcsetattr(terminal, TCSANOW, &hidden) == 0 && show(terminal, prompt);
    enum typing typing = is_ready ? read_line(password, terminal, &held) : ENDED;
    tcsetattr(terminal, typing == TYPED ? TCSANOW : TCSAFLUSH, &usual); /* drops half a password */
    show(terminal, "\n");
    if (typing != TYPED)
        buffer_free(password);
    release_interrupts(&held);
    return typing;
}

enum answer os_ask_password(struct buffer *password, const char *prompt)
{
    int terminal = open("/dev/tty", O_RDWR);
    if (terminal < 0)
        return NO_TERMINAL;
    enum typing typing = terminal < FD_SETSIZE ? INTERRUPTED : ENDED;
    while (typing == INTERRUPTED) /* and yet we live, so we were only paused */
        typing = ask(password, prompt, terminal);
    close(terminal);
    return typing == TYPED ? ANSWERED : NO_ANSWER;
}
