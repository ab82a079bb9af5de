//! What a pass has made on the driver, and how that ends.

use std::rc::Rc;
use std::time::{Duration, Instant};

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::{ObjectId, RawRecord, Trace};
use vkpin_state::State;

use super::device::{Device, LONGEST_FINAL_WAIT};
use super::device_fault;
use super::fit::Growth;
use super::inspection::Inspection;
use super::instance::{Instance, Loader};
use super::moved::MovedObjects;
use super::objects::Objects;
use super::pacing::Pacing;
use super::pointer_log::PointerLog;
use super::query_writers::QueryWriters;
use super::restore::Restorer;
use crate::cut::Ledger;
use crate::hindsight;
use crate::lookahead::Lookahead;
use crate::observe::Findings;
use crate::options::Options;
use crate::report::{Failure, FailureKind, Uncompared};
use crate::scope::Scope;
use crate::stop::{Step, Stop};

pub struct Executor<'a> {
    pub findings: &'a mut Findings,
    pub(super) options: &'a Options,
    pub(super) loader: Loader,
    pub(super) instances: FxHashMap<ObjectId, Rc<Instance>>,
    pub(super) devices: Vec<Rc<Device>>,
    pub(super) objects: Objects,
    pub(super) trace: &'a Trace,
    pub(super) lookahead: Lookahead<'a>,
    pub(super) moved: MovedObjects,
    pub(super) growth: Growth,
    pub(super) query_writers: QueryWriters,
    pub(super) pointer_log: PointerLog,
    given_up_at: Option<u64>,
    /// Only if each submission is looked at by itself.
    pub(super) pacing: Option<Pacing>,
    /// By device. Only if buffers and images are read back.
    pub(super) inspections: FxHashMap<ObjectId, Inspection>,
    /// Only on the way to the start of a cut that is to be made.
    pub(super) ledger: Option<Box<Ledger>>,
    /// Only in the prologue of a cut.
    pub(super) restorer: Option<Box<Restorer>>,
    /// Whether one of the above must see each call.
    pub(super) is_following: bool,
}

impl<'a> Executor<'a> {
    pub fn new(
        trace: &'a Trace,
        options: &'a Options,
        loader: Loader,
        findings: &'a mut Findings,
    ) -> Self {
        let (instances, devices, objects, moved, growth, query_writers) = Default::default();
        Self {
            findings,
            options,
            loader,
            instances,
            devices,
            objects,
            trace,
            lookahead: Lookahead::new(trace),
            moved,
            growth,
            query_writers,
            pointer_log: PointerLog::default(),
            given_up_at: None,
            pacing: None,
            inspections: FxHashMap::default(),
            ledger: None,
            restorer: None,
            is_following: false,
        }
    }

    pub fn for_scope(self, scope: Scope) -> Self {
        let is_paced = self.options.pointers || self.findings.reads_back();
        let pacing = (is_paced && scope == Scope::Everything).then(|| Pacing::new(self.trace));
        Self { is_following: pacing.is_some(), pacing, ..self }
    }

    pub fn begin_cut(&mut self, ledger: Ledger) {
        (self.ledger, self.is_following) = (Some(Box::new(ledger)), true);
    }

    /// No more work is going to be submitted or released. Waits a short while for what has been.
    pub fn give_up_work(&mut self) {
        (self.given_up_at, self.restorer) = (Some(self.findings.at.0), None);
        self.devices.iter().for_each(|device| _ = device.settle(self.options.timeout));
    }

    /// The recording lost its device here. Finishes the work, to see whether the replay does too.
    #[cold]
    pub fn await_recorded_loss(&mut self, state: &State) -> Step {
        self.findings.note_recorded_loss();
        self.await_all_work()?;
        self.findings.device_survived(state);
        Ok(())
    }

