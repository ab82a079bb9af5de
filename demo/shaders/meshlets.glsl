#extension GL_EXT_buffer_reference : require

// A meshlet is a square grid of vertices, this many on a side.
const uint SIDE = 9;

// A vertex at rest, on a tube around a curve.
struct Anchor {
    vec4 spine; // w: the phase of the ripple
    vec4 outward;
    vec4 along;
};

struct Vertex {
    vec4 position;
    vec4 normal;
};

layout(buffer_reference, buffer_reference_align = 16) buffer Meshlet {
    vec4 color;
    Anchor anchors[SIDE * SIDE];
    Vertex vertices[SIDE * SIDE];
};

layout(buffer_reference, buffer_reference_align = 8) readonly buffer Table { Meshlet meshlets[64]; };
layout(push_constant) uniform Constants { Table table; float time; float aspect; };
