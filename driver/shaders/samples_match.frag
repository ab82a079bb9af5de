#version 450
#extension GL_GOOGLE_include_directive : require

// Tries a neighbour of the depth that was read. The depth test lets it through only if that is what the sample holds.

#include "samples.glsl"
#include "samples_write.glsl"

layout(location = 0) out ivec4 correction;

void main() {
    gl_FragDepth = depth_of(component(0) + uint(operand));
    correction = ivec4(operand);
}
