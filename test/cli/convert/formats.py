"""Only the protection changes, in each format."""
import base64
import codecs
import json
import re
from pathlib import Path

from common import PASSIN, WITH_LEGACY, Case, bodies, identity, main, old_key, stock
from samples import PASSOUT, PASSWORD, der, ecb_key, oid, pem, theirs, values_in_files
from stores import (DIGESTS, KEY, NEST, PBES2, SECRET, SHROUDED_KEY, TRIPLE_DES, Lock, Opened,
                    Password, alias, certificate_bag, crl_bag, fields, key_bag, number, safe,
                    secret_key_bag, store, typed)

OLD = Lock(PASSWORD)
EC_KEY, EC_CERTIFICATE = (bodies(text)[0] for text in identity())
OTHER_KEY, OTHER_CERTIFICATE = (bodies(text)[0] for text in identity("other"))
UNKNOWN = oid("2b0601040182371101")
# Its attributes are not in DER's order, and no library knows its type.
ODD_ATTRIBUTES = [der(0x30, UNKNOWN, der(0x31, der(4, b"z" * 40), der(4, b"a"))), alias("mill")]
ODD_KEY = der(0x30, number(0), der(0x30, UNKNOWN), der(4, b"secret"), der(0xA0, *ODD_ATTRIBUTES))
REVOCATIONS = der(0x30, der(0x30, der(0x30), der(0x30), der(0x17, b"200101000000Z")), der(0x30),
                  der(3, b"\0"))
OLD_BLOCK = re.compile(b"-----BEGIN EC.*?END EC PRIVATE KEY-----", re.S)
NEW_BLOCK = re.compile(b"-----BEGIN ENCRYPTED.*?END ENCRYPTED PRIVATE KEY-----", re.S)


def simple_store(password: Password, kind: bytes = TRIPLE_DES, mac: str = "sha1") -> bytes:
    lock = Lock(password, kind)
    return store(password, safe(lock, certificate_bag(EC_CERTIFICATE)),
                 safe(None, key_bag(EC_KEY, lock)), mac=mac)


def with_usage(pvk: bytes, usage: int) -> bytes:
    """1 is for key exchange, and 2 is for signatures, as in a key that signs code."""
    return pvk[:8] + bytes([usage]) + pvk[9:]


def full_safes() -> list[bytes]:
    nest = typed(NEST, der(0x30, key_bag(ODD_KEY, OLD), typed(NEST, der(0x30))))
    return [
        safe(OLD, certificate_bag(OTHER_CERTIFICATE), nest, crl_bag(REVOCATIONS),
             certificate_bag(EC_CERTIFICATE, der(0x31, *ODD_ATTRIBUTES)), key_bag(OTHER_KEY, None)),
        safe(None, key_bag(EC_KEY, Lock(PASSWORD, TRIPLE_DES), der(0x31, alias("\x1b[2J"))),
             secret_key_bag(ODD_KEY, OLD, der(0x31, alias("vault"))), typed(UNKNOWN, der(5)),
             typed(SECRET, typed(UNKNOWN, der(4, b"plain")))),
        safe(OLD),
    ]


