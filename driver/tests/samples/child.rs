//! Runs a test's body in a process of its own, on a device of Vulkan 1.0 with no features.

use std::sync::Arc;
use std::time::Duration;
use std::{env, process, thread};

use ash::vk;
use vkpin_driver::{Functions, Gpu, OwnCommands, SampleCopier};
use vkpin_tests::{Driver, Test};

const IS_CHILD: &str = "VKPIN_TEST_CHILD";
const FINISHED: &str = "the child finished";
const TIMEOUT: Duration = Duration::from_secs(60);

pub struct Context {
    pub instance: ash::Instance,
    pub gpu: Gpu,
    pub device: Arc<ash::Device>,
    pub queue: vk::Queue,
}

impl Context {
    fn new(entry: &ash::Entry) -> Self {
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
        // SAFETY: each call gets the objects that were just made, and no function is looked up.
        unsafe {
            let instance = entry.create_instance(&Default::default(), None).unwrap();
            let handle = instance.enumerate_physical_devices().unwrap()[0];
            let gpu = Gpu::new(&instance, &Functions::new(|_| std::ptr::null()), false, handle);
            let device = Arc::new(instance.create_device(handle, &info, None).unwrap());
            Self { queue: device.get_device_queue(0, 0), instance, gpu, device }
        }
    }

    pub fn copier(&self) -> SampleCopier {
        self.copier_with(TIMEOUT)
    }

    pub fn copier_with(&self, timeout: Duration) -> SampleCopier {
        let Self { instance, gpu, device, queue } = self;
        // SAFETY: a test's body drops it before the device is destroyed.
        unsafe { SampleCopier::new(instance, gpu, device, (*queue, 0), timeout) }.unwrap()
    }

    /// # Safety
    /// `commands` records valid ones.
    pub unsafe fn run(&self, commands: impl FnOnce(&ash::Device, vk::CommandBuffer)) {
        // SAFETY: by the caller's word, and the work is waited for.
        unsafe {
            let mut own = OwnCommands::new(&self.device, 0, None).unwrap();
            let commands = [own.record(commands).unwrap()];
            let submit = vk::SubmitInfo::default().command_buffers(&commands);
            self.device.queue_submit(self.queue, &[submit], own.marker().fence()).unwrap();
            assert!(own.marker().wait(TIMEOUT).unwrap());
        }
    }
}

/// Ends a child with success.
pub fn finish() -> ! {
    println!("{FINISHED}");
    process::exit(0)
}

/// Runs `body` on each driver. Validation must find nothing, in synchronisation and leaks too.
pub fn run_on(drivers: &[Driver], body: impl FnOnce(&Context)) {
    if env::var_os(IS_CHILD).is_some() {
        // SAFETY: it is the system's loader.
        let entry = unsafe { ash::Entry::load() }.unwrap();
        let context = Context::new(&entry);
        body(&context);
        // SAFETY: the body has dropped all that it made.
        unsafe { context.device.destroy_device(None) };
        finish();
    }
    for &driver in drivers {
        let test = Test::on(driver);
        let child = (test.program(env::current_exe().unwrap()).env(IS_CHILD, "1"))
            .args(["--exact", thread::current().name().unwrap(), "--nocapture"])
            .env("VK_KHRONOS_VALIDATION_VALIDATE_SYNC", "true");
        let output = child.validated().ok().says(FINISHED);
        output.check(output.vuids().is_empty(), format_args!("validation: {:?}", output.vuids()));
    }
}
