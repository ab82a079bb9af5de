#version 450
#extension GL_GOOGLE_include_directive : require

layout(set = 0, binding = 0, std430) readonly buffer Memory { uvec4 memory[]; };

bool open_region(uint index) {
    return true;
}

uvec4 load(uint at) {
    return memory[at];
}

#include "scan.glsl"
