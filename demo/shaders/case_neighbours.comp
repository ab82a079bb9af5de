#version 460
#extension GL_GOOGLE_include_directive : require
// In groups of four words, marks one of the host's words and puts it in the word that follows.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers page; uint source; };

void main() {
    uint word = 4 * gl_WorkGroupID.x + source;
    page.at[word + 1] = page.at[word] | 0xdede0000u;
}
