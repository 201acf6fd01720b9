"""Files for inspect to read, written by OpenSSL's own providers and reshaped here."""
import base64
import codecs
import hashlib
import json
import os
import re
import subprocess
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import quote

PASSWORD = "walnut"
SECRET_KEY = "3b8c51e6a7f2194cd5267a0e9bc4e383017f20a35c96e8d4"
TEXT = b"Seventeen herons crossed the mill pond."
PASSIN, PASSOUT = f"-passin pass:{PASSWORD}", f"-passout pass:{PASSWORD}"


@dataclass(frozen=True)
class Sample:
    data: bytes
    says: str  # a part of the report
    opener: str = ""  # the `openssl` arguments that open it as it is, if any do
    holds: bytes = b""  # the private key as PEM, or the plaintext


def theirs(arguments: str, data: bytes = b"") -> bytes:
    program, *options = arguments.split()
    command = ["openssl", program, "-provider", "legacy", "-provider", "default", *options]
    environment = {**os.environ, "OPENSSL_CONF": os.devnull}
    return subprocess.run(
        command, input=data, env=environment, capture_output=True, check=True
    ).stdout


def der(tag: int, *parts: bytes) -> bytes:
    content = b"".join(parts)
    length = len(content)
    size = bytes([length]) if length < 128 else b"\x82" + length.to_bytes(2, "big")
    return bytes([tag]) + size + content


def oid(encoded: str) -> bytes:
    return der(6, bytes.fromhex(encoded))


def ber(tag: int, *parts: bytes) -> bytes:
    return bytes([tag, 0x80]) + b"".join(parts) + b"\0\0"


def data_content(content: bytes) -> bytes:
    """PKCS#7 data with indefinite lengths and its octets in two pieces, as NSS writes it."""
    pieces = ber(0x24, der(4, content[:9]), der(4, content[9:]))
    return ber(0x30, oid("2a864886f70d010701"), ber(0xA0, pieces))


def nested_pkcs12(encrypted_key: bytes, depth: int, copies: int = 1) -> bytes:
    bag = ber(0x30, oid("2a864886f70d010c0a0102"), ber(0xA0, encrypted_key)) * copies
    for _ in range(depth):
        bag = ber(0x30, oid("2a864886f70d010c0a0106"), ber(0xA0, ber(0x30, bag)))
    return ber(0x30, der(2, b"\3"), data_content(ber(0x30, data_content(ber(0x30, bag)))))


def pem(label: str, body: bytes, header: str = "") -> bytes:
    digits = base64.b64encode(body).decode()
    lines = "".join(digits[i:i + 64] + "\n" for i in range(0, len(digits), 64))
    return f"-----BEGIN {label}-----\n{header}{lines}-----END {label}-----\n".encode()


def dek_info(value: str) -> str:
    return f"Proc-Type: 4,ENCRYPTED\nDEK-Info: {value}\n\n"


def make_identity(name: str, kind: str) -> bytes:
    """Writes NAME.key and NAME.crt in the current directory, and returns the key."""
    theirs(f"req -x509 -newkey {kind} -nodes -subj /CN=des.invalid -config {os.devnull} "
           f"-keyout {name}.key -out {name}.crt")
    return Path(f"{name}.key").read_bytes()


