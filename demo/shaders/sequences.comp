#version 460
#extension GL_EXT_buffer_reference : require
// Generates a command sequence for each buffer in a table, and counts them.

struct Sequence {
    uint pipeline;
    uint pointerLow;
    uint pointerHigh;
    uint operand;
    uvec3 groups;
};

layout(buffer_reference, buffer_reference_align = 8) readonly buffer Table { uvec2 buffers[]; };
layout(buffer_reference, buffer_reference_align = 16) writeonly buffer Stream { uint count; Sequence sequences[]; };
layout(push_constant) uniform Constants { Table table; Stream stream; uint groups; };

void main() {
    uint index = gl_WorkGroupID.x;
    stream.sequences[index].pointerLow = table.buffers[index].x;
    stream.sequences[index].pointerHigh = table.buffers[index].y;
    stream.sequences[index].operand = 10 + index;
    stream.sequences[index].pipeline = index % 2;
    stream.sequences[index].groups = uvec3(groups, 1, 1);
    if (index == 0) {
        stream.count = gl_NumWorkGroups.x;
    }
}
