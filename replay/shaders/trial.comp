#version 450
#extension GL_EXT_buffer_reference : require
// Writes one word through a pointer.

layout(buffer_reference, buffer_reference_align = 4) buffer Word { uint value; };
layout(push_constant) uniform Constants { Word word; };

void main() {
    word.value = 1;
}
