#!/usr/bin/env bash
# The manual's run of evp_test by hand, with what tools/evp-test has made.
# shellcheck source=test/clients/common.sh
source "$(dirname "$0")/../clients/common.sh"
# shellcheck source=test/clients/examples.sh
source "$source_root/test/clients/examples.sh"

mkdir build
ln -s "$source_root/.cache" .
cp des.cnf build
# The count of 13 must be our module's work, and not that of a real legacy.so.
OPENSSL_MODULES=/dev/null OPENSSL_CONF=/dev/null run_examples docs/testing.md
