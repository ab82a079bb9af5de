#version 460
#extension GL_GOOGLE_include_directive : require
// Multiplies one number for each workgroup, in place.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers numbers; uint factor; };

void main() {
    numbers.at[gl_WorkGroupID.x] *= factor;
}
