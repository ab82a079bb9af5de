//! Lets each submission finish before the next call, so that what it did can be told from what later work does.
//!
//! A [held](crate::holds) submission is waited for after the call that lets it run. Others may stand behind it by
//! then, so whatever is to be read of it is copied by a *tail*: a command buffer at the end of its last batch.

use std::collections::BTreeMap;
use std::rc::Rc;

use ash::vk;
use vkpin_format::{ObjectId, Tag, Trace};

use super::device::Device;
use super::readback::{Read, Readback};
use crate::holds::Holds;
use crate::observe::Cause;

pub struct Submitted {
    pub device: Rc<Device>,
    pub queue: vk::Queue,
    pub cause: Cause,
    /// Its record.
    pub at: (u64, Tag),
    pub reading: Reading,
}

pub enum Reading {
    /// No other work is in flight, so these can be read a few at a time, on this queue.
    AtRest(vk::Queue, Vec<Read>),
    /// Its marker is reached after the submission.
    Tail(Readback),
}

pub struct Pacing {
    pub holds: Holds,
    /// By the call after which each is waited for, and then by its own.
    pub unfinished: BTreeMap<(u64, u64), Submitted>,
    /// The devices that have a submission which never runs.
    pub stuck: Vec<ObjectId>,
}

impl Pacing {
    pub fn new(trace: &Trace) -> Self {
        Self { holds: Holds::new(trace), unfinished: BTreeMap::new(), stuck: Vec::new() }
    }

    pub fn unfinished_of(&self, device: ObjectId) -> impl Iterator<Item = &Submitted> {
        self.unfinished.values().filter(move |it| it.device.id == device)
    }

    /// Whether all of a device's work has finished.
    pub fn is_at_rest(&self, device: ObjectId) -> bool {
        !self.stuck.contains(&device) && self.unfinished_of(device).next().is_none()
    }

    /// Takes out what a device that is ending has left unfinished.
    pub fn remove_all_of(&mut self, device: &Rc<Device>) -> Vec<Submitted> {
        let all = std::mem::take(&mut self.unfinished).into_iter();
        let (own, others): (BTreeMap<_, _>, _) =
            all.partition(|(_, it)| Rc::ptr_eq(&it.device, device));
        self.unfinished = others;
        own.into_values().collect()
    }
}