def keys(key: bytes) -> dict[str, Sample]:
    samples = {}
    for cipher in "DES-CBC", "DES-EDE3-CBC", "DES-OFB", "RC2-CBC", "BF-CBC", "AES-128-CBC":
        data = theirs(f"pkey -traditional -{cipher} {PASSOUT}", key)
        samples[f"pem {cipher}"] = Sample(data, f"{cipher}, with a key", f"pkey {PASSIN}", key)
    for options, says in {
        "-v1 PBE-MD5-DES": "pbeWithMD5AndDES-CBC",
        "-v1 PBE-SHA1-RC2-64": "pbeWithSHA1AndRC2-CBC",
        "-v1 PBE-SHA1-2DES": "pbeWithSHA1And2-KeyTripleDES-CBC",
        "-v1 PBE-SHA1-RC4-128": "pbeWithSHA1And128BitRC4",
        "-v2 des-cbc -v2prf hmacWithSHA1": "PBES2 with DES-CBC and PBKDF2 (SHA1)",
        "-v2 rc2-40-cbc -v2prf hmacWithSHA512": "PBES2 with RC2-CBC and PBKDF2 (SHA512)",
        "-v2 aes-256-cbc -scrypt -scrypt_N 16": "PBES2 with AES-256-CBC and scrypt",
    }.items():
        for form in ("DER", "PEM") if "MD5" in options else ("DER",):
            data = theirs(f"pkcs8 -topk8 {options} -outform {form} {PASSOUT}", key)
            name = f"pkcs8 {options.split()[1]} {form}"
            samples[name] = Sample(data, says, f"pkey -inform {form} {PASSIN}", key)

    rsa = Path("rsa.key").read_bytes()
    for strength, says in ("strong", "RC4, with a key"), ("none", "not encrypted"):
        data = theirs(f"rsa -outform PVK -pvk-{strength} {PASSOUT}", rsa)
        samples[f"pvk {strength}"] = Sample(data, says, f"pkey -inform PVK {PASSIN}", rsa)
    return samples


def pkcs12_files(key: bytes, encrypted_key: bytes) -> dict[str, Sample]:
    opener = f"pkcs12 -noenc {PASSIN}"
    samples = {"p12 nested": Sample(nested_pkcs12(encrypted_key, 2), "MD5AndDES", opener, key)}
    for name, options, says in (
        ("old", "-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-RC2-40 -macalg sha1", "40BitRC2-CBC"),
        ("des", "-keypbe PBE-SHA1-DES -certpbe NONE", "certificates not encrypted"),
        ("aes", "", "key PBES2 with AES-256-CBC"),
        ("md4", "-macalg md4", "integrity HMAC with MD4"),
        ("plain", "-keypbe NONE -nocerts -nomac", "integrity none"),
        ("no key", "-nokeys -certpbe des-cbc", "no private key is visible"),
    ):
        data = theirs(f"pkcs12 -export -inkey ec.key -in ec.crt {options} {PASSOUT}")
        samples[f"p12 {name}"] = Sample(data, says, opener, b"" if name == "no key" else key)
    return samples


def messages() -> dict[str, Sample]:
    secret, password = f"-secretkey {SECRET_KEY}", f"-pwri_password {PASSWORD}"
    for_rsa = "-decrypt -inkey rsa.key"
    samples = {}
    for name, form, write, read, says in (
        ("des", "SMIME", "-encrypt -des rsa.crt", for_rsa, "content DES-CBC"),
        ("des", "PEM", "-encrypt -des rsa.crt", for_rsa, "content DES-CBC"),
        ("ber", "DER", "-encrypt -stream -des rsa.crt", for_rsa, "content DES-CBC"),
        ("rc2", "DER", "-encrypt -rc2-40-cbc rsa.crt", for_rsa, "content RC2-CBC"),
        ("gcm", "DER", "-encrypt -aes-128-gcm rsa.crt", for_rsa, "content id-aes128-GCM"),
        ("ec", "DER", "-encrypt -des3 ec.crt", "-decrypt -inkey ec.key",
         "key agreement id-smime-alg-CMS3DESwrap"),
        ("password", "DER", f"-encrypt -des {password}", f"-decrypt {password}",
         "password DES-CBC"),
        ("wrap", "DER", f"-encrypt -des3 {secret} -secretkeyid 01", f"-decrypt {secret}",
         "key wrap id-aes192-wrap"),
        ("bare", "PEM", f"-EncryptedData_encrypt -des3 {secret}",
         f"-EncryptedData_decrypt {secret}", "content DES-EDE3-CBC"),
        ("signed", "SMIME", "-sign -md sha1 -signer rsa.crt -inkey rsa.key", "-verify -noverify",
         "signature SHA1"),
    ):
        data = theirs(f"cms -outform {form} {write}", TEXT)
        samples[f"cms {name} {form}"] = Sample(data, says, f"cms -inform {form} {read}", TEXT)
    return samples


