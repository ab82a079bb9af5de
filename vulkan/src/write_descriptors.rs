//! What the two commands that write the descriptors of a heap have in common.

use std::ops::Range;

use vkpin_bindings::vk;

use crate::args::{Args, Command};
use crate::generated::parameters::{WriteResourceDescriptorsEXT, WriteSamplerDescriptorsEXT};
use crate::valid::slice;

/// More than any driver's descriptor takes.
pub const LARGEST_DESCRIPTOR: usize = 4096;

pub fn without_trailing_zeros(bytes: &[u8]) -> &[u8] {
    &bytes[..bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)]
}

type Destination = vk::HostAddressRangeEXT<'static>;

/// The parameters of a command that takes an array of descriptions, and a destination for each.
///
/// # Safety
/// Each method reads or replaces what it says, and nothing else.
pub unsafe trait WriteDescriptors: Command {
    /// The array of destinations, and the length of both arrays.
    fn destinations(self) -> (*const Destination, u32);

    /// With only this `part` of the descriptions, and these destinations for them.
    fn with_part(self, part: Range<usize>, destinations: *const Destination) -> Self;
}

macro_rules! write_descriptors {
    ($($command:ty: $count:ident, $descriptions:ident;)*) => {$(
        // SAFETY: as written here.
        unsafe impl WriteDescriptors for $command {
            fn destinations(self) -> (*const Destination, u32) {
                (self.p_descriptors, self.$count)
            }

            fn with_part(self, part: Range<usize>, p_descriptors: *const Destination) -> Self {
                let $descriptions = self.$descriptions.wrapping_add(part.start);
                Self { $count: part.len() as u32, $descriptions, p_descriptors, ..self }
            }
        }
    )*};
}

write_descriptors! {
    WriteSamplerDescriptorsEXT: sampler_count, p_samplers;
    WriteResourceDescriptorsEXT: resource_count, p_resources;
}

impl<'a, C: WriteDescriptors> Args<'a, C> {
    fn destinations(&self) -> &'a [Destination] {
        let (first, count) = self.raw().destinations();
        // SAFETY: the arguments are valid.
        unsafe { slice(first, count) }
    }

    pub fn descriptor_count(&self) -> usize {
        self.destinations().len()
    }

    /// The same call for some of its descriptors. It panics if there are not so many.
    pub fn only(self, part: Range<usize>) -> Self {
        let destinations = self.destinations()[part.clone()].as_ptr();
        // SAFETY: both arrays are cut alike, within their length.
        unsafe { Self::new(self.raw().with_part(part, destinations)) }
    }

    /// Has `call` write descriptor `index` alone into zeroed memory. Returns what it wrote, less any zeros at
    /// the end: a destination can be larger than its descriptor, and a view with several planes has several.
    pub fn write_apart(self, index: usize, call: impl FnOnce(Args<C>)) -> Vec<u8> {
        let size = self.destinations()[index].size.min(LARGEST_DESCRIPTOR);
        // A trace may state too small a size, and the driver write a whole descriptor all the same.
        let mut room = [0u64; LARGEST_DESCRIPTOR / 8];
        let destination =
            Destination { address: room.as_mut_ptr().cast(), size, ..Default::default() };
        // SAFETY: there is a description at `index`, and the destination outlives the call.
        call(unsafe { Args::new(self.raw().with_part(index..index + 1, &destination)) });
        let mut bytes: Vec<u8> =
            room[..size.div_ceil(8)].iter().flat_map(|word| word.to_le_bytes()).collect();
        bytes.truncate(without_trailing_zeros(&bytes[..size]).len());
        bytes
    }
}