class Stores(Case):
    def test_keep_every_bag_and_attribute(self) -> None:
        safes = full_safes()
        contents = Opened(store(PASSWORD, *safes), PASSWORD).contents
        for target, protection in (("aes", {(PBES2, 16, 50), (DIGESTS["sha256"], 16, 50)}),
                                   ("3des", {(TRIPLE_DES, 8, 50), (DIGESTS["sha1"], 8, 50)})):
            for as_ber in False, True:
                old = store(PASSWORD, *safes, as_ber=as_ber)
                result = self.convert(old, PASSIN, "--to", target)
                self.assertEqual(Opened(result, PASSWORD).contents, contents)
                self.assertEqual(Opened(result, PASSWORD).protection, protection)
        self.says("(3 keys, 1 secret key, 2 certificates, 1 revocation list, 2 other items; Triple",
                  "a bag of type secretBag is copied as it is")
        self.assertNotIn("clear", self.said)

    def test_from_openssl(self) -> None:
        Path("both").write_bytes(b"".join(identity()))
        old = theirs(f"pkcs12 -export -legacy -iter 3 -in both -name mill -CSP a -keyex {PASSOUT}")
        contents = theirs(f"pkcs12 -noenc -passin pass:{PASSWORD}", old)
        for target in "aes", "3des":
            self.assertEqual(stock("pkcs12 -noenc", self.convert(old, PASSIN, "--to", target)),
                             contents)
            self.assertNotIn("warning", self.said)

    def test_every_salt_is_new(self) -> None:
        old = simple_store(PASSWORD)
        for target in "aes", "3des":
            salts = [salt for _ in range(2) for salt in
                     Opened(self.convert(old, PASSIN, "--to", target), PASSWORD).salts]
            self.assertEqual(len(set(salts)), 6)

    def test_keep_either_empty_password(self) -> None:
        for password in "", None:
            for target in "aes", "3des":
                old = simple_store(password)
                self.assertEqual(Opened(self.convert(old, "--to", target), password).contents,
                                 Opened(old, password).contents)
                self.says("has an empty password")

    def test_read_older_encodings_and_write_the_standard_one(self) -> None:
        typed_in = "Gr\u00fc\u00dfe"
        for lock, mac_password in (
            (Lock(typed_in.encode().decode("latin-1"), TRIPLE_DES), "Gr\xc3\xbc\xc3\x9fe"),
            (Lock(typed_in.encode("latin-1")), typed_in),
            (Lock(f"{typed_in}\0".encode("utf-16-be")), typed_in),
        ):
            old = store(mac_password, safe(None, key_bag(EC_KEY, lock)))
            self.assertIn(EC_KEY, Opened(self.convert(old, f"--passin=pass:{typed_in}"),
                                         typed_in).contents)
            self.says("older encoding")

    def test_macs(self) -> None:
        for mac, says in ("", "had no MAC"), ("pbmac1 20", "type PBMAC1"):
            old = simple_store(PASSWORD, mac=mac)
            self.assertTrue(Opened(self.convert(old, PASSIN), PASSWORD).has_mac)
            self.says(says)
            self.refuse("wrong password", old, "--passin=pass:hazel")
        # Java opens such a file with any password, which a MAC would end.
        bare = store("", safe(None, certificate_bag(EC_CERTIFICATE)), mac="")
        self.assertEqual(self.convert(bare), bare)

    def test_a_short_pbmac1_key_is_not_made_sound(self) -> None:
        for length in 1, 19:
            self.refuse("RFC 9879 recommends, so its MAC could be forged",
                        simple_store(PASSWORD, mac=f"pbmac1 {length}"), PASSIN)

    def test_a_key_keeps_its_own_password(self) -> None:
        named = der(0x31, alias("own"))
        old = store(PASSWORD, safe(OLD, key_bag(EC_KEY, Lock("hazel"), named)))
        self.refuse('the key "own" has a password of its own', old, PASSIN)
        result = self.convert(old, PASSIN, "--passin=pass:hazel")
        self.assertIn(EC_KEY, Opened(result, PASSWORD, {named: "hazel"}).contents)
        self.says("each part keeps its own")
        result = self.convert(old, PASSIN, "--passin=pass:hazel", "--passout=pass:new")
        self.assertIn(EC_KEY, Opened(result, "new").contents)
        self.says("the new one replaces them all")

    def test_a_clear_key_is_encrypted_only_on_request(self) -> None:
        old = store(PASSWORD, safe(None, key_bag(EC_KEY, None)))
        self.assertIn(KEY, Opened(self.convert(old, PASSIN), PASSWORD).contents)
        self.says("the key is not encrypted")
        result = self.convert(old, PASSIN, "--passout=pass:a")
        self.assertIn(SHROUDED_KEY, Opened(result, "a").contents)

    def test_no_password(self) -> None:
        old = store(PASSWORD, *full_safes())
        self.assertEqual(Opened(self.convert(old, PASSIN, "--no-password"), "").contents,
                         Opened(old, PASSWORD).contents)
        self.says("has an empty password")

    def test_keep_what_follows(self) -> None:
        for tail in bytes(8), b"tail":
            self.assertTrue(self.convert(simple_store("") + tail).endswith(tail))
            self.assertEqual("followed by other bytes" in self.said, any(tail))

    def test_in_text(self) -> None:
        old = simple_store(PASSWORD)
        lines = base64.encodebytes(old)
        for before, digits, after in (
            (b"", lines.replace(b"\n", b"\r\n")[:-2], b"\r\n"),
            (b"data:\n  a.p12: ", base64.b64encode(old), b"\n  b: c\n"),
            (b"<pkcs12>\n", lines[:-1], b"\n</pkcs12>\nverb 3\n"),
            (b"a: |\n  ", lines[:-1].replace(b"\n", b"\n  "), b"\nb: c\n"),
            (b"-----BEGIN PKCS12-----\n", lines[:-1], b"\n-----END PKCS12-----\n"),
        ):
            result = self.convert(before + digits + after, PASSIN)
            self.assertTrue(result.startswith(before) and result.endswith(after))
            self.assertEqual(re.findall(rb"\s+", result)[:5],
                             re.findall(rb"\s+", before + digits + after)[:5])
            new = base64.b64decode(result[len(before):-len(after)])
            self.assertEqual(Opened(new, PASSWORD).contents, Opened(old, PASSWORD).contents)
            self.assertRegex(self.said, "in place of the one at|where the old one was")


