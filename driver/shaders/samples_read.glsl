// Packs what `fetch` gives into the buffer. One invocation makes one word.

layout(local_size_x = 64) in;

layout(set = 0, binding = 1, std430) writeonly buffer Rows { uint words[]; };

void main() {
    uint per_word = 32 / component_bits;
    uint first = gl_GlobalInvocationID.x * per_word;
    uint end = min(first + per_word, width * height * sample_count * component_count);
    if (first >= end) {
        return;
    }
    uint word = 0;
    for (uint at = first; at < end; at++) {
        uint texel = at / component_count;
        uint row = texel / width;
        uvec4 value = fetch(ivec2(texel % width, row % height), int(row / height));
        word |= value[at % component_count] << ((at - first) * component_bits);
    }
    words[gl_GlobalInvocationID.x] = word;
}
