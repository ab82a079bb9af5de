#version 460
#extension GL_GOOGLE_include_directive : require
// As job.comp, with descriptors and no pointer.
#include "job.glsl"

layout(binding = 0) readonly buffer Inputs { uint inputs[]; };
layout(binding = 1) writeonly buffer Answers { uint answers[]; };
layout(push_constant) uniform Constants { uint rounds; uint term; };

void main() {
    answers[gl_GlobalInvocationID.x] = answer(inputs[gl_LocalInvocationID.x], rounds, term);
}
