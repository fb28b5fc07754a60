"""usage: converse.py PROMPT ANSWER... -- COMMAND   Answers each prompt on a terminal."""
import os
import pty
import signal
import sys

split = sys.argv.index("--")
dialogue, command = sys.argv[1:split], sys.argv[split + 1:]
child, terminal = pty.fork()
if child == 0:
    os.execvp(command[0], command)
signal.alarm(120)  # a prompt that never comes
screen = b""
try:
    for prompt, answer in zip(dialogue[::2], dialogue[1::2]):
        while not screen.endswith(prompt.encode()):
            screen += os.read(terminal, 1)
        os.write(terminal, answer.encode() + b"\n")
    while more := os.read(terminal, 1):
        screen += more
except OSError:  # how Linux says that the child has gone
    pass
print(screen.decode())
