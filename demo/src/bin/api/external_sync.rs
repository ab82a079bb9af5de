//! Fences and semaphores that leave Vulkan as file descriptors, and come back.

use anyhow::Result;
use ash::vk::{
    ExternalFenceHandleTypeFlags as FenceHandle, ExternalSemaphoreHandleTypeFlags as Handle,
};
use ash::{khr, vk};
use vkpin_demo::{Context, Numbers, Owned, shader};

use crate::common::setup;

const ROUNDS: u32 = 3;

struct Semaphores<'a> {
    context: &'a Context,
    functions: khr::external_semaphore_fd::Device,
    handle_type: Handle,
    exported: Owned<'a, vk::Semaphore>,
    imported: Owned<'a, vk::Semaphore>,
}

impl<'a> Semaphores<'a> {
    fn new(context: &'a Context, handle_type: Handle) -> Result<Self> {
        let mut export = vk::ExportSemaphoreCreateInfo::default().handle_types(handle_type);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut export);
        // SAFETY: the create-info borrows all that it points to.
        let exported =
            context.own("exported", unsafe { context.device.create_semaphore(&info, None) }?)?;
        let functions = khr::external_semaphore_fd::Device::new(&context.instance, &context.device);
        let imported = context.semaphore("imported", vk::SemaphoreType::BINARY)?;
        Ok(Self { context, functions, handle_type, exported, imported })
    }

    /// Passes a file descriptor from one to the other.
    fn connect(&self, flags: vk::SemaphoreImportFlags) -> Result<()> {
        let get = vk::SemaphoreGetFdInfoKHR::default()
            .semaphore(*self.exported)
            .handle_type(self.handle_type);
        let import = vk::ImportSemaphoreFdInfoKHR::default()
            .semaphore(*self.imported)
            .handle_type(self.handle_type);
        // SAFETY: the semaphore is exportable so, and the import takes over the file descriptor.
        unsafe {
            Ok(self.functions.import_semaphore_fd(
                &import.flags(flags).fd(self.functions.get_semaphore_fd(&get)?),
            )?)
        }
    }

    /// Adds and then doubles, a few times. Only the two semaphores order each pair.
    fn work(&self, between: impl Fn() -> Result<()>) -> Result<()> {
        let context = self.context;
        let numbers = Numbers::new(context, "numbers", 1)?;
        let offset = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
        let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
        let (pool, done) = (context.command_pool("pool", context.queue())?, context.fence("done")?);
        for _ in 0..ROUNDS {
            let first = [pool.record(|commands| numbers.apply(commands, &offset, 1))?];
            let second = [pool.record(|commands| numbers.apply(commands, &scale, 2))?];
            let (signals, waits) = ([*self.exported], [*self.imported]);
            let info =
                vk::SubmitInfo::default().command_buffers(&first).signal_semaphores(&signals);
            context.submit(context.queue(), info, vk::Fence::null())?;
            between()?;
            let info = vk::SubmitInfo::default()
                .wait_semaphores(&waits)
                .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS]);
            context.submit(context.queue(), info.command_buffers(&second), *done)?;
            context.wait(*done)?;
        }
        numbers.check(|number| (0..ROUNDS).fold(number, |number, _| (number + 1) * 2))
    }
}

/// Two semaphores with one payload: a trace sees only signals of the one, and only waits for the other.
pub fn opaque() -> Result<()> {
    let context = setup()?.extension(khr::external_semaphore_fd::NAME).build()?;
    let semaphores = Semaphores::new(&context, Handle::OPAQUE_FD)?;
    semaphores.connect(vk::SemaphoreImportFlags::empty())?;
    semaphores.work(|| Ok(()))
}

/// Sync files, whose export resets the semaphore or fence.
pub fn sync_files() -> Result<()> {
    let context = setup()?
        .extension(khr::external_semaphore_fd::NAME)
        .extension(khr::external_fence_fd::NAME)
        .build()?;
    let semaphores = Semaphores::new(&context, Handle::SYNC_FD)?;
    semaphores.work(|| semaphores.connect(vk::SemaphoreImportFlags::TEMPORARY))?;

    let functions = khr::external_fence_fd::Device::new(&context.instance, &context.device);
    let mut export = vk::ExportFenceCreateInfo::default().handle_types(FenceHandle::SYNC_FD);
    // SAFETY: the create-info borrows all that it points to.
    let exported = unsafe {
        context.device.create_fence(&vk::FenceCreateInfo::default().push_next(&mut export), None)
    }?;
    let (exported, imported) =
        (context.own("exported.fence", exported)?, context.fence("imported.fence")?);
    for _ in 0..ROUNDS {
        context.submit(context.queue(), vk::SubmitInfo::default(), *exported)?;
        let get =
            vk::FenceGetFdInfoKHR::default().fence(*exported).handle_type(FenceHandle::SYNC_FD);
        let import =
            vk::ImportFenceFdInfoKHR::default().fence(*imported).handle_type(FenceHandle::SYNC_FD);
        // SAFETY: the fence has been submitted, and the import takes over the file descriptor.
        unsafe {
            functions.import_fence_fd(
                &import.flags(vk::FenceImportFlags::TEMPORARY).fd(functions.get_fence_fd(&get)?),
            )
        }?;
        context.wait(*imported)?;
    }
    Ok(())
}
