"""Every byte outside a value stays, whatever the value's length and whatever stands around it."""
import base64
import json
import random
import re
import string
from pathlib import Path
from typing import Callable

from common import PASSIN, Case, bodies, main, old_key
from samples import PASSWORD, ber, der, oid, pem
from stores import Lock, Opened, fields, key_bag, number, safe, store

SEED = 46
# Each of these could pass for more Base64, or for its padding.
WORDS = ["DEBUG=", "FOO=", "A=", "PORT=80", "EOF", "END", "fi", "x", "AAAA", "done", "true", "/",
         "=====", "Zm9v", "a-b", "my_key=", "+", '"', "", "3f" * 32]


def key_of(length: int, chance: random.Random) -> bytes:
    return der(0x30, number(0), der(0x30, oid("2a03")), der(4, chance.randbytes(length)))


def wrapped(width: int, line_break: str = "\n") -> Callable[[bytes], str]:
    return lambda data: line_break.join(re.findall(f".{{1,{width}}}", one_line(data)))


def one_line(data: bytes) -> str:
    return base64.b64encode(data).decode()


def as_pem(key: bytes) -> bytes:
    return pem("PRIVATE KEY", key)


# How to write a value, and how to get the key back from one.
ENCODINGS: dict[str, tuple[Callable[[bytes], str], Callable[[str], bytes]]] = {
    "one line": (one_line, base64.b64decode),
    "64": (wrapped(64), base64.b64decode),
    "76 CRLF": (wrapped(76, "\r\n"), base64.b64decode),
    "70 indented": (wrapped(70, "\n  "), base64.b64decode),
    "escaped": (wrapped(64, "\\n"), lambda text: base64.b64decode(text.replace("\\n", ""))),
    "folded": (wrapped(60, "\\\r\n  "), base64.b64decode),
    "unpadded": (lambda key: one_line(key).rstrip("="), lambda text: base64.b64decode(text + "==")),
    "URL-safe": (lambda key: base64.urlsafe_b64encode(key).decode(), base64.urlsafe_b64decode),
    "PEM": (lambda key: as_pem(key).decode().strip(), lambda text: bodies(text.encode())[0]),
    "PEM in Base64": (lambda key: wrapped(64)(as_pem(key)),
                      lambda text: bodies(base64.b64decode(text))[0]),
}


def as_json(key: bytes, note: str) -> bytes:
    values = {"id": note, "key": as_pem(key).decode(), "note": note}
    return json.dumps(values, ensure_ascii=False).encode()


def fills_its_last_line(text: str) -> bool:
    return len({len(line) for line in re.findall(r"[\w+/]+", text.replace("\\n", " "))}) == 1


def random_lines(chance: random.Random) -> str:
    letters = string.ascii_letters + string.digits + "+/="
    words = WORDS + ["".join(chance.choices(letters, k=length)) for length in range(1, 9)]
    return "".join(f"{word}\n" for word in chance.choices(words, k=chance.randint(1, 3)))


