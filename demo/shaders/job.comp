#version 460
#extension GL_GOOGLE_include_directive : require
// Each workgroup reads the same inputs, and stores its answers through a pointer.
#include "numbers.glsl"
#include "job.glsl"

layout(push_constant) uniform Constants { Numbers inputs; Numbers answers; uint rounds; uint term; };

void main() {
    answers.at[gl_GlobalInvocationID.x] = answer(inputs.at[gl_LocalInvocationID.x], rounds, term);
}
