#version 460
#extension GL_GOOGLE_include_directive : require
// Shows which push constants were the last before the dispatch.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers result; uint object; uint frame; };

void main() {
    result.at[0] = object + frame;
}