class Iterations(Case):
    """At the figures in few_iterations.c: 50 a part, and for .NET 150 a part and 500 in all."""

    def counts(self, old_counts: list[int], *arguments: str, password: str = PASSWORD) -> list[int]:
        """Of the MAC, and then of each key."""
        bags = {count: key_bag(EC_KEY, Lock(password, count=count)) for count in set(old_counts)}
        old = store(password, safe(None, *(bags[count] for count in old_counts)))
        new = self.convert(old, PASSIN, *arguments)
        return Opened(new, "" if "--no-password" in arguments else password).counts

    def test_many_parts_share_the_total(self) -> None:
        for old, new in (([3] * 9, [50] * 10), ([3] * 10, [45] * 11),
                         ([140, 140, 140, 3, 3], [26, 140, 140, 140, 26, 26])):
            self.assertEqual(self.counts(old), new)
            self.assertNotIn("warning", self.said)

    def test_no_part_gets_fewer_than_it_had(self) -> None:
        hidden = safe(OLD, key_bag(EC_KEY, Lock(PASSWORD, count=128)))
        old = store(PASSWORD, hidden, count=70)
        self.assertEqual(Opened(self.convert(old, PASSIN), PASSWORD).counts, [70, 50, 128])
        (body,) = bodies(self.convert(old, PASSIN, "--to=pem", "--out=key"))
        self.assertEqual(Opened(body, PASSWORD).counts, [128])

    def test_an_empty_password_is_cheap(self) -> None:
        self.assertEqual(self.counts([3, 9], password=""), [5, 5, 9])
        self.assertEqual(self.counts([3], "--no-password"), [5, 5])
        new = self.convert(simple_store(""), "--passout=pass:a")
        self.assertEqual(Opened(new, "a").counts, [50] * 3)

    def test_the_option_sets_every_count(self) -> None:
        for count in 1, 127, 128:
            self.assertEqual(self.counts([3, 140], f"--iterations={count}"), [count] * 3)
        self.assertEqual(self.counts([3], "--iterations=99", "--to=3des", password=""), [99] * 2)
        for target in "aes", "3des", "pem":
            (body,) = bodies(self.convert(old_key(), PASSIN, "--iterations=7", "--to", target))
            self.assertEqual(Opened(body, PASSWORD).counts, [7])

    def test_one_line_says_what_dotnet_refuses(self) -> None:
        for old, arguments, advice in (
            ([150], "", 0), ([151, 151], "", 50), ([3], "--iterations=151", 50),
            ([3] * 4, "--iterations=125", 0), ([3] * 11, "--iterations=46", 41),
            ([140] * 4, "", 50), ([3] * 2, "--iterations=150 --no-password", 0),
            ([3] * 3, "--iterations=101 --no-password", 50),
        ):
            self.counts(old, *arguments.split())
            self.assertEqual(re.findall(r"\.NET.*--iterations (\d+)", self.said),
                             [str(advice)] if advice else [])
            self.assertEqual("X509CertificateLoader" in self.said,
                             advice > 0 and "--no-password" not in arguments)


