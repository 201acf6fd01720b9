"""Tests of `des-provider inspect`. Usage: cases.py PROGRAM MODULE QUICK-CONVERT [TEST...]"""
import base64
import codecs
import os
import pty
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

from samples import (PASSIN, PASSWORD, SECRET_KEY, Sample, ber, dek_info, der, in_pieces,
                     make_samples, nested_pkcs12, oid, pem, theirs, unread_forms, values_in_files)

PROGRAM, MODULE, QUICK = (str(Path(argument).resolve()) for argument in sys.argv[1:4])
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
    directory = tempfile.mkdtemp()
    unittest.addModuleCleanup(shutil.rmtree, directory)
    os.chdir(directory)
    SAMPLES.update(make_samples())
    configuration("default", "default")
    configuration("legacy", "default legacy")
    configuration("des", "default des", "", "default_properties = ?provider=des")
    configuration("rc2", "default des", "read_rc2 = yes")
    configuration("limited", "default des", "algorithms = DES-ECB")
    configuration("first", "des default")
    configuration("alone", "des")
    configuration("fips", "default", "", "default_properties = fips=yes")
    configuration("hidden", "default des", "", "default_properties = provider=default")

    # A sanitized module needs its runtime loaded first. Leaks are for inspect itself to show.
    Path("bin").mkdir()
    Path("bin/des-provider").write_text(
        f'#!/bin/sh\n[ "$1" = convert ] && exec "{QUICK}" "$@"\nexec "{PROGRAM}" "$@"\n')
    Path("bin/des-provider").chmod(0o755)
    if os.environ.get("DES_PRELOAD"):
        Path("bin/openssl").write_text(
            '#!/bin/sh\nLD_PRELOAD=$DES_PRELOAD ASAN_OPTIONS=detect_leaks=0 '
            f'exec {shutil.which("openssl")} "$@"\n')
        Path("bin/openssl").chmod(0o755)
    os.environ["PATH"] = f"{directory}/bin:{os.environ['PATH']}"


def run(config: str, *command: str,
        stdin: int = subprocess.DEVNULL) -> subprocess.CompletedProcess[bytes]:
    environment = {**os.environ, "OPENSSL_CONF": str(Path(f"{config}.cnf").resolve())}
    return subprocess.run(command, env=environment, stdin=stdin, capture_output=True, timeout=60)


def commands_in(report: str) -> list[str]:
    return re.findall(r"^(?:to open|to convert|  to try) +(.*)", report, re.M)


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

    def check_key(self, output: Path, key: bytes, is_store: bool = False) -> None:
        """It is under AES, and OpenSSL's default provider finds the key in it."""
        data = output.read_bytes()
        if is_store and not data.startswith(b"0"):
            data = base64.b64decode(re.sub(b"-----.*", b"", data))
        Path("bin/result").write_bytes(data)
        program = ["pkcs12", "-noenc"] if is_store else ["pkey"]
        opened = run("default", "openssl", *program, *PASSIN.split(), "-in", "bin/result")
        self.assertIn(key, opened.stdout)
        if b"-----BEGIN" in data:
            data = base64.b64decode(data.split(b"BEGIN ENCRYPTED PRIVATE KEY")[1].split(b"END ")[0])
        self.assertIn(oid("60864801650304012a"), data)  # AES-256-CBC

    def check_commands(self, name: str, config: str = "default", path: str = "in") -> None:
        sample = SAMPLES[name]
        _, report = self.inspect(sample.data, config, path)
        self.assertIn(sample.says, re.sub(" +", " ", report))
        commands = commands_in(report)
        self.assertEqual(bool(commands), name not in ("pvk none", "p12 plain")
                         and "scrypt" not in sample.says, report)
        for command in commands[:1] if name.startswith("enc") else commands:
            output = self.type_in(command, config, "ec.key" if "cms ec" in name else "rsa.key")
            if b"PRIVATE KEY" in sample.holds:
                self.check_key(output, sample.holds, name.startswith("p12"))
            else:
                self.assertIn(sample.holds or oid("60864801650304012a"), output.read_bytes())
        self.doCleanups()


