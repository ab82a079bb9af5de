#version 460
// Copies out a uniform block, and the first number of each buffer in an array.

layout(binding = 0) readonly buffer Input { uint first; } inputs[3];
layout(binding = 1) writeonly buffer Results { uvec4 blockCopy[2]; uint firsts[3]; };
layout(binding = 2) uniform Block { uvec4 block[2]; };

void main() {
    blockCopy[0] = block[0];
    blockCopy[1] = block[1];
    firsts[0] = inputs[0].first;
    firsts[1] = inputs[1].first;
    firsts[2] = inputs[2].first;
}