def ecb_key(key: bytes) -> Sample:
    salt = "135011DB7417D1E4"
    des_key = hashlib.md5(PASSWORD.encode() + bytes.fromhex(salt)).hexdigest()[:16]
    body = theirs(f"enc -des-ecb -K {des_key}", theirs("ec -outform DER", key))
    return Sample(pem("EC PRIVATE KEY", body, dek_info(f"DES-ECB,{salt}")), "ECB mode", "", key)


def text_forms(name: str, sample: Sample) -> dict[str, Sample]:
    """What editors and mail make of a text. `openssl` reads the first two as they are."""
    text = sample.data
    return {
        f"{name}, CRLF": replace(sample, data=text.replace(b"\n", b"\r\n")),
        f"{name}, marked": replace(sample, data=codecs.BOM_UTF8 + text),
        f"{name}, UTF-16": Sample(text.decode().encode("utf-16"), "UTF-16", "", sample.holds),
        f"{name}, CR": Sample(text.replace(b"\n", b"\r"), "carriage return", "", sample.holds),
    }


def pem_forms(name: str, sample: Sample) -> dict[str, Sample]:
    certificate = Path("ec.crt").read_bytes()
    chain = certificate + sample.data + certificate
    indented = b"".join(b"    " + line for line in sample.data.splitlines(keepends=True))
    return text_forms(name, sample) | {
        f"{name}, after text": replace(sample, data=b"0 Bag Attributes\n  id: 1\n" + sample.data),
        f"{name}, in a chain": replace(sample, data=chain, opener=""),
        f"{name}, no last newline": replace(sample, data=sample.data.rstrip()),
        f"{name}, in Base64": Sample(base64.b64encode(sample.data), "in Base64", "", sample.holds),
        f"{name}, indented": Sample(indented, "indented", "", sample.holds),
    }


def base64_forms(name: str, sample: Sample) -> dict[str, Sample]:
    lines, line = base64.encodebytes(sample.data), base64.b64encode(sample.data)
    forms = {
        "Base64": lines,
        "Base64 CRLF": lines.replace(b"\n", b"\r\n"),
        "Base64 unended": lines.rstrip(),
        "Base64 marked": codecs.BOM_UTF8 + lines,
        "Base64 spaced": lines.replace(b"\n", b" "),
        "Base64 line": line,
        "Base64 line CRLF": line + b"\r\n",
        "armoured": pem("DATA", sample.data),
    }
    return {f"{name}, {form}": replace(sample, data=forms[form], opener="") for form in forms}


def values_in_files(text: bytes) -> dict[str, tuple[bytes, str]]:
    """A PEM text as other programs keep it, with what inspect calls its place."""
    string = json.dumps(text.decode())
    lines = text.decode().splitlines()
    digits = base64.b64encode(text).decode()
    indented = "".join(f"    {line}\n" for line in lines)
    folded = "\\\n    ".join(string[:-1].replace("\\n", "\\n\0").split("\0")) + '"'
    files = {
        "account.json": (f'{{\n  "id": 7,\n  "private_key": {string}\n}}\n', '3 ("private_key")'),
        "php.json": (f'{{"key":{string}}}'.replace("/", "\\/"), '1 ("key")'),
        "gson.json": (f'{{"key":{string}}}'.replace("=", "\\u003d").replace("+", "\\u002B"),
                      '1 ("key")'),
        "windows.json": (f'{{"key":{string}}}'.replace("\\n", "\\r\\n"), '1 ("key")'),
        "twice.json": (json.dumps({"inner": f'{{"key": {string}}}'}), '1 ("key")'),
        "app.env": (f"A=1\nKEY={string}\nB=2\n", '2 ("KEY")'),
        "lines.env": (f'A=1\nKEY="{text.decode()}"\nB=2\n', '2 ("KEY")'),
        "folded.yaml": (f"key: {folded}\nnext: 1\n", '1 ("key")'),
        "folded-crlf.yaml": (f"key: {folded}\nnext: 1\n".replace("\n", "\r\n"), '1 ("key")'),
        "block.yaml": (f"tls:\n  key: |\n{indented}x: 1\n", '3 ("key")'),
        "anchor.yaml": (f"key: &a !!str |4  # old\n{indented}x: 1\n", '2 ("key")'),
        "bag.yaml": (f"key: |\n    Bag Attributes\n      a: b\n{indented}x: 1\n", '4 ("key")'),
        "main.tf": (f"key = <<-END\n{indented}END\n", '2 ("key")'),
        "app.toml": (f'key = """\n{text.decode()}"""\n', '2 ("key")'),
        "typed.xml": (f'<a>\n    <key type="pem">\n{indented}    </key></a>', '3 ("key")'),
        "cdata.xml": (f"<a><key><![CDATA[{text.decode()}]]></key></a>", '1 ("key")'),
        "secret.yaml": (f"kind: Secret\ndata:\n  tls.key: {digits}\ntype: Opaque\n",
                        '3 ("tls.key")'),
        "secret.json": (f'{{"data": {{"tls.key": "{digits}"}}}}', '1 ("tls.key")'),
        "client.ovpn": (f"client\n<key>\n{text.decode()}</key>\n<tls-auth>\n"
                        f"-----BEGIN OpenVPN Static key V1-----\n{'6f' * 16}\n"
                        "-----END OpenVPN Static key V1-----\n</tls-auth>\n", '3 ("key")'),
        "key.xml": ("<key>" + text.decode().replace("\n", "&#10;") + "</key>", '1 ("key")'),
    }
    return {name: (content.encode(), f"line {place}") for name, (content, place) in files.items()}