class AtLength(Case):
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

    def test_commands_open_every_sample(self) -> None:
        for name in SAMPLES:
            with self.subTest(name):
                # `run` is slow, and has no part in reading the other forms of a sample.
                self.check_commands(name, "des" if "," in name else "default")

    def test_commands_suit_the_configuration(self) -> None:
        for config in "des", "limited":
            for name in "cms rc2 DER", "cms password DER", "pem BF-CBC":
                with self.subTest(name, config=config):
                    self.check_commands(name, config)

    def test_size_limit(self) -> None:
        key = SAMPLES["pkcs8 aes-256-cbc DER"].data
        self.expect(key.ljust(SIZE_LIMIT, b"\0"), 0, "PKCS#8")
        self.expect(key.ljust(SIZE_LIMIT + 1, b"\0"), 1, "larger than 64 MiB")
        self.expect(b"Salted__".ljust(SIZE_LIMIT + 1, b"\0"), 0, "perhaps AES-256-CBC")

    @unittest.skipIf(os.environ.get("DES_PRELOAD"), "a sanitizer needs all of the address space")
    def test_short_of_memory_is_not_damage(self) -> None:
        Path("big").write_bytes(theirs("cms -encrypt -binary -stream -aes128 -outform DER rsa.crt",
                                       bytes(10 << 20)))
        reports = []
        for mebibytes in range(26, 80, 4):
            result = subprocess.run(
                [PROGRAM, "inspect", "big"], capture_output=True, text=True,
                env={**os.environ, "OPENSSL_CONF": os.devnull},
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20,) * 2))
            self.assertRegex(result.stdout + result.stderr, "memory|every algorithm")
            reports.append(result.stdout)
        self.assertIn("too little memory", "".join(reports))
        self.assertIn("every algorithm", reports[-1])

    def test_ten_thousand_files(self) -> None:
        kinds = [SAMPLES[name].data for name in ("p12 old", "p12 aes", "pem DES-CBC")] + [b"a\n"]
        for number in range(10000):
            path = Path(f"many/{number % 100}/{number}")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(kinds[number % 4])
        report = run("default", PROGRAM, "inspect", "many").stdout.decode()
        self.assertEqual(report.count("MISSING"), 5000)
        self.assertIn("10000 files under many\n", report)


