#version 460
#extension GL_GOOGLE_include_directive : require
// Reverses the list in place, so that every pointer in it is one that a shader wrote.
#include "list.glsl"

void main() {
    uvec2 previous = END;
    uvec2 at = head.first;
    while (at != END) {
        uvec2 next = uvec2(Node(at).next);
        Node(at).next = Node(previous);
        previous = at;
        at = next;
    }
    head.first = previous;
}
