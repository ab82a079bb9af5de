//! What the driver has for each live object.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use ash::vk::{self, Handle};
use memmap2::MmapMut;
use vkpin_driver::{Mappable, Mapping, Origin};
use vkpin_format::ObjectId;
use vkpin_vulkan::Destruction;

use super::device::Device;
use super::swapchain::{StandIn, Swapchain};
use crate::stop::{Step, Stop};

/// An object of the driver's.
pub struct Live {
    id: ObjectId,
    object_type: vk::ObjectType,
    /// Zero for a swapchain, which the driver never sees.
    handle: u64,
    device: Rc<Device>,
    extra: Extra,
}

/// What only the replay's side knows of an object.
pub enum Extra {
    None,
    /// A buffer whose binding the driver refused.
    Refused,
    Memory(Box<Memory>),
    Swapchain(Box<Swapchain>),
    /// A swapchain's image, or one that shares its memory.
    StandIn(Rc<StandIn>),
    Semaphore {
        is_timeline: bool,
    },
}

pub struct Memory {
    /// None unless it is host-visible.
    pub mappable: Option<Mappable>,
    pub origin: Origin,
    /// The application imported it, or could export it.
    pub is_shared: bool,
    pub mapping: Option<Arc<Mapping>>,
    /// The hull of the host's writes, until the looker watches it and takes those.
    pub unwatched: Option<Range<usize>>,
    /// What stands in for host memory that the application imported.
    pub imported: Option<MmapMut>,
}

impl Live {
    /// # Safety
    /// `handle` is null, or an object of this type on `device`, or `device` itself. Nothing else destroys it.
    #[inline(always)]
    pub unsafe fn new(
        (id, object_type): (ObjectId, vk::ObjectType),
        handle: u64,
        device: Rc<Device>,
        extra: Extra,
    ) -> Self {
        Self { id, object_type, handle, device, extra }
    }

    #[inline(always)]
    pub fn handle(&self) -> u64 {
        self.handle
    }

    #[inline(always)]
    pub fn device(&self) -> &Rc<Device> {
        &self.device
    }

    #[inline(always)]
    pub fn extra(&self) -> &Extra {
        &self.extra
    }

    pub fn is_stand_in(&self) -> bool {
        matches!(self.extra, Extra::StandIn(_))
    }

    /// For an object that no recorded call is passed on to destroy.
    ///
    /// # Safety
    /// No work uses it, and none will. A device comes after all of its objects.
    pub unsafe fn destroy(self) {
        let (device, functions) = (&self.device.raw, &self.device.functions);
        match self.extra {
            // SAFETY: the caller's promise.
            Extra::Swapchain(swapchain) => unsafe { swapchain.destroy() },
            // SAFETY: likewise.
            Extra::StandIn(image) => unsafe { image.release() },
            Extra::Semaphore { .. } => {
                let semaphore = vk::Semaphore::from_raw(self.handle);
                self.device.shared_semaphores.remove(semaphore);
                // SAFETY: it is the device's, and has left the table.
                unsafe { self.device.queues.destroy_when_idle(semaphore) };
            }
            // SAFETY: its objects have been destroyed, and it has left the table.
            _ if self.object_type == vk::ObjectType::DEVICE => unsafe {
                self.device.queues.destroy_retired();
                device.destroy_device(None)
            },
            _ => {
                let Some(it) = Destruction::of(device.handle(), self.object_type, self.handle)
                else {
                    return;
                };
                // SAFETY: the words are the device, its live and idle object, and a null allocator.
                unsafe {
                    functions.call(
                        it.command,
                        vkpin_vulkan::AnyArgs::new(it.command.canonical(), &it.words),
                    )
                };
            }
        }
    }
}

/// By [`Object::index`](vkpin_state::Object::index).
#[derive(Default)]
pub struct Objects(Vec<Option<Live>>);

#[cold]
fn never_made() -> Stop {
    Stop::broke("it needs an object that the driver did not make")
}

impl Objects {
    #[inline(always)]
    pub fn get(&self, index: u32) -> Step<&Live> {
        self.0.get(index as usize).and_then(Option::as_ref).ok_or_else(never_made)
    }

    #[inline]
    pub fn extra(&mut self, index: u32) -> Step<&mut Extra> {
        let object = self.0.get_mut(index as usize).and_then(Option::as_mut);
        object.map(|object| &mut object.extra).ok_or_else(never_made)
    }

    #[inline(always)]
    pub fn insert(&mut self, index: u32, object: Live) {
        let index = index as usize;
        if index >= self.0.len() {
            self.0.resize_with(index + 1, || None);
        }
        self.0[index] = Some(object);
    }

    #[inline]
    pub fn remove(&mut self, index: u32) -> Option<Live> {
        self.0.get_mut(index as usize)?.take()
    }

    /// Like `remove`, for an object that the driver no longer has.
    #[inline(always)]
    pub fn forget(&mut self, index: u32) {
        if let Some(slot) = self.0.get_mut(index as usize) {
            *slot = None;
        }
    }

    /// Takes out every object of `device`, the newest first, and the device itself last.
    pub fn remove_all_of(&mut self, device: &Rc<Device>) -> Vec<Live> {
        let own =
            self.0.iter_mut().filter_map(|slot| slot.take_if(|it| Rc::ptr_eq(&it.device, device)));
        let mut objects: Vec<_> = own.collect();
        objects.sort_unstable_by_key(|it| {
            (it.object_type == vk::ObjectType::DEVICE, std::cmp::Reverse(it.id))
        });
        objects
    }
}
