//! Fences and semaphores whose other side lies outside the trace: a file descriptor, or a display.
//!
//! The application may wait for a sync file without Vulkan, so the replay waits where one is exported. Each
//! sync file that is imported is therefore one that has been signalled. For opaque file descriptors, see
//! [`shared_semaphores`](crate::execute::shared_semaphores).

use ash::vk::{self, ExternalSemaphoreHandleTypeFlags as SemaphoreHandle, Handle};
use vkpin_format::ObjectId;
use vkpin_state::Kind;
use vkpin_vulkan::parameters::{GetFenceFdKHR, GetSemaphoreFdKHR, ImportSemaphoreFdKHR};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::execute::queues::nanoseconds;
use crate::execute::shared_semaphores::Operation;
use crate::stop::{Step, required, succeeded};
use crate::validate::Checked;

/// Stands for a sync file that has been signalled.
const SIGNALLED: i32 = -1;

/// Exporting a sync file resets the fence.
pub fn export_fence(executor: &mut Executor, call: Checked<GetFenceFdKHR>) -> Step {
    let object = required(call.context().state.get(ObjectId::of(call.args().get_fd_info().fence)))?;
    let call = Linked::new(&mut executor.objects, call)?;
    let (device, info) = (call.device(), call.args().get_fd_info());
    if info.handle_type == vk::ExternalFenceHandleTypeFlags::SYNC_FD
        && matches!(object.kind, Kind::Fence { is_due: true })
    {
        // SAFETY: the fence is linked, and is reset only once it is signalled.
        unsafe {
            device.waited(device.raw.wait_for_fences(
                &[info.fence],
                true,
                nanoseconds(executor.options.timeout),
            ))?;
            device.raw.reset_fences(&[info.fence])?;
        }
    }
    Ok(())
}

/// The state has noted that nothing in the trace signals the fence now, so no wait for it is replayed.
pub fn import_fence<C>(_: &mut Executor, _: Checked<C>) -> Step {
    Ok(())
}

/// Exporting a sync file counts as a wait for the semaphore.
pub fn export_semaphore(executor: &mut Executor, call: Checked<GetSemaphoreFdKHR>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (device, info) = (call.device(), call.args().get_fd_info());
    if info.handle_type != SemaphoreHandle::SYNC_FD {
        return Ok(());
    }
    let queue = device.queues.first()?;
    device.stand_in_for(
        Operation::Wait(info.semaphore, 0),
        queue,
        (&executor.devices, executor.options.timeout),
    )?;
    device.admit([&[info.semaphore], &[]], executor.options.timeout)?;
    // SAFETY: the semaphore is linked.
    unsafe { device.queues.synchronize(queue, &[info.semaphore], &[], vk::Fence::null()) }?;
    device.waited(device.queues.wait(Some(queue), executor.options.timeout))
}

/// The recorded file descriptor means nothing here, and must not pick one of this process's files.
pub fn import_semaphore(executor: &mut Executor, call: Checked<ImportSemaphoreFdKHR>) -> Step {
    let id = ObjectId::of(call.args().import_semaphore_fd_info().semaphore);
    let mut call = Linked::new(&mut executor.objects, call)?;
    let is_timeline = matches!(call.extra(id)?, Extra::Semaphore { is_timeline: true });
    let (device, given) = (call.device(), call.args().import_semaphore_fd_info());
    if given.handle_type != SemaphoreHandle::SYNC_FD {
        device.shared_semaphores.add(given.semaphore, is_timeline);
        return Ok(());
    }
    let info = vk::ImportSemaphoreFdInfoKHR { p_next: std::ptr::null(), fd: SIGNALLED, ..**given };
    let import = device.function::<ImportSemaphoreFdKHR>()?;
    device.shared_semaphores.note_signalled(given.semaphore);
    // SAFETY: the semaphore is linked.
    succeeded(unsafe { import(device.raw.handle(), std::ptr::from_ref(&info).cast()) })
}

/// A replay has no display to signal the fence, and does not wait for it.
pub fn create_display_fence<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    let mut call = Linked::new(&mut executor.objects, call)?;
    let slot = required(call.new_slots().next())?;
    // SAFETY: the device is alive, and a fence is what both commands make.
    unsafe {
        let fence = call.device().raw.create_fence(&Default::default(), None)?;
        call.adopt_as(slot, fence.as_raw(), Extra::None)
    }
}