class Values(Case):
    def convert_all(self, texts: list[str], *arguments: str) -> dict[int, str]:
        """The results by index. It may refuse a text only for doubt about where the value ends."""
        for index, text in enumerate(texts):
            Path(str(index)).write_bytes(text.encode())
        made = self.call(None, *arguments, *map(str, range(len(texts))))
        for index, reason in re.findall(r"^des-provider: (\d+): (.*)", self.said, re.M):
            self.assertRegex(reason, "not clear where|outside its keys", texts[int(index)])
        return {int(name.split("-")[0]): text.decode() for name, text in made.items()}

    def test_keys_of_every_length_among_random_lines(self) -> None:
        chance = random.Random(SEED)
        for name, (encode, decode) in ENCODINGS.items():
            keys = [key_of(length, chance) for length in range(24, 170)]
            keys += [key for key in keys if fills_its_last_line(encode(key))][:4] * 10
            around = [(chance.choice(["", "KEY=", "a: 1\nkey: ", random_lines(chance) + "#\n"]),
                       "\n" + random_lines(chance)) for _ in keys]
            texts = [before + encode(key) + after for key, (before, after) in zip(keys, around)]
            results = self.convert_all(texts, "--passout=pass:a", "--to=3des")
            with self.subTest(name):
                # A word can be the Base64 of more text, and only then is a refusal right.
                self.assertGreater(len(results), len(keys) - (12 if "in Base64" in name else 1))
                for index, result in results.items():
                    before, after = around[index]
                    self.assertTrue(result.startswith(before) and result.endswith(after),
                                    (texts[index], result))
                    new = decode(result[len(before):-len(after)])
                    self.assertEqual(fields(der(0x30, new)), [new])
                    if index % 101 == 0:
                        self.assertEqual(Opened(new, "a").contents, [keys[index]])

    def convert_json(self, encode: Callable[[bytes], str], before: str, after: str) -> int:
        """Converts JSON of 57 lengths, checks each copy, and returns how many were refused."""
        key = key_of(40, random.Random(SEED))
        notes = ["x" * length + "?>~\u20ac" * 20 for length in range(57)]
        results = self.convert_all([before + encode(as_json(key, note)) + after for note in notes],
                                   "--passout=pass:a", "--to=3des")
        for index, result in results.items():
            self.assertTrue(result.startswith(before) and result.endswith(after), result)
            value = result[len(before):-len(after)]
            digits = re.sub(r"\s|=", "", value).replace("-", "+").replace("_", "/")
            data = base64.b64decode(digits + "=" * (-len(digits) % 4), validate=True)
            self.assertEqual(value, encode(data))
            new = json.loads(data)
            self.assertIn("ENCRYPTED", new.pop("key"))
            self.assertEqual(new, {"id": notes[index], "note": notes[index]})
        return len(notes) - len(results)

    def test_a_text_is_read_to_what_closes_it(self) -> None:
        for before, after in (("<![CDATA[", "]]>\n"), ("k = `", "`;\n"), ("k = (", ")\n"),
                              ("k: ", " # prod\n"), ('\\"', '\\"\n')):
            self.assertEqual(self.convert_json(wrapped(76), before, after), 0, after)
        self.assertEqual(self.convert_json(ENCODINGS["URL-safe"][0], "K=", "\nB=2\n"), 0)

    def test_a_text_is_neither_cut_nor_lengthened(self) -> None:
        for width in 70, 76:
            for after in "\nKEY=\n", "\nesac\n", "\nPORT=80\n":
                self.assertLess(self.convert_json(wrapped(width), "K=", after), 3, after)
            self.assertGreater(self.convert_json(wrapped(width), "K=", "|a\n"), 50)
        key = key_of(40, random.Random(SEED))
        for note in "x", "xx", "xxx":
            value = one_line(as_json(key, "")[:-2] + f'{note}???"}}'.encode())
            for text in value.replace("/", "%2F"), f'"{value[:-8]}" +\n  "{value[-8:]}"':
                self.refuse("it is not clear where", f"K={text}\n".encode(), "--passout=pass:a")

    def test_any_sign_that_a_text_goes_on_is_a_refusal(self) -> None:
        text = as_pem(key_of(40, random.Random(SEED)))
        at_escape = one_line(text.rjust(48 * 3 + 2, b"\n") + b"?").replace("/", "%2F")
        in_latin_1 = wrapped(64)((text + b"caf").rjust(48 * 3, b"\n") + b"\xe9")
        in_long_lines = wrapped(192)(text.rjust(48 * 3, b"\n") + b"# the rest of the text\n")
        for value in at_escape, in_latin_1, in_long_lines:
            self.refuse("it is not clear where", f"K={value}|".encode(), "--passout=pass:a")

    def test_a_key_is_read_to_what_closes_it(self) -> None:
        key = key_of(100, random.Random(SEED))
        result = self.convert(f"<![CDATA[{wrapped(64)(key)}]]>".encode(), "--passout=pass:a")
        self.assertEqual(Opened(base64.b64decode(result[9:-3]), "a").contents, [key])

    def test_a_file_of_any_width_stays_one_value(self) -> None:
        rest = pem("A", bytes(600)) + b"port: 8080\n"
        text = as_pem(key_of(40, random.Random(SEED))) + rest
        results = self.convert_all([wrapped(width)(text) + "\n" for width in range(60, 400)],
                                   "--passout=pass:a", "--to=3des")
        self.assertGreater(len(results), 330)
        for result in results.values():
            self.assertTrue(base64.b64decode("".join(result.split()), validate=True).endswith(rest))

    def test_a_last_line_in_latin_1_is_not_left_out(self) -> None:
        """A last line that is not UTF-8 could be a word of the file, so it leaves a doubt."""
        key = as_pem(key_of(40, random.Random(SEED))).rjust(48 * 3, b"\n")
        for rest in "<a>Ren\xe9 M\xfcller, at some length</a>", "#\xe9\n":
            latin_1, utf_8 = (f"k: {wrapped(64)(key + rest.encode(codec))}\n".encode()
                              for codec in ("latin-1", "utf-8"))
            self.refuse("it is not clear where", latin_1, "--passout=pass:a")
            result = self.convert(utf_8, "--passout=pass:a")
            self.assertTrue(base64.b64decode(result[3:]).endswith(rest.encode()))
            self.assertNotIn(b"=\n", result[:-2])

    def test_a_word_above_a_text_stays_a_line(self) -> None:
        value = one_line(as_pem(key_of(40, random.Random(SEED))))
        for word in b"prod", b"server01", base64.b64encode(b'{"a":"b"}'):
            result = self.convert(word + f"\n{value}\n".encode(), "--passout=pass:a")
            self.assertEqual(result.splitlines()[:-1], [word])

    def test_a_list_of_values(self) -> None:
        chance = random.Random(SEED)
        forms: list[Callable[[bytes], bytes]] = [bytes, as_pem, lambda key: as_json(key, "")]
        for length in range(29, 38):  # 29 gives a PEM text whose Base64 needs no padding
            keys = [key_of(length, chance) for _ in range(3)]
            for form in forms:
                padded = "".join(one_line(form(key)) + "\n" for key in keys)
                for text in padded, padded.replace("=", ""):
                    lines = self.convert(text.encode(), "--passout=pass:a").splitlines()
                    self.says("3 keys")
                    self.assertEqual(len(lines), 3)

    def test_a_long_list_takes_no_long_time(self) -> None:
        line = one_line(key_of(35, random.Random(SEED))) + "\n"
        self.assertEqual(len(line), 65)
        self.refuse("is not encrypted", line.encode() * 20000)
        self.refuse("no private key", (b"MIT-" + b"a" * 60 + b"\n") * 20000)

    def test_indefinite_lengths(self) -> None:
        chance = random.Random(SEED)
        texts = [f"a: {wrapped(64)(ber(0x30, number(0), der(0x30, oid('2a03')), der(4, secret)))}"
                 "\nFOO=\n" for secret in map(chance.randbytes, range(200, 250))]
        results = self.convert_all(texts, "--passout=pass:a")
        self.assertEqual([text[-6:] for text in results.values()], ["\nFOO=\n"] * 50)

    def test_the_alphabet_and_the_padding_stay(self) -> None:
        key = key_of(81, random.Random(SEED))
        old = der(0x30, Lock(PASSWORD).seal(key, salt=b"\xff" * 8))
        self.assertTrue(len(old) % 3 and len(key) % 3)
        for padding in b"", b"=":
            before, after = (b'k="%s"' % base64.urlsafe_b64encode(data).rstrip(padding)
                             for data in (old, key))
            self.assertEqual(self.convert(before, PASSIN, "--no-password"), after)

    def test_zeros_after_a_file_stay_in_its_value(self) -> None:
        old = store("", safe(None, key_bag(key_of(40, random.Random(SEED)), None)))
        self.assertTrue(len(old) % 48)
        result = self.convert(f"a: {wrapped(64)(old + bytes(99))}\nb: c\n".encode())
        self.assertTrue(base64.b64decode(result[3:-6]).endswith(bytes(99)))

    def test_doubt_is_a_refusal(self) -> None:
        key = key_of(33, random.Random(SEED))
        text = as_pem(key).rjust(48 * 3, b"\n")
        for old in (f"KEY={one_line(key + bytes(2))}\nFOO=\n", f"{wrapped(64)(text)}\nZm9v\n",
                    as_pem(key).decode().replace("-----END", "-a note\n-----END")):
            self.refuse("it is not clear where the value at line 1 ends", old.encode(),
                        "--passout=pass:a")

    def test_a_word_that_touches_a_value_is_not_taken_into_it(self) -> None:
        key = key_of(35, random.Random(SEED))
        for data in key, as_pem(key).rjust(48 * 3, b"\n"):
            self.assertEqual(len(data) % 3, 0)
            for after in "\\\n  exec server\n", "\\\r\n  HOME=/\n", "\\\n  Zm9v\n", "/old\n":
                self.refuse("it is not clear where the value at line 1 ends",
                            f"KEY={one_line(data)}{after}".encode(), "--passout=pass:a")
        for data in key + b"\n", as_pem(key) + b"caf\xe9\n", as_pem(key) + b"the end":
            result = self.convert(f"KEY={one_line(data)}\n".encode(), "--passout=pass:a")
            self.assertEqual(base64.b64decode(result[4:])[-1], data[-1])

    def test_lost_header_lines_get_a_warning(self) -> None:
        traditional, pkcs8 = old_key(), old_key("pkcs8 -topk8 -v1 PBE-MD5-DES")
        for old, warns in ((traditional, False), (pkcs8, False),
                           (traditional.replace(b"\n", b"\r\n"), False),
                           (traditional.replace(b"\n\n", b"\nrole: root\n\n"), True),
                           (traditional.replace(b"\n\n", b"\nX: a\n " + b"QUJD" * 16 + b"\n\n"),
                            True),
                           (pkcs8.replace(b"-\n", b"-\nComment: mine\n\n", 1), True)):
            for target in "aes", "pem", "traditional":
                self.convert(old, PASSIN, "--to", target)
                self.assertEqual("header lines" in self.said, warns, old)


if __name__ == "__main__":
    main()
