//! One image: its shape, and the condition that the submitted work leaves each subresource in.

use std::ops::Range;

use ash::vk::{self, ImageAspectFlags as Aspect};
use rangemap::RangeMap;
use vkpin_format::Ids;
use vkpin_vulkan::Valid;
use vkpin_vulkan::texels::{chroma_divisors, texel_block};

/// No device allows more, and a trace could ask for any number.
const MOST_LEVELS: u32 = 32;
const MOST_LAYERS: u32 = 1 << 16;

/// The queue family that may use a subresource.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Any,
    Family(u32),
    /// Released, and not acquired yet.
    Nobody(Release),
}

/// A barrier that has released a subresource.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Release {
    /// The queue family that ran it.
    pub family: u32,
    pub old_layout: vk::ImageLayout,
    /// The source and the destination queue family.
    pub transfer: [u32; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    pub layout: vk::ImageLayout,
    pub owner: Owner,
    /// A render pass has ended with `VK_ATTACHMENT_STORE_OP_DONT_CARE`.
    pub is_discarded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Subresource {
    pub aspect: Aspect,
    pub level: u32,
    pub layer: u32,
    pub extent: vk::Extent3D,
    /// The width and height of a texel block, and its bytes.
    pub block: (u32, u32, u64),
    /// Where it starts if all of the image's lie side by side without padding: by aspect, level, and then layer.
    pub offset: u64,
}

impl Subresource {
    pub fn row_bytes(&self) -> u64 {
        u64::from(self.extent.width.div_ceil(self.block.0)) * self.block.2
    }

    /// Of texel blocks, in one depth slice.
    pub fn rows(&self) -> u32 {
        self.extent.height.div_ceil(self.block.1)
    }

    pub fn size(&self) -> u64 {
        (self.row_bytes().saturating_mul(self.rows().into()))
            .saturating_mul(self.extent.depth.into())
    }
}

pub struct Image {
    pub format: vk::Format,
    pub extent: vk::Extent3D,
    pub levels: u32,
    pub layers: u32,
    pub samples: vk::SampleCountFlags,
    pub is_linear: bool,
    /// Of two images, the one whose layout was set later has the higher number.
    pub last_barrier: u64,
    pub(super) is_exclusive: bool,
    /// By the index of a subresource. One that is missing has an undefined layout.
    conditions: RangeMap<u32, Condition>,
}

impl Image {
    pub(super) fn new(info: &Valid<vk::ImageCreateInfo, Ids>) -> Self {
        Self {
            format: info.format,
            extent: info.extent,
            levels: info.mip_levels.min(MOST_LEVELS),
            layers: info.array_layers.min(MOST_LAYERS),
            samples: info.samples,
            is_linear: info.tiling == vk::ImageTiling::LINEAR,
            last_barrier: 0,
            is_exclusive: info.sharing_mode == vk::SharingMode::EXCLUSIVE,
            conditions: RangeMap::new(),
        }
    }

    pub(super) fn of_swapchain(info: &vk::SwapchainCreateInfoKHR) -> Self {
        Self {
            format: info.image_format,
            extent: info.image_extent.into(),
            levels: 1,
            layers: info.image_array_layers.min(MOST_LAYERS),
            samples: vk::SampleCountFlags::TYPE_1,
            is_linear: false,
            last_barrier: 0,
            is_exclusive: info.image_sharing_mode == vk::SharingMode::EXCLUSIVE,
            conditions: RangeMap::new(),
        }
    }

    /// Another of the same shape.
    pub(super) fn twin(&self) -> Self {
        Self { conditions: RangeMap::new(), ..*self }
    }

    pub fn is_multisampled(&self) -> bool {
        self.samples != vk::SampleCountFlags::TYPE_1
    }

    /// Those that have a layout each.
    pub fn aspects(&self) -> &'static [Aspect] {
        use vk::Format as F;
        match self.format {
            F::D16_UNORM | F::X8_D24_UNORM_PACK32 | F::D32_SFLOAT => &[Aspect::DEPTH],
            F::S8_UINT => &[Aspect::STENCIL],
            F::D16_UNORM_S8_UINT | F::D24_UNORM_S8_UINT | F::D32_SFLOAT_S8_UINT => {
                &[Aspect::DEPTH, Aspect::STENCIL]
            }
            _ => &[Aspect::COLOR],
        }
    }

    fn is_planar(&self) -> bool {
        texel_block(self.format, Aspect::PLANE_1).is_some()
    }

    /// None for an unknown format, or one with several planes.
    pub fn subresources(&self) -> impl Iterator<Item = Subresource> {
        self.subresources_and_planes().take(if self.is_planar() { 0 } else { usize::MAX })
    }

    /// All that can be copied apart.
    pub fn subresources_and_planes(&self) -> impl Iterator<Item = Subresource> {
        const PLANES: &[Aspect] = &[Aspect::PLANE_0, Aspect::PLANE_1, Aspect::PLANE_2];
        let blocks = (if self.is_planar() { PLANES } else { self.aspects() }.iter())
            .filter_map(|&aspect| Some((aspect, texel_block(self.format, aspect)?)));
        let mut end = 0u64;
        let all = blocks.flat_map(move |(aspect, ([width, height, _], bytes))| {
            let block = (width.into(), height.into(), bytes.into());
            let is_chroma = PLANES[1..].contains(&aspect);
            let [across, down] = if is_chroma { chroma_divisors(self.format) } else { [1, 1] };
            (0..self.levels).flat_map(move |level| {
                let vk::Extent3D { width, height, depth } = self.extent;
                let [width, height, depth] =
                    [width / across, height / down, depth].map(|it| (it >> level).max(1));
                let extent = vk::Extent3D { width, height, depth };
                let first = Subresource { aspect, level, layer: 0, extent, block, offset: 0 };
                (0..self.layers).map(move |layer| Subresource { layer, ..first })
            })
        });
        all.map(move |it| {
            let offset = end;
            end = end.saturating_add(it.size());
            Subresource { offset, ..it }
        })
    }

    /// One subresource or plane, without its offset.
    pub fn subresource(&self, aspect: Aspect, level: u32, layer: u32) -> Option<Subresource> {
        let first = Self { layers: 1, ..self.twin() };
        let found =
            first.subresources_and_planes().find(|it| (it.aspect, it.level) == (aspect, level));
        found.filter(|_| layer < self.layers).map(|it| Subresource { layer, offset: 0, ..it })
    }

    /// All that has a layout, in few ranges. Depth and stencil stay together where they can, as a device may need.
    pub fn conditions(&self) -> Vec<(vk::ImageSubresourceRange, Condition)> {
        let mut all = Vec::<(vk::ImageSubresourceRange, Condition)>::new();
        for level in 0..self.levels {
            let mut own = Vec::<(Aspect, Range<u32>, Condition)>::new();
            let mut by_layer = Vec::from_iter((0..self.layers).map(|layer| {
                let of = |&aspect| {
                    Some(Condition { is_discarded: false, ..self.condition(aspect, level, layer)? })
                };
                (layer, [self.aspects().first().and_then(of), self.aspects().last().and_then(of)])
            }));
            by_layer.retain(|(_, both)| *both != [None, None]);
            for run in by_layer.chunk_by(|one, next| (one.0 + 1, one.1) == *next) {
                let (layers, [first, last]) = (run[0].0..run[0].0 + run.len() as u32, run[0].1);
                let [one, other] = [0, self.aspects().len() - 1].map(|it| self.aspects()[it]);
                let apart = if first == last {
                    [(one | other, first), (other, None)]
                } else {
                    [(one, first), (other, last)]
                };
                own.extend(
                    apart
                        .into_iter()
                        .filter_map(|(aspects, it)| Some((aspects, layers.clone(), it?))),
                );
            }
            for (aspect_mask, layers, condition) in own {
                let (base_array_layer, layer_count) = (layers.start, layers.len() as u32);
                let above = all.last_mut().filter(|(it, same)| {
                    (it.aspect_mask, it.base_array_layer, it.layer_count, *same)
                        == (aspect_mask, base_array_layer, layer_count, condition)
                        && it.base_mip_level + it.level_count == level
                });
                match above {
                    Some((range, _)) => range.level_count += 1,
                    None => all.push((
                        vk::ImageSubresourceRange {
                            aspect_mask,
                            base_mip_level: level,
                            level_count: 1,
                            base_array_layer,
                            layer_count,
                        },
                        condition,
                    )),
                }
            }
        }
        all
    }

    /// Of all subresources, without padding.
    pub fn size(&self) -> u64 {
        self.subresources().last().map_or(0, |last| last.offset.saturating_add(last.size()))
    }

    fn index(&self, aspect: Aspect, level: u32, layer: u32) -> u32 {
        (u32::from(aspect == Aspect::STENCIL) * self.levels + level) * self.layers + layer
    }

    /// `None` if its layout is undefined.
    pub fn condition(&self, aspect: Aspect, level: u32, layer: u32) -> Option<Condition> {
        self.conditions.get(&self.index(aspect, level, layer)).copied()
    }

    fn indices(&self, range: vk::ImageSubresourceRange) -> Vec<Range<u32>> {
        let within =
            |first: u32, count: u32, all: u32| first.min(all)..first.saturating_add(count).min(all);
        let levels = within(range.base_mip_level, range.level_count, self.levels);
        // The layers of a view of a 3D image are its slices, which share their level's layout.
        let layers = match self.layers {
            1 => 0..1,
            all => within(range.base_array_layer, range.layer_count, all),
        };
        let is_named =
            |&&aspect: &&Aspect| aspect == Aspect::COLOR || range.aspect_mask.contains(aspect);
        let aspects = self.aspects().iter().filter(is_named);
        let starts =
            aspects.flat_map(|&aspect| levels.clone().map(move |it| self.index(aspect, it, 0)));
        starts.map(|at| at + layers.start..at + layers.end).filter(|it| !it.is_empty()).collect()
    }

    /// For those of `range` that have no layout.
    pub(super) fn fill_gaps(&mut self, range: vk::ImageSubresourceRange, condition: Condition) {
        for indices in self.indices(range) {
            let gaps = Vec::from_iter(self.conditions.gaps(&indices));
            self.conditions.extend(gaps.into_iter().map(|gap| (gap, condition)));
        }
    }

    /// For those of `range` that have a layout.
    pub(super) fn change(
        &mut self,
        range: vk::ImageSubresourceRange,
        change: impl Fn(&mut Condition),
    ) {
        for indices in self.indices(range) {
            let old = self.conditions.overlapping(&indices).map(|(part, &condition)| {
                (part.start.max(indices.start)..part.end.min(indices.end), condition)
            });
            for (part, mut condition) in Vec::from_iter(old) {
                change(&mut condition);
                self.conditions.insert(part, condition);
            }
        }
    }

    /// Something else has been put in its memory.
    pub(super) fn make_undefined(&mut self) {
        self.conditions.clear();
    }
}
