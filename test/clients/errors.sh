#!/usr/bin/env bash
# Programs fail in the words of the manual's table of errors, and its cures work.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/common.sh"

PATH+=:/usr/sbin
needs ssh-keygen node ruby php curl openvpn

export OPENSSL_CONF=/dev/null PATH=$build:$PATH
make_identity rsa:2048
theirs pkey -in key.pem -traditional -des-cbc -passout pass:walnut -out old-key.pem
theirs pkcs8 -in key.pem -topk8 -v1 PBE-MD5-DES -passout pass:walnut -out old-key.p8
theirs pkcs12 -export -legacy -in cert.pem -inkey key.pem -passout pass:walnut -out old.p12
sed s/DES-CBC/DES-ECB/ old-key.pem >ecb-key.pem
install -m 600 old-key.pem id_rsa
echo "$text" >notes.txt
echo walnut >password

cured_by_run() {
    listed "$@"
    des-provider run "${@:2}" </dev/null
}

cured_by_run 'Algorithm (DES-CBC : ' openssl pkey -in old-key.pem -passin pass:walnut -noout
cured_by_run 'Algorithm (PBKDF1 : ' openssl pkcs8 -in old-key.p8 -passin pass:walnut -out /dev/null
cured_by_run 'Algorithm (RC2-40-CBC : ' openssl pkcs12 -in old.p12 -passin pass:walnut -noout
cured_by_run 'incorrect passphrase' ssh-keygen -y -P walnut -f id_rsa
cured_by_run ERR_OSSL_EVP_UNSUPPORTED node -e 'crypto.createDecipheriv("des-ecb", "password", null)'
cured_by_run 'Unsupported PKCS12 PFX data' node -e \
    'tls.createSecureContext({pfx: fs.readFileSync("old.p12"), passphrase: "walnut"})'
cured_by_run PKCS12_parse ruby -ropenssl -e 'OpenSSL::PKCS12.new(File.binread("old.p12"), "walnut")'
cured_by_run 0308010C php -r "if (!openssl_pkcs12_read(file_get_contents('old.p12'), \$parts, 'walnut'))
    { echo openssl_error_string(); exit(1); }"

# curl reads the file only once it has connected, here to a socket in this folder.
command openssl s_server -unix socket -naccept 2 -cert cert.pem -key key.pem -www -quiet 2>server.log &
trap 'kill $! 2>/dev/null || true; rm -rf "$scratch"' EXIT
for ((tries = 0; tries < 1000; tries++)); do
    [[ ! -S socket ]] || break
    sleep 0.01
done
[[ -S socket ]] || fail "s_server did not start: $(<server.log)"
cured_by_run 'could not parse PKCS12' curl -sS --max-time 30 -o /dev/null --unix-socket socket --noproxy '*' \
    --cacert cert.pem --cert-type P12 --cert old.p12:walnut https://des.invalid/

# A server with nobody to serve leaves after a second.
cured_by_run 'Decoding PKCS12 failed' openvpn --tls-server --dh none --dev null --local 127.0.0.1 \
    --lport 0 --pkcs12 old.p12 --askpass password --ca cert.pem --ping-exit 1 --verb 0

decrypt=(openssl enc -d -des -pass pass:walnut -out /dev/null)
listed 'unexpected dek iv' des-provider run openssl pkey -in ecb-key.pem -passin pass:walnut
listed 'bad magic number' des-provider run "${decrypt[@]}" -in notes.txt
# With a fixed salt, since a wrong key leaves valid padding about one time in 256.
theirs enc -des -md md5 -S "$iv" -pass pass:walnut -in notes.txt -out fixed.des 2>/dev/null
listed 'bad decrypt' des-provider run "${decrypt[@]}" -S "$iv" -in fixed.des
write_rc2=(openssl pkcs12 -export -in cert.pem -inkey key.pem -certpbe PBE-SHA1-RC2-40 -passout pass:walnut -out new.p12)
listed 'RC2 encryption refused' des-provider run "${write_rc2[@]}"
des-provider run "${write_rc2[@]}" -legacy
refuses 'read_rc2 = no' des-provider run node -e 'try {
    crypto.createCipheriv("rc2-cbc", "sixteen letters.", "87654321").update("Seventeen herons")
} catch (error) { console.log(error.message); process.exit(1) }'
OPENSSL_MODULES=$scratch listed 'unable to load provider legacy' des-provider run "${write_rc2[@]}" -legacy
listed 'no cipher match' des-provider run node -e 'tls.createSecureContext({ciphers: "DES-CBC3-SHA"})'
