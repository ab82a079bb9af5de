//! Describes and builds acceleration structures.

use anyhow::Result;
use ash::vk::{
    self, AccelerationStructureGeometryDataKHR as Data, AccelerationStructureTypeKHR as Kind,
};
use vkpin_demo::{Buffer, Context, POINTER_USAGE, Structure, bytes};

pub const INPUT_USAGE: vk::BufferUsageFlags = vk::BufferUsageFlags::from_raw(
    POINTER_USAGE.as_raw()
        | vk::BufferUsageFlags::ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR.as_raw(),
);
pub const INSTANCE_SIZE: u64 = size_of::<vk::AccelerationStructureInstanceKHR>() as u64;

pub fn source(address: vk::DeviceAddress) -> vk::DeviceOrHostAddressConstKHR {
    vk::DeviceOrHostAddressConstKHR { device_address: address }
}

/// The rows of a matrix that scales and then moves.
pub fn transform(scale: f32, [x, y, z]: [f32; 3]) -> [f32; 12] {
    [scale, 0.0, 0.0, x, 0.0, scale, 0.0, y, 0.0, 0.0, scale, z]
}

/// A `VkAccelerationStructureInstanceKHR` whose custom index and hit record are both `index`.
pub fn instance(transform: [f32; 12], index: u32, bottom: &Structure) -> Vec<u8> {
    instance_at(transform, index, bottom.address)
}

/// As [`instance`], for a bottom level that is known by its address.
pub fn instance_at(transform: [f32; 12], index: u32, bottom: vk::DeviceAddress) -> Vec<u8> {
    bytes![transform, index | 0xff00_0000, index, bottom]
}

/// A geometry, and how many primitives it has.
#[derive(Clone, Copy)]
pub struct Geometry(vk::AccelerationStructureGeometryKHR<'static>, u32);

impl Geometry {
    fn new(kind: vk::GeometryTypeKHR, data: Data<'static>, count: u32) -> Self {
        let opaque =
            vk::AccelerationStructureGeometryKHR::default().flags(vk::GeometryFlagsKHR::OPAQUE);
        Self(opaque.geometry_type(kind).geometry(data), count)
    }

    /// One triangle, with 16-bit indices and a transform if they are given.
    pub fn triangle(
        vertices: &Buffer,
        indices: Option<&Buffer>,
        transform: Option<&Buffer>,
    ) -> Self {
        let triangles = vk::AccelerationStructureGeometryTrianglesDataKHR::default()
            .vertex_format(vk::Format::R32G32B32_SFLOAT)
            .vertex_data(source(vertices.address()))
            .vertex_stride(12)
            .max_vertex(2)
            .index_type(indices.map_or(vk::IndexType::NONE_KHR, |_| vk::IndexType::UINT16))
            .index_data(source(indices.map_or(0, Buffer::address)))
            .transform_data(source(transform.map_or(0, Buffer::address)));
        Self::new(vk::GeometryTypeKHR::TRIANGLES, Data { triangles }, 1)
    }

    pub fn boxes(corners: &Buffer) -> Self {
        let aabbs = vk::AccelerationStructureGeometryAabbsDataKHR::default()
            .data(source(corners.address()))
            .stride(24);
        Self::new(vk::GeometryTypeKHR::AABBS, Data { aabbs }, corners.size as u32 / 24)
    }

    /// The buffer holds instances, or else pointers to them.
    pub fn instances(buffer: &Buffer, pointers: bool) -> Self {
        let instances = vk::AccelerationStructureGeometryInstancesDataKHR::default()
            .array_of_pointers(pointers)
            .data(source(buffer.address()));
        let count = buffer.size / if pointers { 8 } else { INSTANCE_SIZE };
        Self::new(vk::GeometryTypeKHR::INSTANCES, Data { instances }, count as u32)
    }
}

/// A structure that can be updated and compacted, with all that it takes to build it.
pub struct Built<'a> {
    context: &'a Context,
    pub structure: Structure<'a>,
    pub size: u64,
    geometries: Vec<vk::AccelerationStructureGeometryKHR<'static>>,
    counts: Vec<u32>,
    pub scratch: Buffer<'a>,
}

