/* The plain cipher, and with it the standard's tables, against values worked out elsewhere. */
#include "check.h"
#include "fips46/fips46.h"

int main(void)
{
    CHECK(fips46_ip(0x10b767c395b8440b) == 0x4c33569e3a26a08e);
    for (uint64_t bit = 1; bit != 0; bit <<= 1)
        CHECK(fips46_ip_inverse(fips46_ip(bit)) == bit);
    CHECK(fips46_e(0xd404d4f3) == 0xea80096a97a7);
    for (unsigned group = 0; group < 8; group++)
        CHECK(fips46_sbox(0, 0xea80096a97a7 >> 6 * group & 63) == (0xadee9472 >> 4 * group & 15));
    CHECK(fips46_p(0xadee9472) == 0x23db575c);
    CHECK(fips46_pc1(0xd027c4f8a8addeb9) == 0xfd4dbac4266f89);
    CHECK(fips46_pc2(0xfc869996f7d609) == 0xdfe105ab2bf4);

    const uint64_t password = 0x70617373776f7264, my_messag = 0x4d794d6573736167;
    CHECK(fips46_encipher(password, my_messag) == 0xabb3d01753ca1756);
    CHECK(fips46_decipher(password, 0xabb3d01753ca1756) == my_messag);

    /* The first block of the example in NIST SP 800-67. */
    const uint64_t key1 = 0x0123456789abcdef, key2 = 0x23456789abcdef01, key3 = 0x456789abcdef0123;
    CHECK(fips46_triple_encipher(key1, key2, key3, 0x5468652071756663) == 0xa826fd8ce53b855f);
    CHECK(fips46_triple_decipher(key1, key2, key3, 0xa826fd8ce53b855f) == 0x5468652071756663);
    return 0;
}
