#version 460
#extension GL_GOOGLE_include_directive : require
// Writes a running checksum for each node. Pointers are pairs of words, so no 64-bit integer is needed.
#include "list.glsl"

uvec2 advance(uvec2 pointer, uint bytes) {
    uint carry;
    uint low = uaddCarry(pointer.x, bytes, carry);
    return uvec2(low, pointer.y + carry);
}

void main() {
    uint sum = 0;
    uvec2 cursor = sums;
    for (uvec2 at = head.first; at != END; at = uvec2(Node(at).next)) {
        Node node = Node(at);
        sum = 31 * sum + node.value * Number(advance(at, node.weightOffset)).value;
        Number(cursor).value = sum;
        cursor = advance(cursor, 4);
    }
}
