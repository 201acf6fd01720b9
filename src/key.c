#include "des/key.h"

#include "kernel.h"

struct key_job {
    struct des_key *key;
    enum des_variant variant;
    const uint8_t *bytes;
    des_stack_mark mark;
};

DES_OWN_FRAME void schedule(void *argument)
{
    struct key_job *job = argument;
    struct des_key *key = job->key;
    des_mark_stack(&job->mark);

    for (size_t i = 0; i < key->stages; i++) {
        const uint8_t *part = job->bytes + i * DES_BLOCK;
        if (i == 2 && job->variant == DES_EDE2) {
            for (size_t n = 0; n < DES_ROUNDS + 2; n++)
                key->stage[2].step[n] = key->stage[0].step[n];
            part = job->bytes;
        } else {
            key->backend->schedule(&key->stage[i], part, &job->mark);
        }
        key->stage[i].key = little_endian(load64(part));
    }
    key->input_whitening = job->variant == DES_X ? load64(job->bytes + 8) : 0;
    key->output_whitening = job->variant == DES_X ? load64(job->bytes + 16) : 0;
}

void des_key_set(struct des_key *key, const struct des_backend *backend, enum des_variant variant,
                 const uint8_t *bytes)
{
    struct key_job job = {key, variant, bytes, 0};
    key->backend = backend;
    key->stages = variant == DES_EDE2 || variant == DES_EDE3 ? 3 : 1;
    des_run_and_wipe(backend, schedule, &job, &job.mark);
}
