//! One host-visible allocation.

use std::ops::Range;
use std::sync::Arc;

use ash::vk;
use rangemap::RangeMap;
use vkpin_driver::Origin;
use vkpin_driver::{Mappable, Mapping, SharedBytes};
use vkpin_state::writes::WriteKind;

use super::layout::Resources;
use super::shadows::Shadow;

/// What an allocation has once the host could touch it. Its reference is the looker's.
pub struct Mirror {
    pub real: Arc<Mapping>,
    /// None for imported or exported memory, which others reach without going through the layer.
    pub shadow: Option<Shadow>,
}

impl Mirror {
    /// The copy that the application has.
    pub fn host(&self) -> SharedBytes<'_> {
        self.shadow.as_ref().map_or(self.real.bytes(), Shadow::bytes)
    }
}

pub struct Allocation {
    pub handle: vk::DeviceMemory,
    pub mappable: Mappable,
    pub origin: Origin,
    pub resources: Resources,
    pub mirror: Option<Mirror>,
    /// It has a mirror, and looks cover it. Shared memory is followed only while it has outsiders.
    pub is_followed: bool,
    /// What the device wrote while it was not.
    pub unseen: RangeMap<usize, WriteKind>,
}

impl Allocation {
    pub fn size(&self) -> usize {
        self.mappable.size() as usize
    }

    pub fn note_unseen(&mut self, range: Range<usize>, kind: WriteKind) {
        let range = range.start..range.end.min(self.size());
        let ranges = match kind {
            _ if range.is_empty() => return,
            WriteKind::Possible => self.unseen.gaps(&range).collect(),
            _ => vec![range],
        };
        self.unseen.extend(ranges.into_iter().map(|range| (range, kind)));
    }
}
