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

layout(push_constant) uniform Pass {
    uint block_count;
    // What the list calls the first block.
    uint first_ordinal;
    // For how many copies there is room.
    uint capacity;
    // What the route needs to find a block's window.
    uint route[2];
};

void main() {
    uint ordinal = first_ordinal + gl_GlobalInvocationID.x;
    uint window_ordinal = first_ordinal, vector_count, first_entry;
    if (gl_GlobalInvocationID.x >= block_count
        || !open_window(uvec2(route[0], route[1]), ordinal, window_ordinal, vector_count, first_entry)) {
        return;
    }
    uint block = ordinal - window_ordinal;
    uint first = block * VECTORS;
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
    list[slot] = ordinal;
    for (uint at = 0; slot < capacity && at < length; at++) {
        copies[slot * VECTORS + at] = load(first + at);
    }
}