def in_pieces(form: bytes, text: bytes, width: int = 76) -> bytes:
    return b"".join(form % piece + b"\n" for piece in re.findall(b".{1,%d}" % width, text))


def unread_forms(key: bytes, certificate: bytes) -> dict[str, bytes]:
    """An encrypted PEM key, in forms that the command does not read."""
    escaped = key.replace(b"\n", b"\\n")
    forms = {
        "comment": in_pieces(b"# %s", key), "slashes": in_pieces(b"// %s", key),
        "batch": in_pieces(b"echo %s >>key.pem", key),
        "strings": in_pieces(b"  '%s\\n' +", key),
        "narrow": in_pieces(b'"%s"', escaped, 21), "wide": in_pieces(b'"%s"', escaped, 70),
        "url": b"key=" + quote(key).encode(), "unmarked": key.decode().encode("utf-16-le"),
        "certutil": pem("CERTIFICATE", key), "twice": pem("PRIVATE KEY", key),
        "label": re.sub(b"[A-Z]+ PRIVATE KEY", b"EC PARAMETERS", key),
        "swallowed": certificate[:-30] + b"\nkey: " + base64.b64encode(key),
    }
    for shift in range(3):
        digits = base64.b64encode(b"notes\n" * 20 + b"\n" * shift + key)
        forms[f"base64-{shift}"] = b"#" + in_pieces(b'"%s" +', digits[1:], 400)
    return forms


def make_samples() -> dict[str, Sample]:
    """Leaves ec.key, ec.crt, rsa.key and rsa.crt in the current directory."""
    key = make_identity("ec", "ec -pkeyopt ec_paramgen_curve:P-256")
    make_identity("rsa", "rsa:1024")
    samples = keys(key) | messages() | {"pem ECB": ecb_key(key)}
    samples |= pkcs12_files(key, samples["pkcs8 PBE-MD5-DES DER"].data)
    long_text = TEXT * 999
    data = theirs(f"enc -des -md md5 -pass pass:{PASSWORD}", long_text)
    samples["enc"] = Sample(data, "does not record its cipher", "", long_text)

    samples |= pem_forms("pem DES-CBC", samples["pem DES-CBC"])
    samples |= text_forms("cms des SMIME", samples["cms des SMIME"])
    samples |= base64_forms("enc", samples["enc"])
    for name, forms, form in (
        ("pem ECB", pem_forms, "CRLF"),
        ("pem ECB", pem_forms, "indented"),
        ("cms des PEM", pem_forms, "in a chain"),
        ("cms ber DER", base64_forms, "Base64 line"),
        ("pkcs8 des-cbc DER", base64_forms, "Base64 marked"),
        ("p12 des", base64_forms, "Base64"),
        ("p12 des", base64_forms, "armoured"),
    ):
        samples[f"{name}, {form}"] = forms(name, samples[name])[f"{name}, {form}"]
    return samples