    /// Says why the pass has stopped at `record`, or after the last, and notes where that was.
    #[cold]
    pub fn failure(&mut self, stop: Stop, record: Option<&RawRecord>) -> Failure {
        let is_device_lost = stop.is_device_lost();
        let mut failure = stop.at(record);
        if is_device_lost {
            // Only a lost device may be asked, and a wait tells which those are.
            let mut lost = self.devices.iter().filter(|it| self.devices.len() == 1 || it.is_lost());
            let (description, faults) = lost.find_map(|it| device_fault::query(it)).unzip();
            self.devices.iter().filter(|it| it.is_lost()).for_each(|it| it.is_stuck.set(true));
            self.findings
                .device_lost(description.filter(|it| !it.is_empty()), faults.unwrap_or_default());
            failure.message += match self.findings.was_device_lost() {
                true => ": the device was lost, as it was in the recording, so the loss came back",
                false => ": the device was lost",
            };
            failure.message += "; try --validate, and look for a fault in the kernel's log";
        }
        if failure.kind == FailureKind::Replay {
            let breakdown = self.findings.report.breakdown.get_or_insert_default();
            breakdown.call = record.map(|record| record.number);
            breakdown.command = record.map(|record| record.tag.name().to_owned());
        }
        failure
    }

    pub fn await_all_work(&mut self) -> Step {
        self.await_last_work(&self.devices.clone())
    }

    /// Destroys what the application left behind, so that the addresses are free for the next replay.
    pub fn finish(mut self) {
        self.restorer = None;
        for instance in self.instances.keys().copied().collect::<Vec<_>>() {
            self.end_instance(instance);
        }
    }

    /// The application may not have waited for its last work, which can still lose the device.
    /// It has the whole time-out, unless it waits for something that a killed application never did.
    pub(super) fn await_last_work(&mut self, devices: &[Rc<Device>]) -> Step {
        let (began, timeout, mut held) = (Instant::now(), self.options.timeout, None);
        let drain = |device: &Device, limit: Duration| {
            device.queues.drain(limit.saturating_sub(began.elapsed()))
        };
        for device in devices.iter().filter(|device| !device.is_stuck.get()) {
            let mut outcome = drain(device, timeout.min(LONGEST_FINAL_WAIT));
            if outcome == Err(vk::Result::TIMEOUT) {
                // The calls that would release a submission are left out once the work has been given up.
                let last_call = self.given_up_at.unwrap_or(self.findings.at.0);
                let held = held
                    .get_or_insert_with(|| hindsight::devices_held_by_host(self.trace, last_call));
                let is_abandoned = self.given_up_at.is_some()
                    && self.pacing.as_ref().is_some_and(Pacing::has_unfinished);
                if is_abandoned || held.contains(&device.id) {
                    device.is_stuck.set(true);
                    self.findings.uncompared(Uncompared::Unfinished);
                    continue;
                }
                outcome = drain(device, timeout);
            }
            device.waited(outcome)?;
        }
        Ok(())
    }

    pub(super) fn devices_of(&self, instance: ObjectId) -> Vec<Rc<Device>> {
        let instance = self.instances.get(&instance);
        let is_own =
            |device: &&Rc<Device>| instance.is_some_and(|it| Rc::ptr_eq(&device.instance, it));
        self.devices.iter().filter(is_own).cloned().collect()
    }

    pub(super) fn end_instance(&mut self, id: ObjectId) {
        self.devices_of(id).iter().for_each(|device| self.end_device(device));
        let errors =
            self.instances.remove(&id).into_iter().flat_map(|it| it.take_validation_errors());
        errors.for_each(|text| self.findings.note_validation_error(text));
    }

    pub(super) fn end_device(&mut self, device: &Rc<Device>) {
        self.devices.retain(|other| !Rc::ptr_eq(other, device));
        let objects = self.objects.remove_all_of(device);
        let unfinished = self.pacing.as_mut().map(|pacing| pacing.remove_all_of(device));
        let own = (unfinished, self.inspections.remove(&device.id));
        if device.settle(self.options.timeout) {
            drop(own);
            device.looks.borrow_mut().close();
            // SAFETY: the device is idle and comes last, and no later call can name it.
            objects.into_iter().for_each(|object| unsafe { object.destroy() });
        } else {
            log::debug!(
                "a device is left running, since destroying anything under its work could crash or hang"
            );
            std::mem::forget((objects, own, Rc::clone(device)));
        }
    }
}
