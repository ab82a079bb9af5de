#version 460
#extension GL_GOOGLE_include_directive : require
// Copies out one texel of an image for each workgroup, row by row.
#include "numbers.glsl"

layout(binding = 0) uniform sampler2D image;
layout(push_constant) uniform Constants { Numbers texels; };

void main() {
    uint at = gl_WorkGroupID.x, width = textureSize(image, 0).x;
    texels.at[at] = packUnorm4x8(texelFetch(image, ivec2(at % width, at / width), 0));
}
