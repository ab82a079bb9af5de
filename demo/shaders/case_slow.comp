#version 460
#extension GL_GOOGLE_include_directive : require
// Keeps reading its 16 inputs for some milliseconds, so that overwriting them too early changes the sums.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers inputs; Numbers sums; uint turns; };

void main() {
    uint sum = 0;
    for (uint turn = 0; turn < turns; turn++) {
        sum += inputs.at[(gl_WorkGroupID.x + turn) % 16];
    }
    sums.at[gl_WorkGroupID.x] = sum;
}
