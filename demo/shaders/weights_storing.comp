#version 460
#extension GL_GOOGLE_include_directive : require
#include "weights.glsl"

void main() {
    found.at[gl_LocalInvocationID.x] = weights.at[indices[gl_LocalInvocationID.x]];
}