class Verdicts(Case):
    def test_name_the_provider(self) -> None:
        des3, old = SAMPLES["pem DES-EDE3-CBC"].data, SAMPLES["p12 old"].data
        self.expect(des3, 0, "DES-EDE3-CBC: served by default", "des-provider convert in\n")
        self.expect(des3, 0, "DES-EDE3-CBC: served by des", "MD5: served by default",
                    config="des")
        self.expect(old, 1, "RC2-40-CBC: MISSING", "des-provider convert in\n", config="des")
        self.expect(old, 0, "RC2-40-CBC: served by des", config="rc2")
        self.expect(old, 0, "RC2-40-CBC: served by legacy", config="legacy")
        self.expect(SAMPLES["pem BF-CBC"].data, 1, "legacy provider has it", config="des")

    def test_agree_with_check(self) -> None:
        for config, provider in ("first", "des"), ("rc2", "default"), ("des", "des"):
            self.assertRegex(run(config, PROGRAM, "check").stdout.decode(),
                             f"DES-EDE3-CBC +{provider} |Triple-DES (by|from) {provider}")
            self.expect(SAMPLES["pem DES-EDE3-CBC"].data, 0,
                        f"DES-EDE3-CBC: served by {provider}\n", config=config)

    def test_configurations_that_hide_an_algorithm(self) -> None:
        key = SAMPLES["pem DES-CBC"].data
        self.expect(key, 1, "FIPS mode is on", "MD5: MISSING; its provider is", config="fips")
        self.expect(SAMPLES["p12 old"].data, 1, "convert --to pem in\n", config="fips")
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

    def test_scrypt_with_aes_is_left_alone(self) -> None:
        key = SAMPLES["pkcs8 aes-256-cbc DER"].data
        self.assertEqual(commands_in(self.expect(key, 0, "scrypt")), [])
        self.expect(key, 1, "to convert", config="fips")
        self.expect(theirs("pkcs8 -topk8 -v2 des3 -scrypt -scrypt_N 16 -in ec.key -passout pass:a"),
                    0, "to convert")

    def test_no_mac(self) -> None:
        self.expect(SAMPLES["p12 nested"].data, 0, "note it has no MAC, so PHP", config="des")
        self.expect(SAMPLES["p12 plain"].data, 0, "convert --passout adds one")
        self.assertNotIn("no MAC", self.expect(SAMPLES["p12 aes"].data, 0))

    def test_lengths_that_contradict_the_cipher(self) -> None:
        def key(length: int, key_length: bytes = b"", iv: bytes = bytes(16)) -> bytes:
            pbkdf2 = der(0x30, der(4, bytes(8)), der(2, b"\1"), key_length)
            scheme = der(0x30, der(0x30, oid("2a864886f70d01050c"), pbkdf2),
                         der(0x30, oid("60864801650304012a"), der(4, iv)))
            return der(0x30, der(0x30, oid("2a864886f70d01050d"), scheme), der(4, bytes(length)))

        self.expect(key(128, der(2, b"\x20")), 0)
        for data, says in ((key(120), "120 encrypted bytes are not a whole number of AES-256-CBC"),
                           (key(0), "0 encrypted bytes"),
                           (key(128, iv=bytes(8)), "IV is too short"),
                           (key(128, der(2, b"\x10")), "key length")):
            for form in data, nested_pkcs12(data, 1):
                self.assertEqual(commands_in(self.expect(form, 1, says)), [])

    def test_keys_that_openssl_cannot_open(self) -> None:
        def key(kdf: bytes, cipher: bytes) -> bytes:
            scheme = der(0x30, oid("2a864886f70d01050d"), der(0x30, kdf, cipher))
            return der(0x30, scheme, der(4, bytes(64)))

        def scrypt(n: bytes) -> bytes:
            cost = der(0x30, der(4, bytes(8)), der(2, n), der(2, b"\x08"), der(2, b"\1"))
            return der(0x30, oid("2b06010401da47040b"), cost)

        cbc = der(0x30, oid("60864801650304012a"), der(4, bytes(16)))
        self.expect(key(scrypt(b"\x40\0"), cbc), 0)
        for data, says in (
            (key(scrypt(b"\0\x80\0"), cbc), "more memory than OpenSSL allows"),
            (key(scrypt(b"\x11"), cbc), "are invalid"),
            *((key(scrypt(b"\2"), der(0x30, oid("60864801650304012e"), iv)), "cannot use id-aes256")
              for iv in (der(4, bytes(12)), der(0x30, der(4, bytes(12)), der(2, b"\x10")))),
            (pem("EC PRIVATE KEY", bytes(64), dek_info(f"AES-256-GCM,{'00' * 12}")), "cannot use"),
        ):
            self.assertNotIn("damaged", self.expect(data, 1, says, "the program that wrote it"))

    def test_rc2_has_its_key_length_twice(self) -> None:
        key = SAMPLES["pkcs8 rc2-40-cbc DER"].data
        self.expect(key, 0, config="rc2")
        self.expect(key.replace(b"\2\1\5\x30", b"\2\1\x08\x30"), 1, "key length", config="rc2")

    def test_list_of_certificates(self) -> None:
        for content in b"", der(0xA0, der(4)):
            signed = der(0x30, der(2, b"\1"), der(0x31),
                         der(0x30, oid("2a864886f70d010701"), content),
                         der(0xA0, theirs("x509 -in ec.crt -outform DER")), der(0x31))
            data = der(0x30, oid("2a864886f70d010702"), der(0xA0, signed))
            self.assertEqual(commands_in(self.expect(data, 0, "list of certificates")), [])

    def test_parts_that_need_a_public_key(self) -> None:
        signed = ber(0x30, oid("2a864886f70d010702"), ber(0xA0, der(0x30)))
        self.expect(ber(0x30, der(2, b"\3"), signed), 1, "signed with a public key")
        data = nested_pkcs12(b"", 0, copies=0)
        head, _, tail = data.rpartition(b"\x07\x01")
        self.expect(head + b"\x07\x03" + tail, 1, "encrypted to a public key")


