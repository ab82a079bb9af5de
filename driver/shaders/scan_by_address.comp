#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require

layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Memory { uvec4 vectors[]; };
// The host makes an address zero when the application frees the memory before the scan has started.
layout(set = 0, binding = 0, std430) readonly buffer Addresses { uvec2 addresses[]; };

uvec2 address;

bool open_region(uint index) {
    address = addresses[index];
    return address != uvec2(0);
}

uvec4 load(uint at) {
    return Memory(address).vectors[at];
}

#include "scan.glsl"
