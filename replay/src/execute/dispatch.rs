//! Takes each record to its hook, or straight to the driver.

use std::rc::Rc;

use ash::vk::ObjectType;
use vkpin_vulkan::command::{BIND_BUFFER_MEMORY, BIND_BUFFER_MEMORY2};
use vkpin_vulkan::schema::Replay;
use vkpin_vulkan::{command, parameters};

use super::executor::Executor;
use super::hooks::{
    addresses, buffers, builds, descriptor_heaps, descriptor_sets, descriptors, devices, events,
    external_sync, fresh_memory, host_copies, images, lifetimes, looks, memory, names, paced,
    pipelines, pointer_checks, queues, semaphores, swapchains, waits,
};
use super::inspection::Inspection;
use super::linked::Linked;
use crate::stop::Step;
use crate::validate::{
    Checked, CheckedLook, CheckedResults, CheckedSharedWrite, CheckedWrite, Context,
};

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
        if self.is_following { self.call_followed(call) } else { self.run(call) }
    }

    #[inline(never)]
    fn call_followed(&mut self, call: Checked) -> Step {
        let (state, is_binding) = (
            call.context().state,
            matches!(call.command(), BIND_BUFFER_MEMORY | BIND_BUFFER_MEMORY2),
        );
        let bound = Vec::from_iter(call.objects_of_type(ObjectType::BUFFER).filter(|_| is_binding));
        self.follow(&call)?;
        self.run(call)?;
        for object in state.ended() {
            let inspection = object.device.and_then(|it| self.inspections.get_mut(&it));
            inspection.into_iter().for_each(|it| it.forget(object));
            self.devices.iter().for_each(|it| it.view_usages.forget(object.id));
        }
        fresh_memory::fill_dedicated(self, state, &bound)?;
        paced::finish_due(self, state)
    }

    /// Gives a call to those that need it while it still has its ids.
    #[inline(never)]
    fn follow(&mut self, call: &Checked) -> Step {
        let Context { state, number, .. } = call.context();
        if call.command() == command::CREATE_DEVICE
            && (self.findings.reads_back() || self.ledger.is_some())
        {
            let args = (**call).args::<parameters::CreateDevice>();
            self.inspections
                .insert(args.device(), Inspection::new(args.create_info(), self.ledger.is_some()));
        }
        let device = call.handles().first().and_then(|first| state.get(first.id)?.device);
        if let Some(inspection) = device.and_then(|it| self.inspections.get_mut(&it)) {
            inspection.follow(call, state);
        }
        self.ledger.iter_mut().for_each(|it| it.follow(number, call, state));
        self.restorer.iter_mut().try_for_each(|it| it.follow(call))
    }

    #[inline(always)]
    fn run(&mut self, call: Checked) -> Step {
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
        step
    }

    /// For a `vkCmd…` call that has no hook.
    #[inline(always)]
    pub fn command(&mut self, call: Checked) -> Step {
        if self.is_following {
            self.follow(&call)?;
        }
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
        memory::write_runs(self, write.memory, write.runs())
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
