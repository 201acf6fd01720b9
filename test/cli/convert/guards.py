"""convert reports no success if it missed a key, and writes no copy that a new key would break."""
import base64
import email.message
import io
import json
import pickle
import plistlib
import quopri
import re
import tarfile
import zipfile
from pathlib import Path
from typing import Optional

from common import PASSIN, Case, identity, main, old_key
from samples import PASSWORD, der, in_pieces, pem, unread_forms
from stores import TRIPLE_DES, Lock, key_bag, safe, store

KEY, CERTIFICATE = old_key(), identity()[1]
PKCS8 = old_key("pkcs8 -topk8 -v1 PBE-MD5-DES -iter 2")


def as_mail(body: bytes, attachment: Optional[bytes] = None) -> bytes:
    mail = email.message.EmailMessage()
    mail.set_content(body.decode(), cte="quoted-printable")
    if attachment:
        mail.add_attachment(attachment.decode(), cte="7bit")
    return mail.as_bytes()


class Guards(Case):
    def setUp(self) -> None:
        super().setUp()
        self.clear = self.convert(KEY, PASSIN, "--no-password")

    def convert_each(self, files: dict[str, bytes], *arguments: str) -> dict[str, bytes]:
        for name, data in files.items():
            Path(name).write_bytes(data)
        made = self.call(None, PASSIN, *arguments, "--", *files)
        return {name.removesuffix("-aes"): data for name, data in made.items()}

    def refuse_each(self, says: str, files: dict[str, bytes], *arguments: str) -> None:
        self.assertEqual(self.convert_each(files, *arguments), {})
        for name in files:
            self.assertRegex(self.said, f"(?m)^des-provider: {name}: .*{says}.*a file of its own")

    def only_the_key_changes(self, files: dict[str, bytes]) -> None:
        self.assertEqual(self.convert_each(files, "--no-password"), {
            name: data.replace(KEY.strip(), self.clear.strip()) for name, data in files.items()})

    def test_a_key_that_was_not_read(self) -> None:
        for key in KEY, PKCS8, old_key("pkcs8 -topk8 -v1 PBE-SHA1-3DES -iter 2"):
            forms = unread_forms(key, CERTIFICATE)
            self.refuse_each(r"line \d+: ", forms)
            for target in "aes", "pem":
                self.refuse_each(r"line \d+: ", {name: KEY + data for name, data in forms.items()},
                                 "--to", target)
        self.refuse("line 9: an encrypted key", KEY + in_pieces(b"# %s", KEY), PASSIN)

    def test_a_key_after_the_end_of_another(self) -> None:
        key = der(0x30, Lock(PASSWORD).seal(bytes(99)))
        old = store(PASSWORD, safe(None, key_bag(bytes(99), Lock(PASSWORD, TRIPLE_DES))))
        self.refuse_each("an encrypted key", {
            "der": key + key, "store": key + old, "text": key + KEY, "tar": b"a.p12\0\0" + old,
            "block": pem("ENCRYPTED PRIVATE KEY", key + key)})

    def test_a_clear_key_that_was_not_read_gets_a_warning(self) -> None:
        clear = in_pieces(b"# %s", identity()[0])
        self.refuse("its key seems to be in a comment", clear)
        self.convert(KEY + clear, PASSIN)
        self.says("another key seems")
        self.convert(PKCS8 + b'# It starts with "-----BEGIN EC PRIVATE KEY-----".\n', PASSIN)
        self.assertNotIn("warning", self.said)

    def test_a_mention_of_a_header_is_no_key(self) -> None:
        mention = b"# DEK-Info: DES-CBC,0123456789ABCDEF\n"
        self.only_the_key_changes({"mention": mention + CERTIFICATE + KEY})

    def test_archives_and_databases(self) -> None:
        tar, archive = io.BytesIO(), io.BytesIO()
        Path("key").write_bytes(KEY)
        with tarfile.open(fileobj=tar, mode="w") as out:
            out.add("key")
        with zipfile.ZipFile(archive, "w") as zipped:
            zipped.writestr("key", KEY)
        files = {"tar": tar.getvalue(), "zip": archive.getvalue(), "git": b"blob 9\0" + KEY,
                 "pickle": pickle.dumps(KEY), "ar": b"!<arch>\nkey/ `\n" + KEY,
                 "slots": KEY.ljust(512, b"\0") + CERTIFICATE, "index": KEY + b"a\1\2b"}
        self.refuse_each("an archive or a database", files)
        taken_out = self.convert(files["tar"], PASSIN, "--to=pem", "--no-password")
        self.assertEqual(taken_out, self.clear)

    def test_stray_bytes_make_no_archive(self) -> None:
        self.only_the_key_changes({
            "zero": KEY + b"\0", "touching": KEY.strip() + b"\0\n", "padded": KEY + bytes(999),
            "strings": CERTIFICATE + b"\0" + KEY + b"\0" + CERTIFICATE + b"\0",
            "dos": b"\f\x1b[1mcaf\xe9\n" + KEY + b"\x1a"})

    def test_a_stated_length(self) -> None:
        def of_length(length: int) -> bytes:
            return CERTIFICATE + KEY.rjust(length - len(CERTIFICATE), b"\n")

        text, both = b"notes\n" + KEY + b"notes\n", CERTIFICATE + KEY
        php = b'a:1:{s:3:"key";s:%d:"%s";}' % (len(text), text)
        self.refuse_each("states the length", {
            "php": php, "json": json.dumps(php.decode()).encode(),
            "base64": b"a: " + base64.b64encode(php),
            "http": b"PUT /\r\nContent-Length: %d\r\n\r\n%s" % (len(text), text),
            "tight": b"Content-Length:%d\r\n\r\n%s" % (len(text), text),
            "chunks": b"Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n" % (len(text), text),
            "redis": b"$%d\r\n%s\r\n" % (len(text), text),
            "netstring": b"%d:%s," % (len(both), both),
            "xml": b'<key length="%d" type="pem">%s</key>' % (len(KEY), KEY),
            "size": b"size: %d\ndata: %s\n" % (len(KEY), base64.b64encode(KEY)),
            "protobuf": bytes([10, 0x80 | 99, 10]) + of_length(10 * 128 + 99),
            "msgpack": bytes([0xDA, 10, 99]) + of_length(10 * 256 + 99)})

    def test_other_numbers_state_no_length(self) -> None:
        self.only_the_key_changes({
            "php": b'a=s:3:"abc";\n' + KEY, "port": b"port %d\n<key>\n%s" % (len(KEY), KEY),
            "near": b"size %d\n%s" % (len(KEY) + 2, KEY), "hosts": b'hosts:99:"\n' + KEY,
            "curl": b"Transfer-Encoding: chunked\r\n\r\n" + KEY,
            "limit": b"max-content-length: 99\n" + KEY, "mode": b"A=3D\nB=no\n" + KEY})

    def test_quoted_printable(self) -> None:
        unpadded = pem("PRIVATE KEY", der(0x30, der(2, b"\0"), der(0x30, der(6, b"*\3")),
                                          der(4, bytes(35))))
        self.assertNotIn(b"=", unpadded)
        self.refuse_each("quoted-printable", {
            "mail": as_mail(unpadded), "padded": as_mail(KEY),
            "tight": b"Content-Transfer-Encoding:quoted-printable\n\n" + unpadded,
            "bare": quopri.encodestring(b"a=b\n" + unpadded)}, "--passout=pass:a")
        self.only_the_key_changes({"attached": as_mail(b"a=b\n", KEY)})

    def test_base64_that_is_wrapped_widely(self) -> None:
        notes, files = b"a line of notes\n", {}
        for index, text in enumerate((KEY + notes * 40, KEY + notes * 2, notes * 40 + KEY,
                                      KEY + notes + CERTIFICATE)):
            digits = base64.b64encode(text)
            for width in range(400, min(len(digits), 860), 4):
                lines = re.findall(b".{1,%d}" % width, digits)
                for form, joint in enumerate((b"\n", b"\\n", b'" +\n "')):
                    files[f"{index}-{width}-{form}"] = b'k = "%s";' % joint.join(lines)
        made = self.convert_each(files)
        self.says("not clear where")
        # Only a last string may pass, as no digits come after it that a new key could shift.
        self.assertEqual([name for name in made if not re.fullmatch(r"2-\d+-2", name)], [])

    def test_lists_are_not_wrapped_base64(self) -> None:
        key, other = (base64.b64encode(text.rjust(length, b"\n"))
                      for text, length in ((KEY, 330), (b"a=b\n", 300)))
        files = {"yaml": b"- %s\n- %s\n- %s\n" % (other, key, other),
                 "json": b'["%s",\n"%s",\n"%s"]' % (other, key, other)}
        for codec in "utf-8", "utf-16-le", "utf-16-be":
            files[codec] = ("\ufeff" + f"{key.decode()}\n" * 3).encode(codec)
        self.assertEqual(self.convert_each(files).keys(), files.keys())

    def test_utf16_in_base64_before_a_word(self) -> None:
        texts = ("\ufeff" + "x" * extra + "\n" + KEY.decode() for extra in range(57))
        files = {f"{len(text)}{codec}": b"key: |\n%sport: 1\n" % base64.encodebytes(
            text.encode(codec)) for text in texts for codec in ("utf-16-le", "utf-16-be")}
        self.assertEqual(self.convert_each(files).keys(), files.keys())

    def test_a_plist_of_any_depth(self) -> None:
        """Its lines get shorter with the depth. Apple's writer goes on down to 12 digits."""
        def nest(data: bytes, depth: int) -> bytes:
            value: object = data
            for _ in range(depth):
                value = [value]
            return plistlib.dumps([value])

        def forms(key: bytes) -> dict[str, bytes]:
            apple = b"<data>\n%s</data>" % in_pieces(b"\t%s", base64.b64encode(key), 12)
            return {f"{depth}": nest(key, depth) for depth in range(9)} | {"apple": apple}

        old, new = forms(KEY), forms(self.clear)
        self.assertEqual(self.convert_each(old, "--no-password"), new)

    def test_a_key_after_a_backslash(self) -> None:
        def forms(key: bytes) -> dict[str, bytes]:
            escaped = key.replace(b"\n", b"\\n")
            return {"pem": b"a=\\\n  " + escaped, "margin": b"a=\\\r\n" + escaped,
                    "base64": b"a=\\\n  %s\n" % base64.b64encode(key)}

        old, new = forms(KEY), forms(self.clear)
        old["begin"], new["begin"] = old["pem"].replace(b"BEGIN ", b"BEGIN\\\n  \\ "), new["pem"]
        self.assertEqual(self.convert_each(old, "--no-password"), new)
        self.assertEqual(self.said.count('at line 2 ("a")'), len(old))


if __name__ == "__main__":
    main()
