//! A command buffer of vkpin's own, with the fence that tells when it is done.

use std::sync::Arc;
use std::time::Duration;

use ash::prelude::VkResult;
use ash::vk::{self, Handle};

/// A layer must have the loader initialise each command buffer that it allocates for itself.
pub type SetLoaderData = unsafe extern "system" fn(vk::Device, *mut std::ffi::c_void) -> vk::Result;

/// A fence that any thread can wait for without a lock: it is not reset or destroyed while someone else holds it.
#[derive(Clone)]
pub struct Marker(Arc<Fence>);

struct Fence {
    device: Arc<ash::Device>,
    handle: vk::Fence,
}

impl Marker {
    pub fn fence(&self) -> vk::Fence {
        self.0.handle
    }

    /// False if the time ran out.
    pub fn wait(&self, timeout: Duration) -> VkResult<bool> {
        let (device, nanoseconds) =
            (&self.0.device, timeout.as_nanos().try_into().unwrap_or(u64::MAX));
        // SAFETY: by the promise made to `OwnCommands::new`.
        match unsafe { device.wait_for_fences(&[self.fence()], true, nanoseconds) } {
            Err(vk::Result::TIMEOUT) => Ok(false),
            other => other.map(|()| true),
        }
    }

    pub fn is_reached(&self) -> VkResult<bool> {
        // SAFETY: by the promise made to `OwnCommands::new`.
        unsafe { self.0.device.get_fence_status(self.fence()) }
    }
}

impl Drop for Fence {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `OwnCommands::new`.
        unsafe { self.device.destroy_fence(self.handle, None) };
    }
}

pub struct OwnCommands {
    family: u32,
    pool: vk::CommandPool,
    commands: vk::CommandBuffer,
    marker: Marker,
}

impl OwnCommands {
    /// # Safety
    /// `device` has a queue of `family`, and outlives the result and its markers. The result is not dropped
    /// while it is submitted and unfinished.
    pub unsafe fn new(
        device: &Arc<ash::Device>,
        family: u32,
        set_loader_data: Option<SetLoaderData>,
    ) -> VkResult<Self> {
        // SAFETY: each call gets the objects that were just made; on failure `drop` destroys those.
        unsafe {
            let handle = device.create_fence(&Default::default(), None)?;
            let marker = Marker(Arc::new(Fence { device: Arc::clone(device), handle }));
            let pool = vk::CommandPoolCreateInfo::default().queue_family_index(family);
            let pool = device.create_command_pool(&pool, None)?;
            let mut own = Self { family, pool, commands: Default::default(), marker };
            let one =
                vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
            own.commands = device.allocate_command_buffers(&one)?[0];
            if let Some(set) = set_loader_data {
                set(device.handle(), own.commands.as_raw() as _).result()?;
            }
            Ok(own)
        }
    }

    pub fn family(&self) -> u32 {
        self.family
    }

    pub fn marker(&self) -> &Marker {
        &self.marker
    }

    /// Whether another holds its marker, so that it cannot be used again yet.
    pub fn is_awaited(&self) -> bool {
        Arc::strong_count(&self.marker.0) > 1
    }

    /// Resets the fence, and records the command buffer anew for one submission.
    ///
    /// # Safety
    /// It is neither awaited nor in flight, and `commands` records valid ones.
    pub unsafe fn record(
        &mut self,
        commands: impl FnOnce(&ash::Device, vk::CommandBuffer),
    ) -> VkResult<vk::CommandBuffer> {
        let device = &self.marker.0.device;
        let once = vk::CommandBufferBeginInfo::default()
            .flags(vk::CommandBufferUsageFlags::ONE_TIME_SUBMIT);
        // SAFETY: by the caller's word.
        unsafe {
            device.reset_fences(&[self.marker.fence()])?;
            device.reset_command_pool(self.pool, Default::default())?;
            device.begin_command_buffer(self.commands, &once)?;
            commands(device, self.commands);
            device.end_command_buffer(self.commands).map(|()| self.commands)
        }
    }
}

impl Drop for OwnCommands {
    fn drop(&mut self) {
        // SAFETY: by the promise made to `new`.
        unsafe { self.marker.0.device.destroy_command_pool(self.pool, None) };
    }
}
