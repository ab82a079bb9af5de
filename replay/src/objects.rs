//! The replay's live objects, and the step from a call's ids to the driver's handles.

use std::rc::Rc;

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_common::host_copy::ImageShape;
use vkpin_format::schema::Role;
use vkpin_format::{Call, ObjectId, object_kind};

use crate::addresses::{Buffer, Structure};
use crate::device::Device;
use crate::memory::Memory;
use crate::stop::{Step, Stop, required};
use crate::swapchain::Swapchain;

pub struct Object {
    pub object_type: vk::ObjectType,
    /// Zero for a swapchain, which the driver never sees.
    pub handle: u64,
    pub device: Rc<Device>,
    pub detail: Detail,
}

/// What later calls on an object are checked against.
pub enum Detail {
    None,
    Buffer(Buffer),
    Structure(Structure),
    Memory(Box<Memory>),
    Image(ImageShape),
    /// Whether it is signalled, or some submitted work is going to signal it.
    Fence(bool),
    /// Its number of queries.
    QueryPool(u32),
    /// Its number of shader groups, those of its libraries included.
    Pipeline(u32),
    Swapchain(Box<Swapchain>),
    /// One that the replay made and will destroy with its swapchain.
    SwapchainImage(ImageShape),
}

#[derive(Default)]
pub struct Objects(FxHashMap<ObjectId, Object>);

#[cold]
pub fn no_such(object_type: vk::ObjectType, id: ObjectId) -> Stop {
    Stop::nonsense(format!("{} {id} does not exist, or was destroyed", object_kind(object_type)))
}

macro_rules! details {
    ($($method:ident: $object_type:ident, $variant:ident($detail:ty);)*) => {$(
        #[inline]
        pub fn $method(&mut self, id: ObjectId) -> Step<&mut $detail> {
            match self.0.get_mut(&id) {
                Some(Object { detail: Detail::$variant(detail), .. }) => Ok(detail),
                _ => Err(no_such(vk::ObjectType::$object_type, id)),
            }
        }
    )*};
}

impl Objects {
    details! {
        buffer: BUFFER, Buffer(Buffer);
        structure: ACCELERATION_STRUCTURE_KHR, Structure(Structure);
        memory: DEVICE_MEMORY, Memory(Memory);
        fence: FENCE, Fence(bool);
        query_count: QUERY_POOL, QueryPool(u32);
        group_count: PIPELINE, Pipeline(u32);
        swapchain: SWAPCHAIN_KHR, Swapchain(Swapchain);
    }

    #[inline]
    pub fn get(&self, object_type: vk::ObjectType, id: ObjectId) -> Step<&Object> {
        self.0
            .get(&id)
            .filter(|object| object.object_type == object_type)
            .ok_or_else(|| no_such(object_type, id))
    }

    /// The object, if it belongs to `device`.
    #[inline(always)]
    pub fn of_device(
        &self,
        device: &Rc<Device>,
        object_type: vk::ObjectType,
        id: ObjectId,
    ) -> Step<&Object> {
        match self.get(object_type, id)? {
            object if Rc::ptr_eq(&object.device, device) => Ok(object),
            _ => Err(Stop::nonsense(format!(
                "{} {id} belongs to another device",
                object_kind(object_type)
            ))),
        }
    }

    /// `id`, if a new object may have it.
    #[inline]
    pub fn unused(&self, id: ObjectId) -> Step<ObjectId> {
        if self.contains(id) { Err(Stop::nonsense(format!("id {id} is in use"))) } else { Ok(id) }
    }

    pub fn contains(&self, id: ObjectId) -> bool {
        self.0.contains_key(&id)
    }

    #[inline]
    pub fn insert(&mut self, id: ObjectId, object: Object) {
        self.0.insert(id, object);
    }

    #[inline]
    pub fn remove(&mut self, id: ObjectId) -> Option<Object> {
        self.0.remove(&id)
    }

    /// Takes out every object of `device`, the newest first.
    pub fn remove_all_of(&mut self, device: &Rc<Device>) -> Vec<(ObjectId, Object)> {
        let mut objects: Vec<_> =
            self.0.extract_if(|_, object| Rc::ptr_eq(&object.device, device)).collect();
        objects.sort_unstable_by_key(|&(id, _)| std::cmp::Reverse(id));
        objects
    }

    /// The device on which a call is made.
    #[inline]
    pub fn device_of(&self, call: &Call) -> Step<Rc<Device>> {
        let first = required(call.handles().first())?;
        Ok(Rc::clone(&self.get(first.object_type, first.id)?.device))
    }

    /// Replaces each id that the call takes with the live object's handle, and returns the call's device.
    ///
    /// Handles of the `absent` type become null: objects that this replay does not give the driver.
    #[inline]
    pub fn link(&self, call: &mut Call, absent: Option<vk::ObjectType>) -> Step<Rc<Device>> {
        let first = *required(call.handles().first())?;
        let owner = self.get(first.object_type, first.id)?;
        call.set_handle(0, owner.handle);
        for index in 1..call.handles().len() {
            let slot = call.handles()[index];
            let handle = match slot.role {
                Role::Made => self.unused(slot.id).map(|_| 0)?,
                Role::Fetched => 0,
                _ if Some(slot.object_type) == absent => 0,
                _ => match self.of_device(&owner.device, slot.object_type, slot.id)? {
                    Object { detail: Detail::Swapchain(_), .. } => {
                        return Err(Stop::machine(
                            "this use of a swapchain cannot be replayed offscreen; use --addresses-only",
                        ));
                    }
                    Object { detail: Detail::SwapchainImage(_), .. }
                        if slot.role == Role::Ended =>
                    {
                        return Err(Stop::nonsense("a swapchain's image is destroyed on its own"));
                    }
                    object => object.handle,
                },
            };
            call.set_handle(index, handle);
        }
        Ok(Rc::clone(&owner.device))
    }

    /// Takes in the one object that a linked and invoked call has made.
    #[inline]
    pub fn adopt(&mut self, call: &Call, device: Rc<Device>, detail: Detail) -> Step {
        let index = required(
            call.handles().iter().position(|slot| matches!(slot.role, Role::Made | Role::Fetched)),
        )?;
        self.adopt_slot(call, index, device, detail)
    }

    #[inline]
    pub fn adopt_slot(
        &mut self,
        call: &Call,
        index: usize,
        device: Rc<Device>,
        detail: Detail,
    ) -> Step {
        let (slot, handle) = (call.handles()[index], call.handle(index));
        if handle == 0 {
            return Err(Stop::broke(format!(
                "the driver returned no {}",
                object_kind(slot.object_type)
            )));
        }
        self.insert(slot.id, Object { object_type: slot.object_type, handle, device, detail });
        Ok(())
    }
}

/// The id that stands in a handle of a call that has not been linked.
#[inline]
pub fn id_in(handle: impl vk::Handle) -> ObjectId {
    ObjectId(handle.as_raw())
}
