// Finds a fragment's texel in the buffer.

layout(set = 0, binding = 1, std430) readonly buffer Rows { uint words[]; };

uint component(uint index) {
    uvec2 place = uvec2(gl_FragCoord.xy);
    uint at = ((drawn_sample * height + place.y) * width + place.x) * component_count + index;
    uint per_word = 32 / component_bits;
    return (words[at / per_word] >> (at % per_word * component_bits)) & (~0u >> (32 - component_bits));
}
