#include "cpu.h"

#ifdef __x86_64__

#include <cpuid.h>
#include <stdbool.h>

/* The register files that the operating system must save, as bits of XCR0. */
enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };

static bool has_all(unsigned bits, unsigned wanted)
{
    return (bits & wanted) == wanted;
}

enum des_cpu_tier des_cpu_tier(void)
{
    unsigned eax, ebx, ecx, edx, xcr0;
    /*
     * CPUID is slow in a virtual machine, so we do not ask which leaves exist. Leaf 7 is read only
     * on a CPU with XSAVE, and such a CPU has leaves up to at least 13.
     */
    __cpuid(1, eax, ebx, ecx, edx);
    if (!has_all(ecx, bit_SSSE3))
        return CPU_BASELINE;
    if (!has_all(ecx, bit_OSXSAVE | bit_AVX))
        return CPU_SSSE3;
    __asm__ volatile("xgetbv" : "=a"(xcr0), "=d"(edx) : "c"(0));
    __cpuid_count(7, 0, eax, ebx, ecx, edx);
    if (!has_all(ebx, bit_AVX2) || !has_all(xcr0, SAVES_YMM))
        return CPU_SSSE3;
    if (!has_all(ebx, bit_AVX512F | bit_AVX512BW | bit_AVX512VL) || !has_all(xcr0, SAVES_ZMM))
        return CPU_AVX2;
    return has_all(ecx, bit_AVX512VBMI) ? CPU_VBMI : CPU_AVX512;
}

#else

enum des_cpu_tier des_cpu_tier(void)
{
    return CPU_BASELINE;
}

#endif
