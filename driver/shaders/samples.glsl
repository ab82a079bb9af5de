// What the shaders of `samples/` share: the rows of each sample in turn, packed in a buffer as a copy packs them.

// As `Pass` in pipelines.rs.
layout(push_constant) uniform Pass {
    uint width;
    uint height;
    uint sample_count;
    uint component_count;
    uint component_bits;
    // For depth: the bits of a normalised format, or 0 for a float.
    uint unorm_bits;
    // For a draw: the sample that its mask lets through.
    uint drawn_sample;
    // For a draw: the bit of stencil that it sets, or the correction that it tries.
    int operand;
};

const float TWO_TO_24 = 16777216.0;

// A float has only just room for 24 bits, and a device's division is not that exact.
float depth_of(uint stored) {
    if (unorm_bits == 24) {
        // The float nearest to n / (2^24 - 1) is the next after n / 2^24.
        stored &= 0xffffffu;
        return stored == 0 ? 0.0 : uintBitsToFloat(floatBitsToUint(ldexp(float(stored), -24)) + 1);
    }
    return unorm_bits == 16 ? float(stored) / 65535.0 : uintBitsToFloat(stored);
}

uint stored_of(float depth) {
    if (unorm_bits == 24) {
        precise float scaled = depth * TWO_TO_24 - depth;
        return uint(roundEven(scaled));
    }
    return unorm_bits == 16 ? uint(roundEven(depth * 65535.0)) : floatBitsToUint(depth);
}
