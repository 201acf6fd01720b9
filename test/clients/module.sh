#!/usr/bin/env bash
# The file itself: its one export, its hardening, and its choice of back end on other CPUs.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/common.sh"

module=$build/des.so
same "$(nm -D --defined-only "$module" | awk '{print $3}')" OSSL_provider_init
imports=$(nm -D --undefined-only "$module")
holds "$imports" __stack_chk_fail
same "$(grep -cE ' (DES_|EVP_des|EVP_CIPHER_CTX|EVP_(Cipher|Encrypt|Decrypt)|(__)?f?printf|f?puts|f?write|getenv)' <<<"$imports")" 0
holds "$(readelf -d "$module")" BIND_NOW
holds "$(readelf -lW "$module")" GNU_RELRO
same "$(readelf -lW "$module" | awk '/GNU_STACK/ {print $7}')" RW

# No mutable globals: nothing of ours lies in a section that stays writable.
same "$(objdump -t "$build"/src/*.a "$build"/provider/*.a | grep -E ' O \.t?(data|bss)' | grep -vc '\.rel\.ro')" 0

same "$(OPENSSL_CONF=/dev/null "$build/test/clients/example" "$build")" "D5D44F, from provider des"

[[ $(uname -m) == x86_64 ]] || exit 0
expected=scalar
grep -qw avx2 /proc/cpuinfo && expected=avx2
grep -q 'avx512bw.*avx512vl' /proc/cpuinfo && expected=avx512
grep -qw avx512vbmi /proc/cpuinfo && expected=vbmi
holds "$("$build/des-provider-check")" "backend $expected"

for pair in qemu64:scalar SandyBridge:scalar Haswell,-xsave:scalar Haswell:avx2; do
    output=$(qemu-x86_64 -cpu "${pair%:*}" "$build/des-provider-check" 2>/dev/null)
    holds "$output" "backend ${pair#*:}"
done
write_config vbmi.cnf 'backend = vbmi'
refuses 'backend = "vbmi": this CPU cannot run it' qemu-x86_64 -cpu Haswell "$build/des-provider-check" vbmi.cnf
write_config avx2.cnf 'backend = avx2'
refuses 'backend = "avx2": this CPU cannot run it' qemu-x86_64 -cpu qemu64 "$build/des-provider-check" avx2.cnf
