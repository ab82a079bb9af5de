// Finds the blocks of 4 KiB that differ from the last scan, and copies them out. One invocation takes one block.

layout(local_size_x = 64) in;

const uint VECTORS = 256;

struct Entry {
    uvec4 hash;
    // The host gives `epoch` a new value to have the block sent whatever its hash.
    uint epoch;
    uint scanned_epoch;
    uvec2 padding;
};

layout(set = 0, binding = 1, std430) buffer Table { Entry table[]; };
layout(set = 0, binding = 2, std430) buffer List { uint started; uint done; uint count; uint unused; uint list[]; };
layout(set = 0, binding = 3, std430) writeonly buffer Copies { uvec4 copies[]; };

layout(push_constant) uniform Region {
    uint vector_count;
    uint first_entry;
    // What the list calls the first block.
    uint first_ordinal;
    // For how many copies there is room.
    uint capacity;
    uint index;
};

void main() {
    uint block = gl_GlobalInvocationID.x;
    uint first = block * VECTORS;
    if (first >= vector_count || !open_region(index)) {
        return;
    }
    uint length = min(VECTORS, vector_count - first);
    uint entry = first_entry + block;
    // The host writes a block before its epoch, so they are read the other way round.
    uint epoch = table[entry].epoch;
    memoryBarrierBuffer();

    // As `hash_of` in tables.rs.
    uvec4 hash = uvec4(0);
    for (uint at = 0; at < length; at++) {
        hash = (hash ^ load(first + at)) * 0x9e3779b1u;
        hash ^= hash >> 15;
        hash = uvec4(hash.y + hash.w, hash.z, hash.w, hash.x + hash.z);
    }
    if (hash == table[entry].hash && epoch == table[entry].scanned_epoch) {
        return;
    }
    table[entry].hash = hash;
    table[entry].scanned_epoch = epoch;

    uint slot = atomicAdd(count, 1);
    list[slot] = first_ordinal + block;
    for (uint at = 0; slot < capacity && at < length; at++) {
        copies[slot * VECTORS + at] = load(first + at);
    }
}
