"""Tests of `des-provider inspect`. Usage: cases.py PROGRAM MODULE [TEST...]"""
import base64
import codecs
import os
import pty
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from samples import (PASSIN, PASSWORD, SECRET_KEY, Sample, dek_info, make_samples, nested_pkcs12,
                     oid, pem, theirs)

PROGRAM, MODULE = (str(Path(argument).resolve()) for argument in sys.argv[1:3])
SIZE_LIMIT = 64 << 20
SAMPLES: dict[str, Sample] = {}


def configuration(name: str, providers: str, settings: str = "", properties: str = "") -> None:
    listed = "".join(f"{provider} = {'des' if provider == 'des' else 'on'}\n"
                     for provider in providers.split())
    Path(f"{name}.cnf").write_text(
        f"openssl_conf = init\n[init]\nproviders = list\nalg_section = evp\n[list]\n{listed}"
        f"[on]\nactivate = 1\n[des]\nmodule = {MODULE}\nactivate = 1\n{settings}\n"
        f"[evp]\n{properties}\n")


def setUpModule() -> None:
    folder = tempfile.mkdtemp()
    unittest.addModuleCleanup(shutil.rmtree, folder)
    os.chdir(folder)
    SAMPLES.update(make_samples())
    configuration("default", "default")
    configuration("legacy", "default legacy")
    configuration("des", "default des", "", "default_properties = ?provider=des")
    configuration("rc2", "default des", "read_rc2 = yes")
    configuration("limited", "default des", "algorithms = DES-ECB")
    configuration("alone", "des")
    configuration("fips", "default", "", "default_properties = fips=yes")
    configuration("hidden", "default des", "", "default_properties = provider=default")

    # A sanitized module needs its runtime loaded first. Leaks are for inspect itself to show.
    Path("bin").mkdir()
    Path("bin/des-provider").symlink_to(PROGRAM)
    if os.environ.get("DES_PRELOAD"):
        Path("bin/openssl").write_text(
            '#!/bin/sh\nLD_PRELOAD=$DES_PRELOAD ASAN_OPTIONS=detect_leaks=0 '
            f'exec {shutil.which("openssl")} "$@"\n')
        Path("bin/openssl").chmod(0o755)
    os.environ["PATH"] = f"{folder}/bin:{os.environ['PATH']}"


def run(config: str, *command: str,
        stdin: int = subprocess.DEVNULL) -> subprocess.CompletedProcess[bytes]:
    environment = {**os.environ, "OPENSSL_CONF": str(Path(f"{config}.cnf").resolve())}
    return subprocess.run(command, env=environment, stdin=stdin, capture_output=True, timeout=60)


def commands_in(report: str) -> list[str]:
    return re.findall(r"^(?:to open|to convert|then as \.p12|  to try) +(.*)", report, re.M)


