#version 460
#extension GL_GOOGLE_include_directive : require
#include "weights.glsl"

layout(binding = 1) writeonly buffer Found { uint boundFound[]; };
layout(binding = 2) readonly buffer Weights { uint boundWeights[]; };

void main() {
    boundFound[gl_LocalInvocationID.x] = boundWeights[indices[gl_LocalInvocationID.x]];
}
