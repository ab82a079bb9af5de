#version 460
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_buffer_reference_uvec2 : require
// Folds words into the sums that a table points to, and copies the sums out. `Sums` in checksum.rs does the same.
#include "numbers.glsl"

const uint LANES = 64;

layout(local_size_x = LANES) in;
layout(buffer_reference, buffer_reference_align = 8) readonly buffer Table { uvec2 sums; };
layout(push_constant) uniform Constants { Numbers data; Table table; Numbers copy; uint words; };

void main() {
    uint lane = gl_LocalInvocationID.x;
    Numbers sums = Numbers(table.sums);
    uint sum = sums.at[lane];
    for (uint word = lane; word < words; word += LANES) {
        sum = sum * 0x9e3779b3u + data.at[word];
    }
    sums.at[lane] = sum;
    copy.at[lane] = sum;
}