class Traditional(Case):
    def convert_to(self, data: bytes, *arguments: str, name: str = "a-traditional.pem") -> bytes:
        Path("a.key").write_bytes(data)
        made = self.call(0, PASSIN, "--to=traditional", *arguments, "a.key")
        self.assertEqual(list(made), [name])
        return made[name]

    def test_each_kind_of_key_from_each_format(self) -> None:
        for kind, key in {"RSA": identity("rsa")[0], "EC": identity()[0],
                          "DSA": theirs("dsaparam -genkey -noout 1024")}.items():
            for options in ("pkey -traditional -des", "pkcs8 -topk8 -v1 PBE-MD5-DES",
                            "pkcs8 -topk8 -outform DER", "pkcs12 -export -nocerts"):
                old = theirs(f"{options} {PASSOUT}", key)
                new = self.convert_to(old)
                self.assertRegex(new.decode(), f"^-----BEGIN {kind} PRIVATE KEY-----\nProc-Type: "
                                 "4,ENCRYPTED\nDEK-Info: AES-256-CBC,[0-9A-F]{32}\n\n")
                self.assertEqual(stock("pkey", new), key)
                self.says("weak key derivation")
                self.assertNotIn("PKCS#8", self.said)
            self.assertNotEqual(self.convert_to(old), new)
            self.assertEqual(self.convert_to(old, "--no-password"),
                             theirs("pkey -traditional", key))
            self.assertNotIn("weak", self.said)

    def test_certificates_and_text_stay(self) -> None:
        self.assertTrue(self.convert_to(simple_store(PASSWORD)).endswith(identity()[1]))
        old = (b"a\n" + identity()[1] + old_key() + b"b\n").replace(b"\n", b"\r\n")
        new = self.convert_to(old)
        self.assertEqual(OLD_BLOCK.split(new), OLD_BLOCK.split(old))
        self.assertEqual(stock("pkey", new), identity()[0])
        new = self.convert_to(json.dumps({"key": old_key("pkcs8 -topk8").decode()}).encode(),
                              name="a-traditional.key")
        self.assertEqual(stock("pkey", json.loads(new)["key"].encode()), identity()[0])

    def test_what_the_format_cannot_hold(self) -> None:
        for options in "ed25519", "rsa-pss -pkeyopt rsa_keygen_bits:1024":
            self.refuse("only for the RSA, DSA and EC keys",
                        theirs(f"genpkey -algorithm {options}"), "--to=traditional")
        self.convert_to(der(0x30, *fields(EC_KEY), der(0xA0, alias("mill"))))
        self.says("loses its PKCS#8 attributes")

    def test_the_default_names_it_once(self) -> None:
        for old, count in (old_key() * 2, 1), (old_key("pkcs8 -topk8"), 0):
            self.convert(old, PASSIN)
            self.assertEqual(self.said.count("--to traditional"), count)


