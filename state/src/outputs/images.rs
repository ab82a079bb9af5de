//! The images of one device, as its submitted work leaves them.

use std::collections::BTreeSet;
use std::ops::Range;

use ash::vk::{self, ImageLayout as Layout};
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, ObjectId};
use vkpin_vulkan::parameters as p;

use super::image::{Condition, Image, Owner};
use super::transitions::{Transition, Transitions, View, on_host};

/// Of secondary command buffers. Only an invalid one nests deeper, and it may execute itself.
const MOST_NESTING: usize = 4;

#[derive(Default)]
pub struct Images {
    images: FxHashMap<ObjectId, Image>,
    /// What the images of each swapchain are like.
    swapchains: FxHashMap<ObjectId, Image>,
    /// Each image's memory, and the images of each allocation with their bytes in it.
    memories: FxHashMap<ObjectId, ObjectId>,
    by_memory: FxHashMap<ObjectId, FxHashMap<ObjectId, Range<u64>>>,
    transitions: Transitions,
}

impl Images {
    pub fn get(&self, id: ObjectId) -> Option<&Image> {
        self.images.get(&id)
    }

    pub fn follow(&mut self, call: &Call) {
        match call.command() {
            CREATE_IMAGE => {
                let args = call.args::<p::CreateImage>();
                self.images.insert(args.image(), Image::new(args.create_info()));
            }
            CREATE_SWAPCHAIN_KHR => {
                let args = call.args::<p::CreateSwapchainKHR>();
                self.swapchains.insert(args.swapchain(), Image::of_swapchain(args.create_info()));
            }
            GET_SWAPCHAIN_IMAGES_KHR => {
                let swapchain = call.args::<p::GetSwapchainImagesKHR>().swapchain();
                let Some(model) = self.swapchains.get(&swapchain) else { return };
                for id in call.objects_of_type(vk::ObjectType::IMAGE) {
                    self.images.entry(id).or_insert_with(|| model.twin());
                }
            }
            TRANSITION_IMAGE_LAYOUT => {
                on_host(call).into_iter().for_each(|it| self.apply(it, None, &mut BTreeSet::new()))
            }
            _ => self.transitions.follow(call),
        }
    }

    pub fn bind(&mut self, image: ObjectId, memory: ObjectId, range: Range<u64>) {
        self.memories.insert(image, memory);
        self.by_memory.entry(memory).or_default().insert(image, range);
    }

    pub fn forget(&mut self, object_type: vk::ObjectType, id: ObjectId) {
        match object_type {
            vk::ObjectType::IMAGE => {
                self.images.remove(&id);
                let memory = self.memories.remove(&id);
                memory.and_then(|it| self.by_memory.get_mut(&it)).map(|own| own.remove(&id));
            }
            vk::ObjectType::SWAPCHAIN_KHR => _ = self.swapchains.remove(&id),
            vk::ObjectType::DEVICE_MEMORY => _ = self.by_memory.remove(&id),
            _ => self.transitions.forget(object_type, id),
        }
    }

    /// The bytes of an allocation that live images have.
    pub fn in_memory(&self, memory: ObjectId) -> impl Iterator<Item = Range<u64>> {
        self.by_memory.get(&memory).into_iter().flat_map(|own| own.values().cloned())
    }

    /// Makes the images in these bytes undefined, but for `writer`. A change of their layout would now
    /// destroy what has been put there.
    pub fn overwrite(&mut self, memory: ObjectId, bytes: &Range<u64>, writer: Option<ObjectId>) {
        for (id, own) in self.by_memory.get(&memory).into_iter().flatten() {
            if own.start < bytes.end && bytes.start < own.end && Some(*id) != writer {
                self.images.get_mut(id).map(Image::make_undefined);
            }
        }
    }

    /// Runs a command buffer on a queue of `family`. Adds the images that it acquires to `acquired`.
    pub fn execute(&mut self, id: ObjectId, family: u32, acquired: &mut BTreeSet<ObjectId>) {
        let transitions = std::mem::take(&mut self.transitions);
        let mut open = vec![transitions.of(id).iter()];
        while let Some(innermost) = open.last_mut() {
            match innermost.next() {
                Some(&Transition::Execute(secondary)) if open.len() < MOST_NESTING => {
                    open.push(transitions.of(secondary).iter())
                }
                Some(&transition) => self.apply(transition, Some(family), acquired),
                None => _ = open.pop(),
            }
        }
        self.transitions = transitions;
    }

    /// The host has no `family`.
    fn apply(&mut self, it: Transition, family: Option<u32>, acquired: &mut BTreeSet<ObjectId>) {
        let (View { image: id, range }, [old, new], [source, destination]) = match it {
            Transition::Barrier(view, layouts, families) => (view, layouts, families),
            Transition::Store(view, is_discarded) => {
                let image = self.images.get_mut(&view.image);
                return image.into_iter().for_each(|image| {
                    image.change(view.range, |condition| condition.is_discarded = is_discarded)
                });
            }
            Transition::Execute(_) => return,
        };
        if old == Layout::UNDEFINED
            && old != new
            && let Some(&memory) = self.memories.get(&id)
            && let Some(bytes) = self.by_memory.get(&memory).and_then(|own| own.get(&id)).cloned()
        {
            self.overwrite(memory, &bytes, Some(id));
        }
        let Some(image) = self.images.get_mut(&id) else { return };
        let is_outside =
            |index| matches!(index, vk::QUEUE_FAMILY_EXTERNAL | vk::QUEUE_FAMILY_FOREIGN_EXT);
        let is_transfer = source != destination && image.is_exclusive;
        let owner = match family {
            _ if source != destination && is_outside(destination) => Owner::Nobody,
            Some(own) if is_transfer && own == source => Owner::Nobody,
            Some(own) if image.is_exclusive => Owner::Family(own),
            _ => Owner::Any,
        };
        acquired.extend((is_transfer && owner != Owner::Nobody).then_some(id));
        match old == new {
            // Such a barrier may name any layout.
            true => image.change(range, |it| (it.owner, it.is_discarded) = (owner, false)),
            false => image.set(range, Condition { layout: new, owner, is_discarded: false }),
        }
    }
}