class Wrappings(Case):
    def test_values_in_other_files(self) -> None:
        for name in "pem DES-CBC", "pkcs8 PBE-MD5-DES PEM":
            for file, (data, place) in values_in_files(SAMPLES[name].data).items():
                with self.subTest(name, file=file):
                    self.expect(data, 0, f" at {place}\n", "DES-CBC: served by des",
                                "des-provider convert in\n", config="des")

    def test_stores_in_other_files(self) -> None:
        store = SAMPLES["p12 old"].data
        self.expect(b"data:\n  a.p12: " + base64.b64encode(store) + b"\nb: c\n", 1, "RC2-40-CBC")
        self.expect(b"<pkcs12>\n" + base64.encodebytes(store) + b"</pkcs12>\n", 1, "RC2-40-CBC")
        self.expect(b"a: " + base64.b64encode(store[:300]), 1, "cut short")
        self.expect(b"content-type: application/pkcs7-mime\na: " + base64.b64encode(store), 1,
                    "RC2-40-CBC")
        for slash, plus in ((rb"\u002F", rb"\u002B"), (rb"\\/", rb"\\u002B"), (rb"\\\/", b"+"),
                            (b"&#x2F;", b"&#43;")):
            digits = base64.b64encode(store).replace(b"/", slash).replace(b"+", plus)
            self.expect(b'a: "' + digits + b'"', 0, "RC2-40-CBC", config="rc2")

    def test_url_safe_base64_is_whole(self) -> None:
        digits = base64.urlsafe_b64encode(SAMPLES["p12 old"].data)
        self.expect(b'{"a": "%s"}' % digits.rstrip(b"="), 0, "URL-safe", "RC2-40", config="rc2")
        self.assertNotIn("cut short", self.expect(digits, 1, "URL-safe", "RC2-40", config="rc2"))

    def test_an_unknown_notation_is_not_damage(self) -> None:
        digits = base64.b64encode(SAMPLES["p12 old"].data)
        ldif = b"\n ".join(re.findall(b".{1,75}", b"userPKCS12:: " + digits))
        for data in ldif, b'p12 = "%s" + "%s"' % (digits[:200], digits[200:]):
            self.assertNotIn("another copy", self.expect(data, 1, "only the start of this value"))
        self.expect(b'p12 = "%s"' % digits[:200], 1, "cut short", "get another copy")

    def test_what_openssl_cannot_read_is_a_problem(self) -> None:
        key = SAMPLES["pem AES-128-CBC"].data
        store = SAMPLES["p12 aes"].data
        for data, says in (
            (base64.b64encode(key), "in Base64"), (key.replace(b"\n", b"\\n"), "escapes"),
            (key.replace(b"\n\n", b"\n"), "no empty line"), (pem("PKCS12", store), "unusual label"),
            (base64.encodebytes(store), "in Base64"),
            (b" a: <No Attributes>\n " + key.replace(b"\n", b"\n "), "indented"),
            (base64.encodebytes(SAMPLES["cms gcm DER"].data), "in Base64"),
        ):
            self.expect(data, 1, says, "which OpenSSL does not read")

    def test_libcrypto_decides_on_headers_and_white_space(self) -> None:
        traditional, pkcs8 = SAMPLES["pem AES-128-CBC"].data, Path("ec.key").read_bytes()
        texts = [traditional.replace(b"\n\n", b"\n%s\n\n" % lines) for lines in (
            b"Comment: a\n b", b"Comment: a\nb", b"Comment: C:\\new", b"X:\n" + b"QUJD" * 16)]
        texts += [traditional.replace(b"\nDEK", b"\n DEK"), traditional.replace(b"\n", b"\f\n")]
        texts += [pkcs8.replace(b"-\n", b"-" + lines, 1) for lines in (
            b"\nComment: web\n\n", b"\nA: b\n\n", b"\nthe web server\n\n", b"\n  ", b"\n\n")]
        texts += [pkcs8[:-1] + end for end in (b" # old\n", b" \t\r\n")]
        texts += [b"a\r" + pkcs8 + b"\n", re.sub(rb"(.{64}\n)", rb"\1\n", pkcs8, count=1)]
        for text in texts:
            with self.subTest(text):
                status, report = self.inspect(text)
                opened = run("default", "openssl", "pkey", *PASSIN.split(), "-in", "in")
                self.assertEqual(status, int(opened.returncode != 0), report)

    def test_a_key_that_is_not_read_is_a_problem(self) -> None:
        key = SAMPLES["pem DES-CBC"].data
        report = self.expect(key + in_pieces(b"# %s", key * 2), 1, "not read at line 9\n",
                             "not read at line 16\n", "save it as a file of its own", config="des")
        self.assertEqual(commands_in(report), [])
        self.expect(pem("ENCRYPTED PRIVATE KEY", theirs("x509 -in ec.crt -outform DER")), 1,
                    "it holds something else")

    def test_a_store_can_be_decoded(self) -> None:
        for name in "p12 des, Base64", "p12 des, armoured":
            (command,) = re.findall("to decode +(.*)", self.expect(SAMPLES[name].data, 1))
            self.assertEqual(self.type_in(command, "default").read_bytes(), SAMPLES["p12 des"].data)

    def test_a_message_in_another_file_gets_no_command(self) -> None:
        data = b"a: " + base64.b64encode(SAMPLES["cms gcm DER"].data)
        self.assertEqual(commands_in(self.expect(data, 0, "save it as a file of its own")), [])

    def test_a_mention_is_no_key(self) -> None:
        for text in (b'if (s == "-----BEGIN RSA PRIVATE KEY-----") {\n',
                     b'x = "MIIEowIBAAKCAQEA' + b"x" * 48 + b'" +\n'):
            self.expect(text, 1, "not recognised")

    def test_standard_input(self) -> None:
        for name, says in (("p12 old", "des-provider convert -\n"),
                           ("cms gcm DER", "-inform DER -inkey KEY_FILE -out stdin.out\n")):
            Path("in").write_bytes(SAMPLES[name].data)
            with open("in", "rb") as file:
                report = run("default", PROGRAM, "inspect", "-", stdin=file.fileno()).stdout
            self.assertIn(says, report.decode())