class Keys(Case):
    def key_in(self, text: bytes, password: str = PASSWORD) -> bytes:
        (body,) = bodies(text, "ENCRYPTED PRIVATE KEY")
        self.assertEqual(Opened(body, password).protection, {(PBES2, 16, 60)})
        return stock("pkey", text, password)

    def test_traditional(self) -> None:
        for name, cipher in ("ec", "des-ofb"), ("ec", "rc2"), ("ec", "aes128"), ("rsa", "des"):
            result = self.convert(old_key(f"pkey -traditional -{cipher}", name), PASSIN)
            self.assertEqual(self.key_in(result), identity(name)[0])
        key = identity()[0]
        self.assertEqual(self.key_in(self.convert(ecb_key(key).data, PASSIN)), key)
        key = theirs("dsaparam -genkey -noout 1024")
        old = theirs(f"pkey -traditional -des -passout pass:{PASSWORD}", key)
        self.assertEqual(self.key_in(self.convert(old, PASSIN)), key)

    def test_pkcs8_keeps_its_bytes(self) -> None:
        for key in EC_KEY, ODD_KEY:
            for target in "aes", "3des":
                result = self.convert(der(0x30, OLD.seal(key)), PASSIN, "--to", target)
                self.assertEqual(Opened(result, PASSWORD).contents, [key])
        old = old_key("pkcs8 -topk8 -scrypt -scrypt_N 2 -scrypt_r 1")
        self.assertEqual(self.key_in(self.convert(old, PASSIN)), identity()[0])
        self.says("no longer uses scrypt")
        self.convert(old_key("pkcs8 -topk8"), PASSIN)
        self.assertNotIn("warning", self.said)

    def test_a_curve_that_libcrypto_lacks(self) -> None:
        key = der(0x30, number(1), der(4, bytes(32)), der(0xA0, UNKNOWN))
        (body,) = bodies(self.convert(pem("EC PRIVATE KEY", key), "--passout=pass:a"))
        self.assertEqual(Opened(body, "a").contents, [
            der(0x30, number(0), der(0x30, oid("2a8648ce3d0201"), UNKNOWN), der(4, key))])

    def test_pvk_with_any_key_usage(self) -> None:
        theirs("genpkey -genparam -algorithm DSA -pkeyopt pbits:1024 -pkeyopt qbits:160 -out pqg")
        for options, key in ("rsa", identity("rsa")[0]), ("dsa", theirs("genpkey -paramfile pqg")):
            old = theirs(f"{options} -outform PVK -pvk-none", key)
            for usage in 0, 1, 2:
                self.assertEqual(self.convert(with_usage(old, usage), "--no-password"), key)
                self.assertEqual("AT_SIGNATURE" in self.said, usage == 2)

    def test_encrypted_pvk(self) -> None:
        key = identity("rsa")[0]
        for strength, usage in ("strong", 1), ("weak", 1), ("strong", 2):
            old = old_key(f"rsa -outform PVK -pvk-{strength}", "rsa")
            Path("a.pvk").write_bytes(with_usage(old, usage))
            result = self.call(0, PASSIN, "a.pvk", env=WITH_LEGACY)
            self.assertEqual(self.key_in(result["a-aes.pem"]), key)
            self.says("is now in PKCS#8")
        self.refuse("wrong password", old, "--passin=pass:hazel", env=WITH_LEGACY)

    def test_legacy_ciphers(self) -> None:
        old = old_key("pkcs8 -topk8 -v1 PBE-SHA1-RC4-128 -iter 2")
        self.assertEqual(self.key_in(self.convert(old, PASSIN, env=WITH_LEGACY)), identity()[0])
        unknown = der(0x30, der(0x30, oid("2a03"), der(0x30)), der(4, bytes(8)))
        self.refuse("it needs 1.2.3, which neither", unknown)

    def test_passwords_change_on_request(self) -> None:
        key = identity()[0]
        self.assertEqual(self.key_in(self.convert(old_key(), PASSIN, "--passout=pass:a"), "a"), key)
        self.assertEqual(stock("pkey", self.convert(old_key(), PASSIN, "--no-password")), key)
        self.says("is no longer encrypted", "not encrypted")
        self.refuse("its key is not encrypted", key)
        self.assertEqual(self.key_in(self.convert(key, "--passout=pass:a"), "a"), key)

    def test_a_bundle_keeps_every_other_byte(self) -> None:
        others = identity()[1] + identity("other")[0] + pem("X", b"?") + pem("DH PARAMETERS", b"?")
        bundle = (b"Bag Attributes\n  \xff\0\n" + others + old_key() + b"between\n"
                  + old_key(password="hazel", name="other") + identity()[1][:-99])
        for ending in b"\n", b"\r\n", b"\r":
            old = bundle.replace(b"\n", ending)
            result = self.convert(old, PASSIN, "--passin=pass:hazel")
            self.assertEqual(NEW_BLOCK.split(result), OLD_BLOCK.split(old))
            self.assertEqual(set(re.findall(b"[\r\n]+", result)), {ending})
        first, second = (block.replace(b"\r", b"\n") for block in NEW_BLOCK.findall(result))
        self.assertEqual(self.key_in(first), identity()[0])
        self.assertEqual(self.key_in(second, "hazel"), identity("other")[0])
        self.says('is copied as it is: block labelled "X"', "as it is: unreadable block",
                  "is not encrypted")

    def test_utf16_stays_so(self) -> None:
        for mark, codec in ((codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"),
                            (codecs.BOM_UTF8, "utf-8")):
            text = f"\u0141\u00f3d\u017a \U0001F511\n{old_key().decode()}\u012d"
            result = self.convert(mark + text.encode(codec), PASSIN)
            self.assertTrue(result.startswith(mark))
            new = result[len(mark):].decode(codec).encode()
            self.assertEqual(NEW_BLOCK.split(new), OLD_BLOCK.split(text.encode()))
            self.assertEqual(self.key_in(new), identity()[0])
            self.assertEqual("saved as UTF-16" in self.said, codec != "utf-8")

    def test_values_in_other_files(self) -> None:
        for name, (data, place) in values_in_files(old_key()).items():
            with self.subTest(name):
                # With no password there is no salt, so the whole result is known.
                clear = self.convert(old_key(), PASSIN, "--no-password")
                result = self.convert(data, PASSIN, "--no-password")
                self.says(f"a copy of in, with a new value in place of the one at {place}")
                if name in ("php.json", "gson.json"):  # whose escapes are not needed
                    self.assertEqual(json.loads(result), {"key": clear.decode()})
                else:
                    self.assertEqual(result, values_in_files(clear)[name][0])

    def test_base64_of_pem(self) -> None:
        result = self.convert(base64.encodebytes(identity()[1] + old_key()), PASSIN)
        self.assertTrue(base64.b64decode(result).startswith(identity()[1]))
        self.assertEqual(self.key_in(base64.b64decode(result)), identity()[0])

    def test_a_block_is_mended(self) -> None:
        for old in (old_key().replace(b"\n\n", b"\n"), old_key().replace(b"\n", b"\n\n"),
                    old_key().replace(b"\n\n", b"\n").replace(b"\n-----END", b"\n\n-----END"),
                    re.sub(rb"\n\n(.*\n)", rb"\n\1\n", old_key()),
                    pem("RSA PRIVATE KEY", der(0x30, OLD.seal(EC_KEY)))):
            self.assertEqual(self.key_in(self.convert(old, PASSIN)), identity()[0])
            self.assertNotIn("warning", self.said)

    def test_says_what_it_could_not_mend(self) -> None:
        key, certificate = old_key(), identity()[1]
        for old, says in ((certificate[:-1] + key, "is still on one line with the text"),
                          (key[:-1] + certificate, "is still on one line with the text"),
                          (key[:-1] + b" # old\n", "is still on one line with the text")):
            self.convert(old, PASSIN)
            self.says(says)
        self.convert(b"comment\n" + key + bytes(2), PASSIN)
        self.assertNotIn("warning", self.said)


class ToPem(Case):
    def split(self, data: bytes, *arguments: str) -> dict[str, bytes]:
        Path("a.p12").write_bytes(data)
        return self.call(0, "--to=pem", *arguments, "a.p12")

    def test_names_what_is_left_out(self) -> None:
        made = self.split(store(PASSWORD, *full_safes()), PASSIN)
        self.assertEqual([Opened(body, PASSWORD).contents[0] for body in bodies(made["a-key.pem"])],
                         [ODD_KEY, OTHER_KEY, EC_KEY])
        self.assertEqual(made["a-cert.pem"],
                         identity("other")[1] + identity()[1] + pem("X509 CRL", REVOCATIONS))
        self.says('the secret key "vault" is left out', "a bag of type secretBag is left out",
                  'the certificate "mill" loses what PEM cannot hold: Microsoft CSP Name, '
                  "friendlyName",
                  r'"\x1b[2J"', "most programs read only the first")

    def test_sums_up_repeated_warnings(self) -> None:
        for count, lines in (3, 3), (4, 1), (99, 1):
            bags = (certificate_bag(EC_CERTIFICATE, der(0x31, alias(f"{i}"))) for i in range(count))
            self.split(store("", safe(None, *bags)))
            self.assertEqual(self.said.count("warning"), lines)
        self.says('"0" loses what PEM cannot hold: friendlyName (the same is true of 98 more)')
        self.split(old_key() + b"".join(pem(f"X{i}", b"?") for i in range(99)), PASSIN)
        self.says("79 more warnings are not shown")

    def test_names_the_text_between_blocks(self) -> None:
        for text in b"\n", b"Bag Attributes\n    friendlyName: mill\n":
            self.split(text + old_key(), PASSIN)
            self.assertEqual("between its PEM blocks" in self.said, b"mill" in text)

    def test_puts_the_servers_certificate_first(self) -> None:
        made = self.split(identity("other")[1] + identity("rsa")[1] + identity()[1] + old_key()
                          + pem("DH PARAMETERS", b"?"), PASSIN, "--no-password")
        self.assertEqual(made["a-cert.pem"],
                         identity()[1] + identity("other")[1] + identity("rsa")[1])
        self.assertEqual(stock("pkey", made["a-key.pem"], "unused"), identity()[0])
        self.says("now comes first", 'is left out: block labelled "DH PARAMETERS"',
                  "is no longer encrypted")

    def test_writes_only_what_there_is(self) -> None:
        self.assertEqual(self.split(simple_store("")),
                         {"a-key.pem": identity()[0], "a-cert.pem": identity()[1]})
        self.assertEqual(self.split(simple_store(""), "--out=one"), {"one": b"".join(identity())})
        self.assertEqual(list(self.split(store("", safe(None, certificate_bag(EC_CERTIFICATE))))),
                         ["a-cert.pem"])
        self.assertEqual(list(self.split(values_in_files(old_key())["app.env"][0], PASSIN)),
                         ["a-key.pem"])
        self.says('back at line 2 ("KEY") of a.p12, where it is written with escapes')
        self.refuse("no private key or certificate",
                    store(PASSWORD, safe(None, secret_key_bag(ODD_KEY, OLD))), PASSIN, "--to=pem")


if __name__ == "__main__":
    main()
