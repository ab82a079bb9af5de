#version 460
#extension GL_EXT_buffer_reference : require
// Writes an instance for each bottom-level address in a table: the nth is moved by n along x and by 10 n along z.

struct Instance {
    vec4 rows[3];
    uint indexAndMask;
    uint recordAndFlags;
    uvec2 structure;
};

layout(buffer_reference, buffer_reference_align = 8) readonly buffer Table { uvec2 structures[]; };
layout(buffer_reference, buffer_reference_align = 16) writeonly buffer Instances { Instance at[]; };
layout(push_constant) uniform Constants { Table table; Instances instances; };

void main() {
    uint n = gl_WorkGroupID.x;
    instances.at[n].rows[0] = vec4(1, 0, 0, n);
    instances.at[n].rows[1] = vec4(0, 1, 0, 0);
    instances.at[n].rows[2] = vec4(0, 0, 1, 10 * n);
    instances.at[n].indexAndMask = n | 0xff000000u;
    instances.at[n].recordAndFlags = 0;
    instances.at[n].structure = table.structures[n];
}
