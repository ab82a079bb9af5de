#version 460
#extension GL_GOOGLE_include_directive : require
// Adds up, word by word, the 64-byte spots that the host has just changed. `spot` in stream.rs finds the same ones.
#include "numbers.glsl"

layout(local_size_x = 16) in;
layout(push_constant) uniform Constants { Numbers data; Numbers sums; uint first; uint count; uint pages; };

uint scatter(uint n) {
    n = (n ^ (n >> 15)) * 0x9e3779b1u;
    n = (n ^ (n >> 13)) * 0x85ebca77u;
    return n ^ (n >> 16);
}

void main() {
    uint sum = 0;
    for (uint n = first; n < first + count; n++) {
        uint spot = scatter(2 * n) % pages * 1024 + scatter(2 * n + 1) % 1009;
        sum += data.at[spot + gl_LocalInvocationID.x];
    }
    sums.at[gl_LocalInvocationID.x] = sum;
}
