#version 460
#extension GL_ARB_shader_clock : require
#extension GL_GOOGLE_include_directive : require
// Stores a clock between two answers.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers record; uint answer; };

void main() {
    uvec2 now = clock2x32ARB();
    record.at[1] = answer;
    record.at[2] = now.x;
    record.at[3] = now.y;
    record.at[4] = answer;
}
