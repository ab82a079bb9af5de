#version 460
#extension GL_GOOGLE_include_directive : require
// Each invocation appends its number to a list, in whatever order the invocations come.
#include "numbers.glsl"

layout(local_size_x = 1) in;
layout(push_constant) uniform Constants { Numbers list; uint first; };

void main() {
    list.at[1 + atomicAdd(list.at[0], 1)] = first + gl_GlobalInvocationID.x;
}