class Case(unittest.TestCase):
    def inspect(self, data: bytes, config: str = "default", name: str = "in") -> tuple[int, str]:
        Path(name).write_bytes(data)
        result = run(config, PROGRAM, "inspect", "--", name)
        self.assertEqual(result.stderr, b"")
        self.assertNotRegex(result.stdout, rb"[\x00-\x09\x0b-\x1f\x7f]")
        return result.returncode, result.stdout.decode()

    def expect(self, data: bytes, status: int, *parts: str, config: str = "default") -> str:
        actual, report = self.inspect(data, config)
        for part in parts:
            self.assertIn(part, re.sub(" +", " ", report))
        self.assertEqual(actual, status, report)
        return report

    def type_in(self, command: str, config: str, key_file: str = "rsa.key") -> Path:
        """Runs a command at a terminal, answering its prompts. Returns the file that it made."""
        for placeholder, value in (("KEY_FILE", key_file), ("HEX_KEY", SECRET_KEY),
                                   ("PASSWORD", PASSWORD)):
            command = command.replace(placeholder, value)
        before = set(Path().iterdir())
        keyboard, terminal = pty.openpty()
        os.write(keyboard, f"{PASSWORD}\n".encode() * 5)
        result = run(config, "setsid", "-cw", "bash", "-o", "pipefail", "-c", command,
                     stdin=terminal)
        os.close(keyboard)
        os.close(terminal)
        self.assertEqual(result.returncode, 0, (command, result.stderr))
        (output,) = set(Path().iterdir()) - before
        self.addCleanup(output.unlink, missing_ok=True)
        return output

    def check_key(self, output: Path, key: bytes) -> None:
        """It is under AES, and OpenSSL's default provider finds the key in it."""
        program = ["pkcs12", "-noenc"] if output.suffix == ".p12" else ["pkey"]
        opened = run("default", "openssl", *program, *PASSIN.split(), "-in", f"./{output}")
        self.assertIn(key, opened.stdout)
        data = output.read_bytes()
        if output.suffix == ".pem":
            data = base64.b64decode(data.split(b"ENCRYPTED PRIVATE KEY-----")[1])
        self.assertIn(oid("60864801650304012a"), data)  # AES-256-CBC

    def check_commands(self, name: str, config: str = "default", path: str = "in") -> None:
        sample = SAMPLES[name]
        _, report = self.inspect(sample.data, config, path)
        self.assertIn(sample.says, re.sub(" +", " ", report))
        commands = commands_in(report)
        self.assertTrue(commands, report)
        for command in commands[:1] if name.startswith("enc") else commands:
            output = self.type_in(command, config, "ec.key" if "cms ec" in name else "rsa.key")
            if b"PRIVATE KEY" in sample.holds:
                self.check_key(output, sample.holds)
            else:
                self.assertIn(sample.holds or Path("ec.crt").read_bytes(), output.read_bytes())
        self.doCleanups()


class Verdicts(Case):
    def test_agree_with_what_opens(self) -> None:
        waiting = {name: sample for name, sample in SAMPLES.items() if sample.opener}
        # Each configuration adds to the last, so it gets only what has not opened yet.
        for config in "default", "des", "rc2", "legacy":
            count = len(waiting)
            for name, sample in list(waiting.items()):
                with self.subTest(name, config=config):
                    status, report = self.inspect(sample.data, config)
                    result = run(config, "openssl", *sample.opener.split(), "-in", "in")
                    self.assertEqual(status, int(result.returncode != 0), (report, result.stderr))
                    if status == 0:
                        del waiting[name]
            self.assertLess(len(waiting), count, config)
        self.assertEqual(list(waiting), [])

    def test_name_the_provider(self) -> None:
        des3, old = SAMPLES["pem DES-EDE3-CBC"].data, SAMPLES["p12 old"].data
        self.expect(des3, 0, "DES-EDE3-CBC: served by default", "to convert openssl pkey")
        self.expect(des3, 0, "DES-EDE3-CBC: served by des", "MD5: served by default", config="des")
        self.expect(old, 1, "RC2-40-CBC: MISSING", "run --set read_rc2=yes openssl", config="des")
        self.expect(old, 0, "RC2-40-CBC: served by des", config="rc2")
        self.expect(old, 0, "RC2-40-CBC: served by legacy", config="legacy")
        self.expect(SAMPLES["pem BF-CBC"].data, 1, "legacy provider has it", config="des")

    def test_configurations_that_hide_an_algorithm(self) -> None:
        key = SAMPLES["pem DES-CBC"].data
        self.expect(key, 1, "FIPS mode is on", "MD5: MISSING; its provider is", config="fips")
        self.expect(key, 1, "DES-CBC: MISSING; its provider", "provider check", config="hidden")
        self.expect(key, 1, "MD5: MISSING; OpenSSL's default", "provider check", config="alone")

    def test_algorithms_that_nobody_has(self) -> None:
        key, scheme = SAMPLES["pkcs8 PBE-MD5-DES DER"].data, oid("2a864886f70d010503")
        report = self.expect(key.replace(scheme, oid("2a864886f70d01057f")), 1,
                             "1.2.840.113549.1.5.127: MISSING; neither")
        self.assertEqual(commands_in(report), [])

    def test_enc_offers_what_fits_the_length(self) -> None:
        for length, guesses in ((24, "DES-CBC DES-EDE3-CBC"), (21, "DES-CFB"),
                                (32, "DES-CBC DES-EDE3-CBC AES-256-CBC")):
            report = self.expect(b"Salted__" + bytes(8 + length), 0, "does not record its cipher")
            self.assertEqual(re.findall(r"perhaps +(\S+):", report), guesses.split())

    def test_what_is_not_encrypted(self) -> None:
        for command in ("x509 -in ec.crt", "pkey -in ec.key -pubout", "ec -in ec.key",
                        "rsa -in rsa.key -traditional", "pkcs8 -topk8 -nocrypt -in ec.key"):
            for form in "PEM", "DER":
                self.expect(theirs(f"{command} -outform {form}"), 0, "not encrypted")


