//! The calls that wrote the descriptors of descriptor buffers and heaps.
//!
//! Their bytes come back with the memory. But a driver may make tables or code for a view or a sampler only when its
//! descriptor is written, as lavapipe does. So each distinct call is kept while its objects live, and the cut compares
//! its descriptor too. Those of plain buffers hold only an address, and are left out.

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, Digest};
use vkpin_state::State;
use vkpin_state::address_map::AddressMap;
use vkpin_vulkan::{WriteDescriptors, parameters as p};

use super::kept::Kept;

/// By the digest of each call, and with the address of the texel buffer that it describes, or else zero.
#[derive(Default)]
pub struct DescriptorBytes(FxHashMap<Digest, (Kept, u64)>);

impl DescriptorBytes {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn follow(&mut self, number: u64, call: &Call) {
        match call.command() {
            GET_DESCRIPTOR_EXT => {
                let info = call.args::<p::GetDescriptorEXT>().descriptor_info();
                let plain = info.data_uniform_buffer().or(info.data_storage_buffer());
                let texels = info.data_uniform_texel_buffer().or(info.data_storage_texel_buffer());
                if plain.is_none_or(|it| it.address == 0) && info.data_acceleration_structure() == 0
                {
                    self.add(Kept::of(number, call), texels.map_or(0, |it| it.address));
                }
            }
            WRITE_SAMPLER_DESCRIPTORS_EXT => {
                for index in 0..call.args::<p::WriteSamplerDescriptorsEXT>().samplers().len() {
                    self.add(one::<p::WriteSamplerDescriptorsEXT>(number, call, index), 0);
                }
            }
            WRITE_RESOURCE_DESCRIPTORS_EXT => {
                let resources =
                    call.args::<p::WriteResourceDescriptorsEXT>().resources().iter().enumerate();
                for (index, it) in resources.filter(|(_, it)| it.data_address_range().is_none()) {
                    let address = it.data_texel_buffer().map_or(0, |it| it.address_range.address);
                    self.add(one::<p::WriteResourceDescriptorsEXT>(number, call, index), address);
                }
            }
            _ => {}
        }
    }

    fn add(&mut self, kept: Kept, address: u64) {
        let (number, digest) = (kept.number, Digest::of(&kept.body));
        let (first, _) = self.0.entry(digest).or_insert((kept, address));
        // The address may be another buffer's by now.
        if address != 0 {
            first.number = number;
        }
    }

    /// Forgets those whose objects have ended.
    pub fn sweep(&mut self, state: &State) {
        let mut buffers = AddressMap::default();
        if self.0.values().any(|it| it.1 != 0) {
            let living = state
                .objects()
                .filter(|it| it.object_type == vk::ObjectType::BUFFER && it.has_memory());
            for (id, addresses) in living.filter_map(|it| Some((it.id, it.addresses()?))) {
                buffers.insert(vk::Buffer::from_raw(id.0), addresses);
            }
        }
        self.0.retain(|_, (kept, address)| {
            let is_older = |(it, _)| {
                state.get(vkpin_format::ObjectId::of(it)).is_some_and(|it| it.ready() < kept.number)
            };
            kept.names.iter().all(|&id| state.get(id).is_some())
                && (*address == 0 || buffers.holders(*address, 1).any(is_older))
        });
    }

    pub fn calls(&self) -> impl Iterator<Item = Kept> {
        self.0.values().map(|it| it.0.clone())
    }
}

/// A call that writes only the descriptor at `index`, which it has.
fn one<C: WriteDescriptors>(number: u64, call: &Call, index: usize) -> Kept {
    let given = call.args::<C>().raw();
    let parameters = given.with_part(index..index + 1, given.destinations().0.wrapping_add(index));
    // SAFETY: these are the decoded arguments, narrowed to one description and its destination.
    unsafe { Kept::new((number, call.spelling()), parameters, call.facts().get(index)) }
}
