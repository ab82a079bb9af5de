//! The log of one command buffer.

use std::ops::Range;

use ash::vk::{self, ShaderStageFlags as Stages};

use super::descriptors::Descriptor;
use super::extents::Texels;
use super::resources::Place;

/// A pipeline bind point.
#[derive(Clone, Copy, PartialEq)]
pub enum Point {
    Graphics,
    Compute,
    RayTracing,
}

impl Point {
    pub fn new(point: vk::PipelineBindPoint) -> Self {
        match point {
            vk::PipelineBindPoint::COMPUTE => Self::Compute,
            vk::PipelineBindPoint::RAY_TRACING_KHR => Self::RayTracing,
            _ => Self::Graphics,
        }
    }

    pub fn all_of(stages: Stages) -> impl Iterator<Item = Self> {
        let rays = Stages::RAYGEN_KHR
            | Stages::ANY_HIT_KHR
            | Stages::CLOSEST_HIT_KHR
            | Stages::MISS_KHR
            | Stages::INTERSECTION_KHR
            | Stages::CALLABLE_KHR;
        let graphics = !(rays | Stages::COMPUTE);
        [(Self::Graphics, graphics), (Self::Compute, Stages::COMPUTE), (Self::RayTracing, rays)]
            .into_iter()
            .filter_map(move |(point, own)| stages.intersects(own).then_some(point))
    }
}

/// A storage descriptor that was pushed.
pub struct Pushed {
    pub set: u32,
    pub binding: u32,
    /// It may lie beyond the binding's end, and so in a later binding.
    pub element: u32,
    pub descriptor: Descriptor,
}

pub struct QueryCopy {
    pub pool: vk::QueryPool,
    pub count: u32,
    pub to: Place,
    pub stride: u64,
    pub flags: vk::QueryResultFlags,
}

pub struct ImageCopy {
    pub image: vk::Image,
    pub texels: Texels,
    pub to: Place,
    /// Its extent is not what lies in the buffer.
    pub is_rotated: bool,
}

/// What is large or rare lies outside, so that the frequent entries stay small.
pub enum Entry {
    Pipeline(Point, vk::Pipeline),
    Shader(Point, Stages, vk::ShaderEXT),
    /// The ranges are of [`Commands::sets`] and [`Commands::offsets`].
    Sets {
        point: Point,
        first: u32,
        sets: Range<u32>,
        offsets: Range<u32>,
    },
    /// An index of [`Commands::pushed`].
    Push(Point, u32),
    Dispatch(Point),
    Generated(Point),
    Whole(Place, u64),
    Possible(Place, u64),
    Opaque(Place, u64),
    Scratch(Place, u64),
    /// An index of [`Commands::copies`].
    Copy(u32),
    QueryCopy(Box<QueryCopy>),
    ImageCopy(Box<ImageCopy>),
    ThroughPointers,
    Structure(vk::AccelerationStructureKHR),
    Image(vk::Image),
    /// A change of layout may rewrite an image's memory.
    Transition(vk::Image),
    View(vk::ImageView),
    Framebuffer(vk::Framebuffer),
    /// Rendering with so many views begins.
    Views(u32),
    Queries(vk::QueryPool, Range<u32>),
    SetEvent(vk::Event),
    ResetEvent(vk::Event),
    WaitForEvent(vk::Event),
    WaitForHost,
    Execute(vk::CommandBuffer),
}

/// What was recorded into one command buffer, as far as it bears on what that can write.
#[derive(Default)]
pub struct Commands {
    pub(super) entries: Vec<Entry>,
    pub(super) sets: Vec<vk::DescriptorSet>,
    pub(super) offsets: Vec<u32>,
    pub(super) pushed: Vec<Pushed>,
    /// From, to, and the size.
    pub(super) copies: Vec<(Place, Place, u64)>,
}

impl Commands {
    /// For `vkBeginCommandBuffer`. It keeps its room.
    pub fn clear(&mut self) {
        self.entries.clear();
        self.sets.clear();
        self.offsets.clear();
        self.pushed.clear();
        self.copies.clear();
    }

    /// Adds the scratch memory of a build, whose size only the driver knows.
    pub fn add_scratch(&mut self, address: u64, size: u64) {
        self.entries.push(Entry::Scratch(Place::Address(address), size));
    }
}
