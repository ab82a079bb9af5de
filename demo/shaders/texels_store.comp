#version 460
#extension GL_GOOGLE_include_directive : require
// Stores one texel of an image for each workgroup, row by row.
#include "numbers.glsl"

layout(binding = 0, rgba8) uniform writeonly image2D image;
layout(push_constant) uniform Constants { Numbers texels; };

void main() {
    uint at = gl_WorkGroupID.x, width = imageSize(image).x;
    imageStore(image, ivec2(at % width, at / width), unpackUnorm4x8(texels.at[at]));
}