class Commands(Case):
    def test_open_every_sample(self) -> None:
        for name in SAMPLES:
            with self.subTest(name):
                # `run` is slow, and has no part in reading the other forms of a sample.
                self.check_commands(name, "des" if "," in name else "default")

    def test_suit_the_configuration(self) -> None:
        for config in "des", "limited":
            for name in "pkcs8 PBE-MD5-DES PEM", "cms rc2 DER", "pem BF-CBC":
                with self.subTest(name, config=config):
                    self.check_commands(name, config)

    def test_reach_each_block(self) -> None:
        rsa = Path("rsa.key").read_bytes()
        first = SAMPLES["pem DES-CBC"]
        second = theirs(f"pkcs8 -topk8 -v2 des3 -passout pass:{PASSWORD}", rsa)
        report = self.expect(first.data + codecs.BOM_UTF8 + second, 1, "at line 1\n", "at line 9\n")
        for command, key in zip(commands_in(report), (first.holds, rsa), strict=True):
            self.check_key(self.type_in(command, "default"), key)

    def test_drop_no_key(self) -> None:
        two_keys = nested_pkcs12(SAMPLES["pkcs8 des-cbc DER"].data, 0, copies=2)
        (command,) = commands_in(self.expect(two_keys, 1, "several keys"))
        self.assertEqual(self.type_in(command, "default").read_text().count("BEGIN ENCRYPTED"), 2)

    def test_quote_any_name(self) -> None:
        for path in ("a b.pem", "it's", '"$(touch x)`touch y`;*', "-in", "-", "two\nlines\n",
                     "\x1b[2J'\\!", "cl\u00e9", "\udcff", "\u202egpj", "~", ".pem", "n" * 255):
            for name in "pem DES-CBC", "pem DES-CBC, CR":  # as an argument, and after "<"
                with self.subTest(name, path=path):
                    self.check_commands(name, "des", path)
        self.assertIn(" 'cl\u00e9'\n", self.inspect(b"", name="cl\u00e9")[1])
        self.assertTrue(self.inspect(b"", name="\u202egpj")[1].isascii())

    def test_find_a_program_that_is_not_on_the_path(self) -> None:
        with mock.patch.dict(os.environ, PATH="/absent:"):
            report = self.expect(SAMPLES["pem DES-CBC"].data, 1, PROGRAM)
        self.check_key(self.type_in(commands_in(report)[0], "default"), Path("ec.key").read_bytes())

    def test_overwrite_nothing(self) -> None:
        Path("kept-aes.pem").write_text("kept")
        self.check_commands("pem DES-CBC", path="kept.pem")
        self.assertEqual(Path("kept-aes.pem").read_text(), "kept")

        Path("kept.der").write_bytes(SAMPLES["pkcs8 des-cbc DER"].data)
        report = run("default", PROGRAM, "inspect", "kept.pem", "kept.der").stdout.decode()
        self.assertEqual(len({self.type_in(line, "default") for line in commands_in(report)}), 2)


