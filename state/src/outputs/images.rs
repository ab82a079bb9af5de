//! The images of one device, as its submitted work leaves them.

use std::collections::BTreeSet;
use std::ops::Range;

use ash::vk::{self, ImageLayout as Layout};
use rangemap::RangeMap;
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, ObjectId};
use vkpin_vulkan::parameters as p;

use super::image::{Condition, Image, Owner, Release};
use super::restored::subresources_of;
use super::transitions::{Transition, Transitions, View, on_host};

/// Of secondary command buffers. Only an invalid one nests deeper, and it may execute itself.
const MOST_NESTING: usize = 4;

/// The images that some command buffers have changed.
#[derive(Default)]
pub struct Touched {
    pub transitioned: BTreeSet<ObjectId>,
    /// From another queue family.
    pub acquired: BTreeSet<ObjectId>,
    /// By a render pass or a transfer.
    pub stored: BTreeSet<ObjectId>,
}

#[derive(Default)]
pub struct Images {
    images: FxHashMap<ObjectId, Image>,
    /// What the images of each swapchain are like.
    swapchains: FxHashMap<ObjectId, Image>,
    /// Each image's memory, and the images of each allocation with their bytes in it.
    memories: FxHashMap<ObjectId, ObjectId>,
    by_memory: FxHashMap<ObjectId, FxHashMap<ObjectId, Range<u64>>>,
    /// The images of each allocation that have a layout. They never overlap.
    occupied: FxHashMap<ObjectId, RangeMap<u64, ObjectId>>,
    transitions: Transitions,
    barriers: u64,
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
            TRANSITION_IMAGE_LAYOUT => on_host(call)
                .into_iter()
                .for_each(|it| self.apply(it, None, &mut Touched::default())),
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
                let Some(memory) = self.memories.remove(&id) else { return };
                let bytes = self.by_memory.get_mut(&memory).and_then(|own| own.remove(&id));
                let all = bytes.map(|it| self.occupants(memory, &it)).unwrap_or_default();
                all.into_iter().filter(|it| it.0 == id).for_each(|it| self.evict(memory, it));
            }
            vk::ObjectType::SWAPCHAIN_KHR => _ = self.swapchains.remove(&id),
            vk::ObjectType::DEVICE_MEMORY => {
                _ = (self.by_memory.remove(&id), self.occupied.remove(&id))
            }
            _ => self.transitions.forget(object_type, id),
        }
    }

    /// The bytes of an allocation that live images have.
    pub fn in_memory(&self, memory: ObjectId) -> impl Iterator<Item = Range<u64>> {
        self.by_memory.get(&memory).into_iter().flat_map(|own| own.values().cloned())
    }

    /// The images that have a layout and some of these bytes, with all of their own.
    pub fn occupants(&self, memory: ObjectId, bytes: &Range<u64>) -> Vec<(ObjectId, Range<u64>)> {
        let found = self.occupied.get(&memory).into_iter().flat_map(|it| it.overlapping(bytes));
        found.map(|(own, &id)| (id, own.clone())).collect()
    }

    /// For an occupant in whose bytes something else has been put, which a change of its layout would destroy.
    pub fn evict(&mut self, memory: ObjectId, (id, bytes): (ObjectId, Range<u64>)) {
        self.occupied.entry(memory).and_modify(|it| it.remove(bytes));
        self.images.get_mut(&id).map(Image::make_undefined);
    }

    fn occupy(&mut self, id: ObjectId) {
        let Some((memory, bytes)) = self.place(id).filter(|it| !it.1.is_empty()) else { return };
        for other in self.occupants(memory, &bytes).into_iter().filter(|it| it.0 != id) {
            self.evict(memory, other);
        }
        self.occupied.entry(memory).or_default().insert(bytes, id);
    }

    /// For a barrier of a cut's, or of the replay's own.
    pub fn restore(&mut self, barrier: &vkpin_format::Layout) {
        let view = View { image: barrier.image, range: subresources_of(barrier) };
        let transition =
            Transition::Barrier(view, barrier.layouts.map(Layout::from_raw), barrier.transfer);
        self.apply(transition, Some(barrier.family), &mut Touched::default());
    }

    /// The bytes of its allocation that an image has.
    pub fn place(&self, id: ObjectId) -> Option<(ObjectId, Range<u64>)> {
        let memory = *self.memories.get(&id)?;
        Some((memory, self.by_memory.get(&memory)?.get(&id)?.clone()))
    }

    /// For an image that a shader may have written.
    pub fn undiscard(&mut self, id: ObjectId) {
        self.apply(Transition::Store(View::all_of(id), false), None, &mut Touched::default());
    }

    /// Runs a command buffer on a queue of `family`.
    pub fn execute(&mut self, id: ObjectId, family: u32, touched: &mut Touched) {
        let transitions = std::mem::take(&mut self.transitions);
        let mut open = vec![transitions.of(id).iter()];
        while let Some(innermost) = open.last_mut() {
            match innermost.next() {
                Some(&Transition::Execute(secondary)) if open.len() < MOST_NESTING => {
                    open.push(transitions.of(secondary).iter())
                }
                Some(&transition) => self.apply(transition, Some(family), touched),
                None => _ = open.pop(),
            }
        }
        self.transitions = transitions;
    }

    /// The host has no `family`.
    fn apply(&mut self, it: Transition, family: Option<u32>, touched: &mut Touched) {
        let (View { image: id, range }, [old, new], [source, destination]) = match it {
            Transition::Barrier(view, layouts, families) => (view, layouts, families),
            Transition::Store(View { image, range }, is_discarded) => {
                touched.stored.insert(image);
                let change = |condition: &mut Condition| condition.is_discarded = is_discarded;
                return self
                    .images
                    .get_mut(&image)
                    .into_iter()
                    .for_each(|it| it.change(range, change));
            }
            Transition::Execute(_) => return,
        };
        touched.transitioned.insert(id);
        if old != new && matches!(old, Layout::UNDEFINED | Layout::PREINITIALIZED) {
            self.occupy(id);
        }
        let Some(image) = self.images.get_mut(&id) else { return };
        self.barriers += 1;
        image.last_barrier = self.barriers;
        let is_outside =
            |index| matches!(index, vk::QUEUE_FAMILY_EXTERNAL | vk::QUEUE_FAMILY_FOREIGN_EXT);
        let is_transfer = source != destination && image.is_exclusive;
        let released = |family| {
            Owner::Nobody(Release { family, old_layout: old, transfer: [source, destination] })
        };
        let owner = match family {
            Some(own) if source != destination && is_outside(destination) => released(own),
            Some(own) if is_transfer && own == source => released(own),
            Some(own) if image.is_exclusive => Owner::Family(own),
            _ => Owner::Any,
        };
        touched.acquired.extend((is_transfer && !matches!(owner, Owner::Nobody(_))).then_some(id));
        // Such a barrier may name any layout.
        if old == new {
            return image.change(range, |it| it.owner = owner);
        }
        // A shader's writes have no place in the order of commands, so the layout that they need stands for them.
        let stays_discarded = new != Layout::GENERAL;
        let fresh = Condition { layout: new, owner, is_discarded: false };
        image.fill_gaps(range, fresh);
        image.change(range, |it| {
            *it = Condition { is_discarded: it.is_discarded && stays_discarded, ..fresh }
        });
    }
}
