//! What a pass has made on the driver, and how that ends.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use vkpin_format::{ObjectId, Trace};

use super::device::Device;
use super::instance::{Instance, Loader};
use super::objects::Objects;
use crate::lookahead::Lookahead;
use crate::observe::Findings;
use crate::options::Options;

pub struct Executor<'a> {
    pub findings: &'a mut Findings,
    pub(super) options: &'a Options,
    pub(super) loader: Loader,
    pub(super) instances: FxHashMap<ObjectId, Rc<Instance>>,
    pub(super) devices: Vec<Rc<Device>>,
    pub(super) objects: Objects,
    pub(super) lookahead: Lookahead<'a>,
}

impl<'a> Executor<'a> {
    pub fn new(
        trace: &'a Trace,
        options: &'a Options,
        loader: Loader,
        findings: &'a mut Findings,
    ) -> Self {
        let (instances, devices, objects) = Default::default();
        Self {
            findings,
            options,
            loader,
            instances,
            devices,
            objects,
            lookahead: Lookahead::new(trace),
        }
    }

    /// Waits a short while for all work.
    pub fn settle(&self) {
        self.devices.iter().for_each(|device| _ = device.settle(self.options.timeout));
    }

    /// Destroys what the application left behind, so that the addresses are free for the next replay.
    pub fn finish(mut self) {
        for instance in self.instances.keys().copied().collect::<Vec<_>>() {
            self.end_instance(instance);
        }
    }

    pub(super) fn end_instance(&mut self, id: ObjectId) {
        let Some(instance) = self.instances.remove(&id) else { return };
        while let Some(device) =
            self.devices.iter().find(|it| Rc::ptr_eq(&it.instance, &instance)).cloned()
        {
            self.end_device(&device);
        }
        instance
            .take_validation_errors()
            .for_each(|text| self.findings.note_validation_error(text));
    }

    pub(super) fn end_device(&mut self, device: &Rc<Device>) {
        self.devices.retain(|other| !Rc::ptr_eq(other, device));
        let objects = self.objects.remove_all_of(device);
        if device.settle(self.options.timeout) {
            // SAFETY: the device is idle and comes last, and no later call can name it.
            objects.into_iter().for_each(|object| unsafe { object.destroy() });
        } else {
            log::debug!(
                "a device is left running, since destroying anything under its work could crash or hang"
            );
            std::mem::forget((objects, Rc::clone(device)));
        }
    }
}
