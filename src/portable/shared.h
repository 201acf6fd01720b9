/* The parts of `portable` that are constant-time, which `scalar` uses too. */
#ifndef DES_PORTABLE_SHARED_H
#define DES_PORTABLE_SHARED_H

#include "../kernel.h"

/* Compilers map 128-bit vectors to SSE2, NEON and the like, or to words. */
#if defined(__i386__) && !defined(__SSE2__)
#define VECTOR_BYTES 8 /* wider vectors would be spilled, and take too much stack */
#else
#define VECTOR_BYTES 16
#endif

enum { PORTABLE_BATCH = 8 * VECTOR_BYTES };

des_schedule_fn des_portable_schedule;
des_kernel_fn des_portable_bitsliced;

#endif
