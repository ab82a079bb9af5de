#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require

layout(buffer_reference) buffer Node;
layout(buffer_reference, buffer_reference_align = 8) buffer Node {
    Node next;
    uint value;
    // How many bytes after the node its weight lies.
    uint weightOffset;
};

layout(buffer_reference, buffer_reference_align = 8) buffer Head { uvec2 first; };
layout(buffer_reference, buffer_reference_align = 4) buffer Number { uint value; };
layout(push_constant) uniform Constants { Head head; uvec2 sums; };

// Loops carry pointers as uvec2, because SwiftShader crashes on a typed pointer that changes in a loop.
const uvec2 END = uvec2(0);
