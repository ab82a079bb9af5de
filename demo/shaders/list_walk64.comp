#version 460
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_buffer_reference2 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
// The sums of list_walk.comp, by arithmetic on 64-bit integers and on typed pointers.
#include "list.glsl"

void main() {
    uint sum = 0;
    Number cursor = Number(sums);
    for (Node node = Node(head.first); uint64_t(node) != 0; node = node.next) {
        sum = 31 * sum + node.value * Number(uint64_t(node) + node.weightOffset).value;
        cursor.value = sum;
        cursor += 1;
    }
}