class BadInput(Case):
    def test_cut_short(self) -> None:
        for name in ("pem DES-CBC", "pkcs8 des-cbc DER", "p12 aes", "p12 nested", "cms ber DER",
                     "cms des SMIME", "pvk none", "p12 des, Base64"):
            data = SAMPLES[name].data
            for length in len(data) // 2, len(data) - 12:
                with self.subTest(name, length=length):
                    report = self.expect(data[:length], 1, "cut short", config="legacy")
                    self.assertEqual(commands_in(report), [])
        self.expect(b"Salted__salt", 1, "cut short")

    def test_damaged(self) -> None:
        key = SAMPLES["pem DES-CBC"].data
        self.expect(key.replace(b"\n\n", b"\n"), 1, "an empty line only after a header")
        self.expect(key.replace(b"\n", b" "), 1, "lost its line breaks")
        self.expect(pem("EC PRIVATE KEY", bytes(64)), 1, "put back its Proc-Type")
        self.expect(pem("EC PRIVATE KEY", bytes(64), dek_info("DES-CBC,12")), 1, "header is dam")
        self.expect(pem("EC PRIVATE KEY", bytes(63), dek_info("DES-CBC,")), 1, "whole number")
        self.expect(nested_pkcs12(SAMPLES["pkcs8 des-cbc DER"].data, 99), 1, "damaged")

    def test_its_own_text_is_quoted(self) -> None:
        self.expect(pem('A\x1b]0;"\x07', b"?"), 1, r'"A\x1b]0;\x22\x07"')
        self.expect(pem("A" * 200, b"?"), 1, 'AAA"...')
        self.expect(pem("X", b"?", dek_info("$(id)\x1bc,00")), 1, r'"$(id)\x1bc"')
        key = pem("EC PRIVATE KEY", bytes(8), dek_info("DES-ECB,;touch${IFS}xxxxxx"))
        self.assertNotIn("touch", self.expect(key, 1, "ECB mode"))

    def test_other_files(self) -> None:
        self.expect(b"", 1, "it is empty")
        self.expect(b"0.organizationName = x\n", 1, "not recognised")
        self.expect(bytes(range(256)), 1, "does not record its cipher")
        self.expect(pem("OPENSSH PRIVATE KEY", b"openssh-key-v1\0"), 1, "ssh-keygen")
        self.expect(b"\xfe\xed\xfe\xed\0\0\0\2", 1, "keytool")

    def test_size_limit(self) -> None:
        key = SAMPLES["pkcs8 aes-256-cbc DER"].data
        self.expect(key.ljust(SIZE_LIMIT, b"\0"), 0, "PKCS#8")
        self.expect(key.ljust(SIZE_LIMIT + 1, b"\0"), 1, "larger than 64 MiB")
        self.expect(b"Salted__".ljust(SIZE_LIMIT + 1, b"\0"), 0, "perhaps AES-256-CBC")

    def test_arguments(self) -> None:
        for arguments, status, says in (
            ("", 2, b"no file given"),
            ("ec.crt --frob", 2, b'unknown option "--frob"'),
            ("--help", 0, b"64 MiB"),
            ("ec.crt ec.key", 0, b"private key"),
            ("absent ec.key", 1, b"private key"),
            ("bin", 1, b"cannot be read"),
        ):
            result = run("default", PROGRAM, "inspect", *arguments.split())
            self.assertEqual(result.returncode, status)
            self.assertIn(says, result.stderr if status == 2 else result.stdout)

    def test_broken_configuration(self) -> None:
        Path("broken.cnf").write_text("[unclosed\n")
        self.assertIn(b"des-provider check", run("broken", PROGRAM, "inspect", "ec.key").stderr)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
