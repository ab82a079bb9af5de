//! Lets each submission finish before the next call, so that what it did can be told from what later work does.
//!
//! A [held](crate::holds) submission is waited for after the call that lets it run.

use std::collections::BTreeMap;
use std::rc::Rc;

use ash::vk;
use vkpin_driver::OwnCommands;
use vkpin_format::{Tag, Trace};

use super::device::Device;
use crate::holds::Holds;
use crate::observe::Cause;

pub struct Submitted {
    pub device: Rc<Device>,
    pub queue: vk::Queue,
    pub cause: Cause,
    /// Its record.
    pub at: (u64, Tag),
    /// Its marker is reached after the submission. Without it, the whole queue can be waited for.
    pub tail: Option<OwnCommands>,
}

pub struct Pacing {
    pub holds: Holds,
    /// By the call after which each is waited for, and then by its own.
    pub unfinished: BTreeMap<(u64, u64), Submitted>,
}

impl Pacing {
    pub fn new(trace: &Trace) -> Self {
        Self { holds: Holds::new(trace), unfinished: BTreeMap::new() }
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
