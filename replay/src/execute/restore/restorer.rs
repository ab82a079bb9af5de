//! What a replay keeps while it restores a cut's state.

use std::rc::Rc;
use std::time::Duration;

use ash::vk;
use vkpin_driver::SampleCopier;
use vkpin_format::{Call, Fact};
use vkpin_state::Object;
use vkpin_state::outputs::Images;

use super::contents::SharedParts;
use super::upload::Upload;
use crate::execute::device::Device;
use crate::stop::{Step, Stop};

/// What is needed only during a prologue.
#[derive(Default)]
pub struct Restorer {
    /// For their shapes.
    pub(super) images: Images,
    pub shared: SharedParts,
    /// The serialised form of an acceleration structure, as far as it has come.
    pub(super) serialised: Vec<u8>,
    upload: Option<Upload>,
    pub(super) samples: Option<(Rc<Device>, SampleCopier)>,
}

/// Whether transfers must be able to write what `call` creates.
pub fn is_restored<S>(call: &Call<S>) -> bool {
    call.facts().last() == Some(&Fact::Restored)
}

impl Restorer {
    /// For a call that is about to go to the driver. It may end what the gathered work uses.
    pub fn follow(&mut self, call: &Call) -> Step {
        self.images.follow(call);
        self.samples = None;
        self.flush()
    }

    pub fn flush(&mut self) -> Step {
        self.upload.take().map_or(Ok(()), |mut upload| upload.run())
    }

    /// One for `queue`. Any other runs first.
    pub fn upload(&mut self, on: &On, queue: vk::Queue) -> Step<&mut Upload> {
        if self.upload.as_ref().is_some_and(|it| it.queue() != queue) {
            self.flush()?;
        }
        Ok(self.upload.get_or_insert_with(|| Upload::new(&on.device, (queue, on.timeout))))
    }
}

/// The object that a record is about.
pub struct On<'a> {
    pub object: &'a Object,
    pub handle: u64,
    pub device: Rc<Device>,
    pub timeout: Duration,
}

impl On<'_> {
    pub fn queue_of(&self, family: u32) -> Step<vk::Queue> {
        let found = self.device.queues.of_family(|it| it == family);
        found.unwrap_or_else(|| {
            Err(Stop::nonsense(format!("the device has no queue of family {family}")))
        })
    }
}
