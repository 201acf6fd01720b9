"""des-provider run passes signals in both directions. The command must be in PATH."""

import os
import pty
import signal
import subprocess
import sys

RUN = ["des-provider", "run"]

# Counts interrupts until it is told to stop. A second copy of one would be passed on before that.
COUNTER = """
import signal, sys
watched = {signal.SIGINT, signal.SIGTERM}
signal.pthread_sigmask(signal.SIG_BLOCK, watched)
print("ready", flush=True)
count = 0
while signal.sigwait(watched) == signal.SIGINT:
    count += 1
    print("interrupted", flush=True)
sys.exit(count)
"""


def start(script: str) -> "subprocess.Popen[bytes]":
    process = subprocess.Popen(
        RUN + ["sh", "-c", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    )
    assert process.stdout and process.stdout.readline() == b"ready\n"
    return process


def signals_reach_the_command() -> None:
    for number in signal.SIGTERM, signal.SIGINT, signal.SIGHUP, signal.SIGUSR1:
        signal.signal(number, signal.SIG_DFL)
        process = start(f"trap 'exit 9' {number.value}; echo ready; while :; do sleep 0.01; done")
        process.send_signal(number)
        assert process.wait(10) == 9, number


def a_fatal_signal_ends_both() -> None:
    assert subprocess.call(RUN + ["sh", "-c", "kill -TERM $$"]) == -signal.SIGTERM
    for number in signal.SIGINT, signal.SIGKILL:
        process = start("echo ready; exec sleep 600")
        process.send_signal(number)
        process.communicate(timeout=10)  # returns once the command has let go of its output
        assert process.returncode == -number


def both_stop_and_continue() -> None:
    script = "trap 'echo stopped' TSTP; echo ready; while :; do sleep 0.01; done"
    process = subprocess.Popen(
        RUN + ["sh", "-c", script], stdout=subprocess.PIPE, preexec_fn=os.setpgrp
    )
    assert process.stdout and process.stdout.readline() == b"ready\n"
    process.send_signal(signal.SIGTSTP)
    assert process.stdout.readline() == b"stopped\n"
    assert os.WIFSTOPPED(os.waitpid(process.pid, os.WUNTRACED)[1])
    process.send_signal(signal.SIGCONT)
    process.terminate()
    assert process.wait(10) == -signal.SIGTERM


def an_ignored_signal_stays_ignored() -> None:
    ignoring = ["sh", "-c", 'trap "" HUP CHLD; exec "$@"', "-"]
    assert subprocess.call(ignoring + RUN + ["sh", "-c", "kill -HUP $$; exit 3"]) == 3


def a_closed_stream_is_seen_closed() -> None:
    process = start("echo ready; exec >&-; read line")
    assert process.stdin and process.stdout and process.stdout.read() == b""
    process.stdin.close()
    process.wait(10)


def the_keyboard_interrupts_once() -> None:
    child, terminal = pty.fork()
    if child == 0:
        os.execvp(RUN[0], RUN + [sys.executable, "-c", COUNTER])
    with open(terminal, "rb+", buffering=0) as screen:
        assert b"ready" in screen.readline()
        screen.write(b"\x03")
        assert b"interrupted" in screen.readline()
        os.kill(child, signal.SIGTERM)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == 1


signals_reach_the_command()
a_fatal_signal_ends_both()
both_stop_and_continue()
an_ignored_signal_stays_ignored()
a_closed_stream_is_seen_closed()
the_keyboard_interrupts_once()
