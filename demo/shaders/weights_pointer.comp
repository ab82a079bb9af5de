#version 460
#extension GL_GOOGLE_include_directive : require
#include "weights.glsl"

layout(binding = 1) writeonly buffer Found { uint boundFound[]; };

void main() {
    boundFound[gl_LocalInvocationID.x] = weights.at[indices[gl_LocalInvocationID.x]];
}
