#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_samplerless_texture_functions : require

// Adds what samples_match.frag found to each depth in the buffer.

#include "samples.glsl"

layout(local_size_x = 64) in;

layout(set = 0, binding = 1, std430) buffer Rows { uint words[]; };
layout(set = 0, binding = 2) uniform itexture2DMS corrections;

void main() {
    uint texel = gl_GlobalInvocationID.x;
    uint row = texel / width;
    if (row < height * sample_count) {
        words[texel] += uint(texelFetch(corrections, ivec2(texel % width, row % height), int(row / height)).r);
    }
}