fn describe<'a>(
    geometries: &'a [vk::AccelerationStructureGeometryKHR<'a>],
) -> vk::AccelerationStructureBuildGeometryInfoKHR<'a> {
    use vk::BuildAccelerationStructureFlagsKHR as Flags;
    let top = geometries[0].geometry_type == vk::GeometryTypeKHR::INSTANCES;
    vk::AccelerationStructureBuildGeometryInfoKHR::default()
        .ty(if top { Kind::TOP_LEVEL } else { Kind::BOTTOM_LEVEL })
        .flags(Flags::ALLOW_UPDATE | Flags::ALLOW_COMPACTION)
        .geometries(geometries)
}

/// No device asks more of a scratch address, and a serialised structure needs as much.
pub const ALIGNMENT: u64 = 256;

impl<'a> Built<'a> {
    pub fn new(context: &'a Context, name: &str, parts: &[Geometry]) -> Result<Self> {
        let built =
            Self::around(context, name, parts, |kind, size| context.structure(name, kind, size))?;
        built.build()?;
        Ok(built)
    }

    /// Gives new inputs and new scratch to the structure that `structure` returns for a type and a size.
    pub fn around(
        context: &'a Context,
        name: &str,
        parts: &[Geometry],
        structure: impl FnOnce(Kind, u64) -> Result<Structure<'a>>,
    ) -> Result<Self> {
        let (geometries, counts): (Vec<_>, Vec<_>) =
            parts.iter().map(|part| (part.0, part.1)).unzip();
        let info = describe(&geometries);
        let mut sizes = vk::AccelerationStructureBuildSizesInfoKHR::default();
        let on_device = vk::AccelerationStructureBuildTypeKHR::DEVICE;
        // SAFETY: there is a count for each geometry.
        unsafe {
            context
                .structure_functions()
                .get_acceleration_structure_build_sizes(on_device, &info, &counts, &mut sizes)
        };
        let size = sizes.acceleration_structure_size;
        let structure = structure(info.ty, size)?;
        let scratch_size = sizes.build_scratch_size.max(sizes.update_scratch_size) + ALIGNMENT;
        let scratch = context.buffer(&format!("{name}.scratch"), POINTER_USAGE, scratch_size)?;
        Ok(Self { context, structure, size, geometries, counts, scratch })
    }

    /// Builds it afresh.
    pub fn build(&self) -> Result<()> {
        self.run(describe(&self.geometries))
    }

    /// Refits the structure in place to what its inputs now hold. The geometries go by `ppGeometries` this time.
    pub fn update(&self) -> Result<()> {
        let pointers: Vec<_> = self.geometries.iter().collect();
        let mut info = describe(&self.geometries).geometries_ptrs(&pointers);
        info.p_geometries = std::ptr::null();
        self.run(
            info.mode(vk::BuildAccelerationStructureModeKHR::UPDATE)
                .src_acceleration_structure(*self.structure),
        )
    }

    fn run(&self, info: vk::AccelerationStructureBuildGeometryInfoKHR) -> Result<()> {
        let scratch = vk::DeviceOrHostAddressKHR {
            device_address: self.scratch.address().next_multiple_of(ALIGNMENT),
        };
        let info = info.dst_acceleration_structure(*self.structure).scratch_data(scratch);
        let range = vk::AccelerationStructureBuildRangeInfoKHR::default();
        let ranges: Vec<_> =
            self.counts.iter().map(|&count| range.primitive_count(count)).collect();
        let functions = self.context.structure_functions();
        // SAFETY: there is a range for each geometry, and the structure and the scratch have the sizes asked for.
        self.context.run(|commands| unsafe {
            functions.cmd_build_acceleration_structures(commands.handle, &[info], &[&ranges])
        })
    }
}
