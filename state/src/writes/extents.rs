//! How many bytes the copies of queries and of images write.

use vkpin_bindings::vk::{self, QueryResultFlags as Flags, QueryType as Type};
use vkpin_vulkan::texels::{ImageShape, texel_block};

/// More values than a query of any known type has.
const MOST_VALUES: u32 = 16;

#[derive(Clone, Copy)]
pub struct QueryPool {
    pub count: u32,
    values: u32,
    is_deterministic: bool,
}

/// How many values a query of this type has, if each run gives the same. Timestamps differ, and Vulkan lets a GPU
/// count pipeline statistics differently each time.
fn steady_values(query_type: Type) -> Option<u32> {
    match query_type {
        Type::TRANSFORM_FEEDBACK_STREAM_EXT => Some(2),
        Type::OCCLUSION
        | Type::PRIMITIVES_GENERATED_EXT
        | Type::MESH_PRIMITIVES_GENERATED_EXT
        | Type::ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR
        | Type::ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR
        | Type::ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR
        | Type::ACCELERATION_STRUCTURE_SIZE_KHR => Some(1),
        _ => None,
    }
}

/// Whether each run gives the same results for queries of this type.
pub fn is_deterministic(query_type: Type) -> bool {
    steady_values(query_type).is_some()
}

impl QueryPool {
    pub fn new(info: &vk::QueryPoolCreateInfo) -> Self {
        let values = match info.query_type {
            Type::TIMESTAMP | vk::QUERY_TYPE_TIME_ELAPSED_QCOM => 1,
            Type::PIPELINE_STATISTICS => info.pipeline_statistics.as_raw().count_ones(),
            other => steady_values(other).unwrap_or(MOST_VALUES),
        };
        Self {
            count: info.query_count,
            values,
            is_deterministic: is_deterministic(info.query_type),
        }
    }

    pub fn bytes_of_each(self, flags: Flags) -> u64 {
        let has_status = flags.intersects(Flags::WITH_AVAILABILITY | Flags::WITH_STATUS_KHR);
        let width = if flags.contains(Flags::TYPE_64) { 8 } else { 4 };
        (u64::from(self.values) + u64::from(has_status)) * width
    }

    /// Without waiting, what is copied depends on timing.
    pub fn is_volatile(self, flags: Flags) -> bool {
        !self.is_deterministic || !flags.contains(Flags::WAIT)
    }
}

/// One region of a copy from an image, as it lies in its buffer.
pub struct Texels {
    pub row_length: u32,
    pub image_height: u32,
    pub subresource: vk::ImageSubresourceLayers,
    pub extent: vk::Extent3D,
}

impl Texels {
    /// The bytes from its first to its last, and whether it has no gaps. `None` for an unknown format.
    pub fn size(&self, shape: ImageShape) -> Option<(u64, bool)> {
        let Self { row_length, image_height, subresource, extent } = *self;
        let (block, bytes) = texel_block(shape.format, subresource.aspect_mask)?;
        let blocks = |texels: u32, axis: usize| u128::from(texels.div_ceil(block[axis].into()));
        let layers = match subresource.layer_count {
            vk::REMAINING_ARRAY_LAYERS => shape.layers.saturating_sub(subresource.base_array_layer),
            count => count,
        };
        let (width, height) = (blocks(extent.width, 0), blocks(extent.height, 1));
        let slices = blocks(extent.depth, 2) * u128::from(layers);
        let written = width * height * slices;
        if written == 0 {
            return Some((0, true));
        }
        let row = blocks(row_length.max(extent.width), 0);
        let slice = row * blocks(image_height.max(extent.height), 1);
        let spanned = (slices - 1) * slice + (height - 1) * row + width;
        Some((spanned.checked_mul(bytes.into())?.try_into().ok()?, spanned == written))
    }
}

#[test]
fn no_clock_and_no_unknown_query_is_deterministic() {
    let types =
        [Type::OCCLUSION, Type::TIMESTAMP, vk::QUERY_TYPE_TIME_ELAPSED_QCOM, Type::from_raw(99)];
    assert_eq!(types.map(is_deterministic), [true, false, false, false]);
}
