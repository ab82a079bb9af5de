//! The parts of the kernel's `drm.h` and `i915_drm.h` that the shim uses. A struct ends at the last field used.

pub const DRM_IOCTL_BASE: u8 = b'd';

pub mod request {
    pub const VERSION: u8 = 0x00;
    pub const GEM_CLOSE: u8 = 0x09;
    pub const GET_CAP: u8 = 0x0c;
    pub const PRIME_HANDLE_TO_FD: u8 = 0x2d;
    pub const PRIME_FD_TO_HANDLE: u8 = 0x2e;
    pub const SYNCOBJ_CREATE: u8 = 0xbf;
    pub const SYNCOBJ_DESTROY: u8 = 0xc0;
    pub const SYNCOBJ_HANDLE_TO_FD: u8 = 0xc1;
    pub const SYNCOBJ_QUERY: u8 = 0xcb;
    pub const SYNCOBJ_TIMELINE_SIGNAL: u8 = 0xcd;

    const I915: u8 = 0x40;
    pub const GETPARAM: u8 = I915 + 0x06;
    pub const GEM_BUSY: u8 = I915 + 0x17;
    pub const GEM_CREATE: u8 = I915 + 0x1b;
    pub const GEM_GET_APERTURE: u8 = I915 + 0x23;
    pub const GEM_MMAP_OFFSET: u8 = I915 + 0x24;
    pub const GEM_EXECBUFFER2: u8 = I915 + 0x29;
    pub const GEM_CONTEXT_CREATE: u8 = I915 + 0x2d;
    pub const GEM_USERPTR: u8 = I915 + 0x33;
    pub const GEM_CONTEXT_GETPARAM: u8 = I915 + 0x34;
    pub const PERF_OPEN: u8 = I915 + 0x36;
    pub const QUERY: u8 = I915 + 0x39;
    pub const GEM_CREATE_EXT: u8 = I915 + 0x3c;
}

pub mod parameter {
    pub const CHIPSET_ID: i32 = 4;
    pub const REVISION: i32 = 32;
    pub const MMAP_GTT_VERSION: i32 = 40;
    pub const CS_TIMESTAMP_FREQUENCY: i32 = 51;
    pub const PXP_STATUS: i32 = 58;
}

pub mod context_parameter {
    pub const GTT_SIZE: u64 = 3;
    pub const VM: u64 = 9;
}

pub mod query {
    pub const TOPOLOGY_INFO: u64 = 1;
    pub const ENGINE_INFO: u64 = 2;
    pub const MEMORY_REGIONS: u64 = 4;
    pub const GEOMETRY_SUBSLICES: u64 = 6;

    // Classes of engine.
    pub const RENDER: u64 = 0;
    pub const COPY: u64 = 1;

    // Classes of memory.
    pub const SYSTEM: u64 = 0;
    pub const DEVICE: u64 = 1;
}

pub const EXEC_USE_EXTENSIONS: u64 = 1 << 21;
pub const EXEC_FENCE_SIGNAL: u32 = 1 << 1;

#[repr(C)]
pub struct Version {
    pub numbers: [i32; 3],
    /// The name, the date and the description.
    pub texts: [Text; 3],
}

#[repr(C)]
pub struct Text {
    pub length: usize,
    pub bytes: *mut u8,
}

#[repr(C)]
pub struct GetCap {
    _capability: u64,
    pub value: u64,
}

#[repr(C)]
pub struct PrimeHandle {
    pub handle: u32,
    _flags: u32,
    pub file: i32,
}

#[repr(C)]
pub struct TimelineArray {
    pub handles: *const u32,
    pub points: *mut u64,
    pub count: u32,
}

#[repr(C)]
pub struct GetParam {
    pub name: i32,
    pub value: *mut i32,
}

#[repr(C)]
pub struct Busy {
    _handle: u32,
    pub busy: u32,
}

#[repr(C)]
pub struct Create {
    pub size: u64,
    pub handle: u32,
}

#[repr(C)]
pub struct MmapOffset {
    pub handle: u32,
    pub offset: u64,
}

#[repr(C)]
pub struct UserPointer {
    _address: u64,
    pub size: u64,
    _flags: u32,
    pub handle: u32,
}

#[repr(C)]
pub struct ContextParam {
    _context_and_size: [u32; 2],
    pub name: u64,
    pub value: u64,
}

#[repr(C)]
pub struct Query {
    pub count: u32,
    pub items: *mut QueryItem,
}

#[repr(C)]
pub struct QueryItem {
    pub id: u64,
    pub length: i32,
    _flags: u32,
    pub data: *mut u8,
}

#[repr(C)]
pub struct ExecBuffer {
    _batch: [u64; 4],
    /// With [`EXEC_USE_EXTENSIONS`]. Timeline fences are the only extension that there is.
    pub fences: *const TimelineFences,
    pub flags: u64,
}

#[repr(C)]
pub struct TimelineFences {
    _header: [u64; 4],
    pub count: usize,
    pub fences: *const Fence,
    pub points: *const u64,
}

#[repr(C)]
pub struct Fence {
    pub handle: u32,
    pub flags: u32,
}