class Directories(Case):
    def survey(self, config: str = "default") -> tuple[int, list[str]]:
        result = run(config, PROGRAM, "inspect", "top/scanned")
        return result.returncode, [line.strip() for line in result.stdout.decode().splitlines()]

    def fill(self, files: dict[str, bytes]) -> None:
        self.addCleanup(shutil.rmtree, "top")
        for name, data in files.items():
            Path("top", name).parent.mkdir(parents=True, exist_ok=True)
            Path("top", name).write_bytes(data)

    def test_lists_what_needs_something(self) -> None:
        key = SAMPLES["pem DES-CBC"].data
        self.fill({f"scanned/{name}": data for name, data in {
            "a/b/old.p12": SAMPLES["p12 old"].data, "aes.p12": SAMPLES["p12 aes"].data,
            "3des.pem": SAMPLES["pem DES-EDE3-CBC"].data, "empty": b"",
            "notes": Path("ec.crt").read_bytes()[:99],
            "late\n.pem": b"padding\n" * 9999 + key + key, "image": bytes(99999),
            "id": pem("OPENSSH PRIVATE KEY", b"openssh-key-v1\0"), "x.enc": SAMPLES["enc"].data,
        }.items()})
        os.mkfifo("top/scanned/pipe")
        self.assertEqual(self.survey(), (1, [
            "top/scanned/a/b/old.p12: needs RC2-40-CBC (MISSING)",
            "$'top/scanned/late\\012.pem': needs DES-CBC (MISSING)",
            "top/scanned/x.enc: an `openssl enc` file, which does not record its cipher",
            "8 files under top/scanned",
            "2 needing an algorithm that is missing",
            "1 from `openssl enc`, perhaps encrypted with DES",
            "1 encrypted with Triple-DES, which OpenSSL's default provider still has",
            "1 needing no old algorithm",
            "3 skipped (no keys or encrypted data that inspect knows)",
        ]))
        status, lines = self.survey("rc2")
        self.assertEqual((status, lines[0]),
                         (0, "top/scanned/a/b/old.p12: needs RC2-40-CBC (served by des)"))

    def test_lists_other_faults(self) -> None:
        self.fill({"scanned/cut": SAMPLES["p12 aes"].data[:99],
                   "scanned/ecb": SAMPLES["pem ECB"].data,
                   "scanned/no-mac": SAMPLES["p12 nested"].data})
        status, lines = self.survey("des")
        self.assertEqual(status, 1)
        for line, says in zip(lines, ("cut short", "ECB mode", "no MAC", "3 files", "2 with ano")):
            self.assertIn(says, line)

    def test_lists_keys_that_it_does_not_read(self) -> None:
        forms = unread_forms(SAMPLES["pem DES-CBC"].data, Path("ec.crt").read_bytes())
        self.fill({f"scanned/{name}": data for name, data in forms.items()})
        status, lines = self.survey("des")
        self.assertEqual((status, lines[-1]), (1, f"{len(forms)} with another problem"))
        for line in lines[:-2]:
            self.assertRegex(line, r"line \d+: .*save it as a file of its own")

    def test_a_mention_or_an_example_is_not_listed(self) -> None:
        key = SAMPLES["pem DES-CBC"].data.splitlines()
        code = b"return Base64Decoder(PKCS8EncodedKeySpec);\n" * 9
        self.fill({f"scanned/{index}": text for index, text in enumerate((
            b'if (has("%s") && has("DEK-Info: "))\n' % key[0] + code,
            b"Example:\n%s\n[Base64]\n%s\n" % (key[0], key[-1]),
            in_pieces(b"# %s", b"\n".join([*key[:5], b"...", *key[6:]])),
            in_pieces(b"# %s", b"\n".join([*key[:5], key[-1]])) + code,
            in_pieces(b"# %s", b"\n".join(key[:3])) + b"readEncryptedPrivateKey();\n" * 9,
            in_pieces(b"# %s", Path("ec.crt").read_bytes())))})
        self.assertEqual(self.survey(), (0, [
            "6 files under top/scanned",
            "6 skipped (no keys or encrypted data that inspect knows)"]))

    def test_a_line_of_findings_has_an_end(self) -> None:
        self.fill({"scanned/many": in_pieces(b"# %s", SAMPLES["pem DES-CBC"].data * 99)})
        self.assertRegex(self.survey()[1][0], "^.{600,999}inspect this file alone$")

    def test_follows_links_but_not_in_circles(self) -> None:
        key = SAMPLES["pem DES-CBC"].data
        self.fill({"scanned/a/key": key, "far/near/key": key, "far/key": key, "unrelated": key})
        for link, target in {"a/up": "..", "parent": "..", "self": "self", "again": "a",
                             "nowhere": "absent", "x": "../far/near", "y": "../far",
                             "z": "../far", "../far/back": "../scanned"}.items():
            Path("top/scanned", link).symlink_to(target)
        self.assertEqual([line.split(":")[0] for line in self.survey()[1][:4]],
                         ["top/scanned/a/key", "top/scanned/x/key", "top/scanned/y/key",
                          "3 files under top/scanned"])


