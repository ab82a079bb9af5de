#version 460
#extension GL_EXT_buffer_reference : require
// Multiplies one number for each workgroup, in place.

layout(buffer_reference, buffer_reference_align = 4) buffer Numbers { uint at[]; };
layout(push_constant) uniform Constants { Numbers numbers; uint factor; };

void main() {
    numbers.at[gl_WorkGroupID.x] *= factor;
}
