// `Job` in jobs.rs computes the same on the host.

const uint INPUTS = 64;

layout(local_size_x = INPUTS) in;

uint answer(uint number, uint rounds, uint term) {
    for (uint turn = 0; turn < rounds; turn++) {
        number = number * 1664525u + 1013904223u;
    }
    return number + term + gl_GlobalInvocationID.x;
}
