//! What the semaphores, fences and events come to once all submitted work is done.

use std::collections::BTreeMap;
use std::ptr::from_ref;

use ash::vk::{self, ObjectType};
use rustc_hash::FxHashSet;
use vkpin_format::command::*;
use vkpin_format::{Call, Decoder, ObjectId, Restore};
use vkpin_state::{Kind, Object, State, is_submission};
use vkpin_vulkan::parameters as p;

use super::kept::Kept;
use crate::batches::batches_of;
use crate::holds::Schedule;

#[derive(Default)]
pub struct Signals {
    schedule: Schedule,
    /// Whether each binary semaphore is signalled.
    binary: BTreeMap<ObjectId, bool>,
    /// The fences that an export has reset since their last use.
    exported: FxHashSet<ObjectId>,
}

impl Signals {
    #[inline]
    pub fn follow(&mut self, number: u64, call: &Call) {
        let command = call.command();
        if Schedule::follows(command) {
            self.schedule.advance(number, call);
        }
        let semaphores = call.objects_of_type(ObjectType::SEMAPHORE);
        match command {
            CREATE_SEMAPHORE => {
                let args = call.args::<p::CreateSemaphore>();
                let kind = args.create_info().chained::<vk::SemaphoreTypeCreateInfo>();
                if kind.is_none_or(|it| it.semaphore_type == vk::SemaphoreType::BINARY) {
                    self.binary.insert(args.semaphore(), false);
                }
            }
            GET_FENCE_FD_KHR => {
                let info = call.args::<p::GetFenceFdKHR>().get_fd_info();
                let is_reset = info.handle_type == vk::ExternalFenceHandleTypeFlags::SYNC_FD;
                self.exported.extend(is_reset.then_some(ObjectId::of(info.fence)));
            }
            GET_SEMAPHORE_FD_KHR => {
                let handle_type = call.args::<p::GetSemaphoreFdKHR>().get_fd_info().handle_type;
                self.set(semaphores.filter(|_| is_sync_file(handle_type)), false)
            }
            IMPORT_SEMAPHORE_FD_KHR => {
                let handle_type =
                    call.args::<p::ImportSemaphoreFdKHR>().import_semaphore_fd_info().handle_type;
                self.set(semaphores.filter(|_| is_sync_file(handle_type)), true)
            }
            ACQUIRE_NEXT_IMAGE_KHR | ACQUIRE_NEXT_IMAGE2_KHR | QUEUE_PRESENT_KHR => {
                self.set(semaphores, command != QUEUE_PRESENT_KHR);
                self.use_fences(call);
            }
            _ if is_submission(command) => {
                for batch in batches_of(call) {
                    self.set(batch.waits.iter().map(|it| it.0), false);
                    self.set(batch.signals.iter().map(|it| it.0), true);
                }
                self.use_fences(call);
            }
            _ => {}
        }
    }

    fn set(&mut self, semaphores: impl IntoIterator<Item = ObjectId>, is_signalled: bool) {
        semaphores
            .into_iter()
            .for_each(|id| _ = self.binary.entry(id).and_modify(|it| *it = is_signalled));
    }

    fn use_fences(&mut self, call: &Call) {
        call.objects_of_type(ObjectType::FENCE).for_each(|it| _ = self.exported.remove(&it));
    }

    pub fn restore(&mut self, restore: &Restore) {
        self.schedule.restore(restore);
        if let Restore::Semaphore(id) = *restore {
            self.set([id], true);
        }
    }

    pub fn forget(&mut self, object: &Object) {
        match object.object_type {
            ObjectType::SEMAPHORE => _ = self.binary.remove(&object.id),

            ObjectType::FENCE => _ = self.exported.remove(&object.id),
            _ => {}
        }
    }

    pub fn is_signalled(&self, fence: &Object) -> bool {
        matches!(fence.kind, Kind::Fence { is_due: true }) && !self.exported.contains(&fence.id)
    }

    /// Has a fence or a timeline semaphore begin as it is now.
    pub fn amend(&self, object: &Object, creation: &mut Kept) {
        if !matches!(object.object_type, ObjectType::FENCE | ObjectType::SEMAPHORE) {
            return;
        }
        let mut decoder = Decoder::new();
        let Some(mut call) = creation.decode(&mut decoder) else { return };
        if call.command() == CREATE_FENCE {
            let args = call.args::<p::CreateFence>();
            let flags = self.is_signalled(object).then_some(vk::FenceCreateFlags::SIGNALED);
            let info = args.create_info().flags(flags.unwrap_or_default());
            let parameters = p::CreateFence { p_create_info: from_ref(&info).cast(), ..args.raw() };
            // SAFETY: these are the decoded arguments, with a copy of their create-info.
            *creation = unsafe { Kept::new((creation.number, CREATE_FENCE), parameters, []) };
        } else if let Some(value) = self.schedule.timeline(object.id)
            && let Some(kind) =
                call.chained::<vk::SemaphoreCreateInfo, vk::SemaphoreTypeCreateInfo>()
        {
            let home = from_ref(&kind.initial_value).addr();
            // SAFETY: it is a number among this call's arguments.
            unsafe { call.overwrite(home, value) };
            *creation = Kept::of(creation.number, &call);
        }
    }

    /// For the binary semaphores and the events. An event ends with its device too.
    pub fn records(&self, state: &State) -> impl Iterator<Item = Restore<'static>> {
        let semaphores =
            self.binary.iter().filter(|it| *it.1).map(|(&id, _)| Restore::Semaphore(id));
        let events = self.schedule.set_events().iter().filter(|it| state.get(*it.0).is_some());
        semaphores
            .chain(events.map(|(&event, stages)| Restore::Event { event, stages: stages.as_raw() }))
    }
}

fn is_sync_file(handle_type: vk::ExternalSemaphoreHandleTypeFlags) -> bool {
    handle_type == vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD
}
