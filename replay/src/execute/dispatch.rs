//! Takes each record to its hook, or straight to the driver.

use std::rc::Rc;

use vkpin_vulkan::schema::Replay;
use vkpin_vulkan::{command, parameters};

use super::executor::Executor;
use super::hooks::{
    addresses, buffers, descriptor_heaps, descriptor_sets, descriptors, devices, events,
    external_sync, host_copies, images, lifetimes, looks, memory, names, paced, pipelines,
    pointer_checks, queues, semaphores, swapchains, waits,
};
use super::linked::Linked;
use crate::stop::Step;
use crate::validate::{Checked, CheckedLook, CheckedResults, CheckedSharedWrite, CheckedWrite};

macro_rules! hooks {
    (
        frequent { $($frequent_id:ident as $frequent_type:ident => $frequent_hook:path,)* }
        other { $($id:ident as $type:ident => $hook:path,)* }
    ) => {
        #[inline(always)]
        fn run_hook(executor: &mut Executor, call: Checked) -> Step {
            match call.command() {
                $(command::$frequent_id => $frequent_hook(executor, call.typed::<parameters::$frequent_type>()),)*
                _ => run_rarer_hook(executor, call),
            }
        }

        /// Apart, so that the route of a frequent command holds only its own hook.
        #[inline(never)]
        fn run_rarer_hook(executor: &mut Executor, call: Checked) -> Step {
            match call.command() {
                $(command::$id => $hook(executor, call.typed::<parameters::$type>()),)*
                other => unreachable!("{other:?} has no hook"),
            }
        }
    };
}

include!("../generated/hooks.rs");

impl Executor<'_> {
    #[inline(always)]
    pub fn call(&mut self, call: Checked) -> Step {
        let state = call.context().state;
        if self.options.pointers && !pointer_checks::prepare(self, &call)? {
            return Ok(());
        }
        self.search_for_moved(&call);
        self.query_writers.follow(&call);
        let step = match call.info().handling.replay {
            Replay::Hook => run_hook(self, call),
            _ => Linked::new(&mut self.objects, call).and_then(Linked::invoke_and_adopt),
        };
        // Also after a failure: the state gives these objects' indices to others.
        for object in state.ended() {
            self.objects.forget(object.index);
            self.findings.forget(object.id);
            self.query_writers.remove(object.object_type, object.id);
            if !self.moved.is_empty() {
                self.moved.remove(object);
            }
            if !self.growth.is_empty() {
                self.growth.remove(object);
            }
        }
        match self.pacing {
            Some(_) => step.and_then(|()| paced::finish_due(self, state)),
            None => step,
        }
    }

    /// For a `vkCmd…` call that has no hook.
    #[inline(always)]
    pub fn command(&mut self, call: Checked) -> Step {
        self.search_for_moved(&call);
        self.query_writers.follow(&call);
        Linked::new(&mut self.objects, call)?.invoke()
    }

    #[inline(always)]
    fn search_for_moved(&mut self, call: &Checked) {
        if !self.moved.is_empty() {
            self.moved.search_call(call, call.context());
        }
    }

    pub fn host_write(&mut self, write: CheckedWrite) -> Step {
        memory::write(self, write)
    }

    pub fn remark(&mut self, remark: &str) {
        if self.trace.format_version() == 1 {
            self.findings.omitted_in_format_1(remark);
        }
    }

    pub fn results(&mut self, results: CheckedResults) -> Step {
        let device = Rc::clone(self.objects.get(results.device.index)?.device());
        let is_announced = device.looks.borrow().seen.is_some();
        if is_announced {
            looks::compare(self, &device, results)
        } else {
            memory::compare(self, &device, results)
        }
    }

    pub fn look(&mut self, look: CheckedLook) -> Step {
        looks::follow(self, look)
    }

    pub fn shared_write(&mut self, write: CheckedSharedWrite) -> Step {
        looks::shared_write(self, write)
    }
}
