#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_samplerless_texture_functions : require

#include "samples.glsl"

layout(set = 0, binding = 0) uniform texture2DMS image;

uvec4 fetch(ivec2 place, int index) {
    return uvec4(stored_of(texelFetch(image, place, index).r));
}

#include "samples_read.glsl"
