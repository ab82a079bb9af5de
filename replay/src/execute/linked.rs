//! A call that can go to the driver.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;

use ash::vk;
use vkpin_format::{Call, HandleSlot, ObjectId, object_kind};
use vkpin_vulkan::schema::Returns;
use vkpin_vulkan::{self as vulkan, Args, Command, LinkedArguments, Word};

use super::device::{Device, missing};
use super::objects::{Extra, Live, Objects};
use super::swapchain::Swapchain;
use crate::observe::Subject;
use crate::stop::{Step, Stop, required, succeeded};
use crate::validate::{Checked, Context, Link};

/// A checked call with the driver's handles in place of its ids. It borrows the table of objects, so
/// none of them can be destroyed meanwhile.
pub struct Linked<'a, C = ()> {
    call: Call<'a, vulkan::Linked>,
    context: Context<'a>,
    /// The index of the object that it is called on.
    owner: u32,
    objects: &'a mut Objects,
    is_invoked: Cell<bool>,
    command: PhantomData<C>,
}

impl<'a, C> Linked<'a, C> {
    /// For a call on a device, a queue or a command buffer.
    #[inline(always)]
    pub fn new(objects: &'a mut Objects, checked: Checked<'a, C>) -> Step<Self> {
        let context = checked.context();
        let Some(&Link::Existing(owner)) = context.links.first() else { return required(None) };
        let mut links = context.links.iter();
        // SAFETY: validation has found each to be a live object of its type, and `objects` stays borrowed.
        let call = unsafe {
            checked.into_call().link(|_| match links.next() {
                Some(&Link::Existing(index)) => objects.get(index).map(Live::handle),
                _ => Ok(0),
            })
        }?;
        Ok(Self {
            call,
            context,
            owner,
            objects,
            is_invoked: Cell::new(false),
            command: PhantomData,
        })
    }

    #[inline(always)]
    pub fn context(&self) -> Context<'a> {
        self.context
    }

    #[inline(always)]
    pub fn device(&self) -> &Rc<Device> {
        self.objects.get(self.owner).expect("linking has found it").device()
    }

    /// The ids and the handles of the objects of type `H` that it names.
    pub fn objects_of<H: vk::Handle>(&self) -> impl Iterator<Item = (ObjectId, H)> {
        let slots =
            self.call.handles().iter().enumerate().filter(|(_, slot)| slot.object_type == H::TYPE);
        slots.map(|(index, slot)| (slot.id, H::from_raw(self.call.handle(index))))
    }

    pub fn handles_of<H: vk::Handle>(&self) -> Vec<H> {
        self.objects_of().map(|(_, handle)| handle).collect()
    }

    /// # Safety
    /// As for [`Call::overwrite`].
    pub unsafe fn overwrite(&mut self, home: usize, value: u64) {
        // SAFETY: the caller's promise.
        unsafe { self.call.overwrite(home, value) }
    }

    /// What only the replay knows of a live object.
    #[inline]
    pub fn extra(&mut self, id: ObjectId) -> Step<&mut Extra> {
        self.objects.extra(required(self.context.state.get(id))?.index)
    }

    #[inline]
    pub fn subject(&self, object_type: vk::ObjectType, id: ObjectId) -> Subject<'a> {
        Subject { state: self.context.state, object_type, id }
    }

    /// Calls the driver with `args`, which are this call's or an edit of them, and returns what it returned.
    ///
    /// # Panics
    /// If they are those of another command, or if a call that destroys something is made twice.
    #[inline(always)]
    pub fn invoke_with(&self, args: impl LinkedArguments) -> Step<u64> {
        let (spelling, info) = (self.call.spelling(), self.call.info());
        let is_repeated = self.is_invoked.replace(true);
        assert!(
            args.untyped().command() == info.canonical
                && !(is_repeated && info.handling.ends_objects)
        );
        // SAFETY: these are the device's functions, and validation has checked what vkpin can know. A trace
        // can still break Vulkan's other rules, which is why the `vkpin` binary replays in a child process.
        match unsafe { self.device().functions.call(spelling, args) } {
            Some(returned) => Ok(returned),
            None if info.handling.is_optional => Ok(0),
            None => Err(missing(spelling)),
        }
    }

    /// The same for its `VkResult`; success if it has none.
    #[inline(always)]
    pub fn result_with(&self, args: impl LinkedArguments) -> Step<vk::Result> {
        let returned = self.invoke_with(args)?;
        let has_result = self.call.info().returns == Returns::Result;
        Ok(if has_result { Word::from_word(returned) } else { vk::Result::SUCCESS })
    }

    /// Makes the call as it is. It must not fail.
    #[inline(always)]
    pub fn invoke(&self) -> Step {
        succeeded(self.result_with(self.call.arguments())?)
    }

    #[inline(always)]
    pub fn invoke_and_adopt(self) -> Step {
        self.invoke()?;
        self.adopt(Extra::None)
    }

    /// Takes in the objects that the driver has written over the call's new ids. The first gets `extra`.
    #[inline(always)]
    pub fn adopt(mut self, mut extra: Extra) -> Step {
        for slot in self.new_slots() {
            let (handle, extra) =
                (self.call.handle(slot), std::mem::replace(&mut extra, Extra::None));
            // SAFETY: linking made the slot null, and only the driver can have written to it since.
            unsafe { self.adopt_as(slot, handle, extra) }?;
        }
        Ok(())
    }

    /// Takes in the stand-in for the swapchain that the call creates.
    pub fn adopt_swapchain(mut self, swapchain: Box<Swapchain>) -> Step {
        let slot = required(self.new_slots().next())?;
        // SAFETY: a null handle vouches for nothing.
        unsafe { self.adopt_as(slot, 0, Extra::Swapchain(swapchain)) }
    }

    /// Takes in `handle` as the new object of the handle at index `slot`.
    ///
    /// # Safety
    /// It is null, or an object of that slot's type on the call's device, which nothing else destroys.
    #[inline(always)]
    pub unsafe fn adopt_as(&mut self, slot: usize, handle: u64, extra: Extra) -> Step {
        let Link::New(index) = self.context.links[slot] else { return required(None) };
        let HandleSlot { id, object_type, .. } = self.call.handles()[slot];
        if handle == 0 && !matches!(extra, Extra::Swapchain(_)) {
            return Err(returned_nothing(object_type));
        }
        let device = Rc::clone(self.device());
        // SAFETY: the caller's promise.
        let object = unsafe { Live::new((id, object_type), handle, device, extra) };
        self.objects.insert(index, object);
        Ok(())
    }

    /// The indices, among its handles, of the new objects.
    #[inline(always)]
    pub fn new_slots(&self) -> impl Iterator<Item = usize> + use<'a, C> {
        let links = self.context.links;
        (0..links.len()).filter(move |&slot| matches!(links[slot], Link::New(_)))
    }
}

#[cold]
fn returned_nothing(object_type: vk::ObjectType) -> Stop {
    Stop::broke(format!("the driver returned no {}", object_kind(object_type)))
}

impl<C: Command> Linked<'_, C> {
    #[inline(always)]
    pub fn args(&self) -> Args<'_, C> {
        self.call.args()
    }
}

impl<'a, C> Deref for Linked<'a, C> {
    type Target = Call<'a, vulkan::Linked>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.call
    }
}
