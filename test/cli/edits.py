#!/usr/bin/env -S python3 -B
"""No sequence of edits, enable and disable changes anything but DES, with openssl as the judge.

usage: edits.py BUILD-DIRECTORY [FIRST-SEED [COUNT]]
"""

import random
import re
import sys
from pathlib import Path

from generated import providers, run_seeds, suites, under

STARTS = [
    "",
    "HOME = .\n[req]\nprompt = no",
    "openssl_conf = start\n[start]\n[req]\n",
    "openssl_conf = start\n[start]\nproviders = list\n[list]\ndefault = on\n[on]\n",
    "openssl_conf = openssl_init\n[openssl_init]\nalg_section = options\n[options]\n"
    "default_properties = ?colour=blue\n",
]
STEPS = 12


def state(config: Path) -> tuple[object, ...]:
    """What a program gets, but for DES."""
    return (providers(config) - {"des"}, suites(config),
            under(config, "openssl", "md5", "/dev/null").returncode,
            under(config, "openssl", "list", "-objects").stdout.count("added"))


def last_value(text: str, key: str) -> str | None:
    found = re.findall(rf"^\s*{key} = (\w+)$", text, re.MULTILINE)
    return next((name for name in reversed(found) if not name.startswith("nodejs")), None)


def draw_edit(chance: random.Random, text: str, name: str) -> tuple[str, list[str]] | None:
    """A section that programs read now, and lines for it."""
    init, listed, options = (last_value(text, key)
                             for key in ("openssl_conf", "providers", "alg_section"))
    cipher = chance.choice(["AES128-SHA", "AES256-SHA", "AES128-GCM-SHA256"])
    query = chance.choice(["fips=yes", "?colour=red", "?colour=red, ?provider=des"])
    edits = [
        (init, [f"ssl_conf = {name}", f"[{name}]", f"system_default = {name}_policy",
                f"[{name}_policy]", f"CipherString = {cipher}"]),
        (init, [f"oid_section = {name}", f"[{name}]", f"added_{name} = 1.2.3.{name[4:]}"]),
        (listed, [f"legacy = {name}", f"[{name}]", "activate = 1"]),
        (listed, [f"base = {name}", f"[{name}]", "activate = 1"]),
        (options, [f"default_properties = {query}"]),
    ]
    possible = [(section, lines) for section, lines in edits if section]
    return chance.choice(possible) if possible else None


def edit(chance: random.Random, config: Path, name: str) -> None:
    """Above, in or after the block: straight after the section's header, or under a new one."""
    text = config.read_text()
    drawn = draw_edit(chance, text, name)
    lines = text.splitlines()
    if not drawn or chance.random() < 0.1:
        config.write_text("".join(f" {line}\n" for line in lines))
        return
    section, added = drawn
    headers = [index for index, line in enumerate(lines) if line.strip().startswith("[")]
    own = [index + 1 for index in headers if lines[index].strip() == f"[{section}]"]
    if own and chance.random() < 0.5:
        index = chance.choice(own)
        lines[index:index] = added + [f"[{section}]"] * (len(added) > 1)
    else:
        index = chance.choice(headers + [len(lines)] * 2)
        lines[index:index] = [f"[{section}]", *added]
    config.write_text("\n".join(lines) + "\n")


def try_seed(program: str, seed: int, config: Path) -> None:
    chance = random.Random(seed)
    config.write_text(chance.choice(STARTS))
    for step in range(STEPS):
        if step > 0 and chance.random() < 0.5:
            edit(chance, config, f"edit{step}")
            continue
        command = ["enable", *(flag for flag in ["--prefer", "--node"] if chance.random() < 0.6)]
        command = command if step == 0 or chance.random() < 0.6 else ["disable"]
        text, before = config.read_text(), state(config)
        result = under(config, program, *command)
        story = f"{command} on:\n{text}\n{result.stdout}{result.stderr}"
        if result.returncode != 0:
            assert result.returncode == 1 and config.read_text() == text, story
            assert command[0] == "enable", story
            assert "under FIPS" in result.stderr or "default" not in providers(config), story
            continue
        assert ("des" in providers(config)) == (command[0] == "enable"), story
        after = state(config)
        if after != before:
            # The one exception: the file's own demand for FIPS, which the block was overriding.
            assert command[0] == "disable" and "FIPS-only operation" in result.stderr, story
            assert (before[2], after[2]) == (0, 1) and before[0] == after[0], story


if __name__ == "__main__":
    run_seeds(try_seed, *sys.argv[1:])
