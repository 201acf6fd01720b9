/*
 * Wipes every vector register that the compiler may have used. That depends on the including file's
 * flags, to which a packager may have added. On Windows and ARM a function must preserve some of
 * these registers, so the compiler then restores the caller's values, which are no secret of ours.
 */
#ifndef DES_REGISTERS_H
#define DES_REGISTERS_H

#include "../bits.h"

#if defined(__x86_64__) && defined(__AVX__)
#include <immintrin.h>
#endif

#if !defined(__x86_64__) && !defined(__aarch64__)
DES_CLEAR_REGISTERS("all")
#endif
static void wipe_registers(void)
{
#if defined(__x86_64__) && defined(__AVX__)
#ifdef __AVX512VL__ /* vzeroall does not reach the upper sixteen registers, nor the masks */
    __asm__ volatile(".irp n,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
                     "vpxord %%xmm\\n, %%xmm\\n, %%xmm\\n\n"
                     ".endr\n"
                     ".irp n,0,1,2,3,4,5,6,7\n"
                     "kxorw %%k\\n, %%k\\n, %%k\\n\n"
                     ".endr" ::
                         : "xmm16", "xmm17", "xmm18", "xmm19", "xmm20", "xmm21", "xmm22", "xmm23",
                           "xmm24", "xmm25", "xmm26", "xmm27", "xmm28", "xmm29", "xmm30", "xmm31",
                           "k0", "k1", "k2", "k3", "k4", "k5", "k6", "k7");
#endif
    _mm256_zeroall();
#elif defined(__x86_64__)
    __asm__ volatile(".irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
                     "pxor %%xmm\\n, %%xmm\\n\n"
                     ".endr" ::
                         : "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8",
                           "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15");
#elif defined(__aarch64__)
    __asm__ volatile(".irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
                     "movi v\\n\\().16b, 0\n"
                     ".endr\n"
                     ".irp n,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
                     "movi v\\n\\().16b, 0\n"
                     ".endr" ::
                         : "v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7", "v8", "v9", "v10", "v11",
                           "v12", "v13", "v14", "v15", "v16", "v17", "v18", "v19", "v20", "v21",
                           "v22", "v23", "v24", "v25", "v26", "v27", "v28", "v29", "v30", "v31");
#endif
}

#endif