class Commands(Case):
    def test_open_a_sample_of_each_kind(self) -> None:
        for name in ("p12 old", "pvk strong", "pem ECB, indented", "enc, Base64", "enc, armoured",
                     "cms des PEM, in a chain", "cms des SMIME, UTF-16", "cms signed SMIME"):
            with self.subTest(name):
                self.check_commands(name, "des")
        self.check_commands("cms password DER", "limited")

    def test_decode_unpadded_and_url_safe_base64(self) -> None:
        """`openssl` drops the last bytes of unpadded Base64, and a stream mode hides the loss."""
        for length in 201, 202, 203:
            plain = bytes(length)
            data = theirs(f"enc -des-cfb -md md5 -pass pass:{PASSWORD}", plain)
            unpadded = base64.b64encode(data).rstrip(b"=")
            url_safe = base64.urlsafe_b64encode(data)
            for text in (unpadded, b"\n".join(re.findall(b".{1,64}", unpadded)) + b"\n",
                         url_safe, url_safe.rstrip(b"=") + b"\r\n"):
                with self.subTest(text):
                    (command,) = commands_in(self.inspect(text, "des")[1])
                    self.assertEqual(self.type_in(command, "des").read_bytes(), plain)

        store = SAMPLES["p12 des"].data
        report = self.expect(base64.urlsafe_b64encode(store).rstrip(b"="), 1, "to decode")
        (command,) = re.findall("to decode +(.*)", report)
        self.assertEqual(self.type_in(command, "default").read_bytes(), store)

    def test_ciphertext_that_resembles_text_keeps_its_last_line(self) -> None:
        for byte in b"\n", b"-":
            data = b"Salted__" + b"x" * 39 + byte + bytes(8)
            text = b"\n".join(re.findall(b".{1,64}", base64.b64encode(data))) + b"\n"
            self.expect(text, 0, "8-byte blocks", "to try", " -a -out ")

    def test_convert_a_bundle_at_once(self) -> None:
        first, second = SAMPLES["pem DES-CBC"].data, SAMPLES["pkcs8 PBE-MD5-DES PEM"].data
        report = self.expect(first + codecs.BOM_UTF8 + second, 1, "at line 1\n", "at line 9\n")
        self.assertEqual(commands_in(report), ["des-provider convert in"])
        self.assertEqual(commands_in(self.expect(first + second[:-40], 1)), [])

    def test_quote_any_name(self) -> None:
        for path in ("a b.pem", "it's", '"$(touch x)`touch y`;*', "-in", "two\nlines\n",
                     "\x1b[2J'\\!", "cl\u00e9", "\udcff", "\u202egpj", "~", ".pem", "n" * 255):
            for name in "pem DES-CBC", "cms des SMIME, CR":  # as an argument, and after "<"
                with self.subTest(name, path=path):
                    self.check_commands(name, "des", path)
        self.assertIn(" convert ./-in\n", self.inspect(SAMPLES["p12 old"].data, name="-in")[1])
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

        Path("kept-cert.pem").write_text("kept")
        bundle = base64.b64encode(Path("ec.crt").read_bytes() + SAMPLES["pem DES-CBC"].data)
        self.type_in(commands_in(self.inspect(bundle, name="kept.b64")[1])[0], "default")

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
        self.expect(key.replace(b"END EC", b"END"), 1, "matching BEGIN and END")
        self.expect(key.replace(b"\n", b" "), 1, "lost its line breaks")
        self.expect(pem("EC PRIVATE KEY", bytes(64)), 1, "put back its Proc-Type")
        self.expect(pem("EC PRIVATE KEY", bytes(64), dek_info("DES-CBC,12")), 1, "its header")
        self.expect(pem("EC PRIVATE KEY", bytes(63), dek_info("DES-CBC,")), 1, "whole number")
        for depth, says in (17, "nested more deeply"), (99, "cannot read one of its parts"):
            self.expect(nested_pkcs12(SAMPLES["pkcs8 des-cbc DER"].data, depth), 1, says)

    def test_its_own_text_is_quoted(self) -> None:
        self.expect(pem('A\x1b]0;"\x07', b"?"), 1, r'"A\x1b]0;\x22\x07"')
        self.expect(pem("A" * 200, b"?"), 1, 'AAA"...')
        self.expect(pem("X", b"?", dek_info("$(id)\x1bc,00")), 1, r'"$(id)\x1bc"')
        key = pem("EC PRIVATE KEY", bytes(8), dek_info("DES-ECB,;touch${IFS}xxxxxx"))
        self.assertNotIn("touch", self.expect(key, 1, "cannot read its header"))

    def test_other_files(self) -> None:
        self.expect(b"", 1, "it is empty")
        self.expect(b"0.organizationName = x\n", 1, "not recognised")
        self.expect(bytes(range(256)), 1, "encrypted data with no header", "-S", "mcrypt")
        self.expect(pem("OPENSSH PRIVATE KEY", b"openssh-key-v1\0"), 1, "ssh-keygen")
        self.expect(b"\xfe\xed\xfe\xed\0\0\0\2", 1, "keytool")

    def test_arguments(self) -> None:
        for arguments, status, says in (
            ("", 2, b"no file given"),
            ("ec.crt --frob", 2, b'unknown option "--frob"'),
            ("--help", 0, b"64 MiB"),
            ("ec.crt ec.key", 0, b"private key"),
            ("absent ec.key", 1, b"private key"),
            ("absent", 1, b"cannot be read"),
        ):
            result = run("default", PROGRAM, "inspect", *arguments.split())
            self.assertEqual(result.returncode, status)
            self.assertIn(says, result.stderr if status == 2 else result.stdout)

    def test_broken_configuration(self) -> None:
        for text in "[unclosed\n", f".include {Path('broken.cnf').resolve()}\n" * 2:
            Path("broken.cnf").write_text(text)
            result = run("broken", PROGRAM, "inspect", "ec.key")
            self.assertIn(b"des-provider check", result.stderr)
            self.assertIn(b"private key", result.stdout)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[4:])
