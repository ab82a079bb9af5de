//! A call on its way through the layer.

use ash::vk;
use vkpin_driver::Functions;
use vkpin_format::{Encoder, Fact};
use vkpin_journal::Order;
use vkpin_layer::barrier;
use vkpin_vulkan::schema::{Level, Returns};
use vkpin_vulkan::{CommandId, LinkedArguments, Word};

use crate::handles::{Details, Identifier, Tables};
use crate::process::Process;
use crate::thread::ThreadState;

/// What a call needs of the instance or device that it is made on.
#[derive(Clone, Copy)]
pub struct Dispatch<'a> {
    pub process: &'static Process,
    pub tables: Tables<'a>,
    /// The functions of the next layer.
    pub next: &'a Functions,
}

/// One call of the application's. It is forwarded at most once, and recorded at most once.
pub struct Intercepted<'a> {
    /// By the name under which it was called.
    spelling: CommandId,
    /// What the application is going to get, once that is known.
    returned: Option<u64>,
    has_result: bool,
    pub facts: Vec<Fact>,
    /// To be remembered of each object that it returns.
    pub details: Details,
    pub thread: &'a mut ThreadState,
    tables: Tables<'a>,
    next: &'a Functions,
}

impl Dispatch<'_> {
    /// Gives a call to `hook`, and returns what the application is to get. Should the hook panic,
    /// recording stops and the call is still made.
    ///
    /// # Safety
    /// The application is calling `spelling` with `args` on this instance or device, and the hook forwards
    /// nothing but those arguments, or an edit of them that Vulkan allows.
    #[inline(always)]
    pub unsafe fn intercept(
        self,
        spelling: CommandId,
        args: impl LinkedArguments,
        hook: impl FnOnce(&mut Intercepted),
    ) -> u64 {
        self.run(spelling, None, hook, |call| _ = call.forward(args))
    }

    /// Lets `hook` record a call that has been made already, and returns its `result`.
    pub fn record_made(
        self,
        spelling: CommandId,
        result: vk::Result,
        hook: impl FnOnce(&mut Intercepted),
    ) -> u64 {
        self.run(spelling, Some(result.to_word()), hook, |_| {})
    }

    #[inline(always)]
    fn run(
        self,
        spelling: CommandId,
        returned: Option<u64>,
        hook: impl FnOnce(&mut Intercepted),
        unless_answered: impl FnOnce(&mut Intercepted),
    ) -> u64 {
        let Self { process, tables, next } = self;
        ThreadState::with(process, |thread| {
            thread.enter(spelling);
            let (facts, details) = (std::mem::take(&mut thread.spare_facts), Details::None);
            let has_result = spelling.info().returns == Returns::Result;
            let mut call = Intercepted {
                spelling,
                returned,
                has_result,
                facts,
                details,
                thread,
                tables,
                next,
            };
            let has_finished = barrier(false, || {
                hook(&mut call);
                true
            });
            if call.returned.is_none() {
                unless_answered(&mut call);
            }
            if call.result() == vk::Result::ERROR_DEVICE_LOST {
                barrier((), || call.thread.note_device_lost(spelling));
            }
            call.thread.leave(has_finished);
            call.facts.clear();
            std::mem::swap(&mut call.facts, &mut call.thread.spare_facts);
            call.returned()
        })
    }
}

impl Intercepted<'_> {
    /// Zero before it has been forwarded.
    #[inline(always)]
    pub fn returned(&self) -> u64 {
        self.returned.unwrap_or(0)
    }

    /// Success for a command that has no `VkResult`, or has not been forwarded yet.
    #[inline(always)]
    pub fn result(&self) -> vk::Result {
        if self.has_result { Word::from_word(self.returned()) } else { vk::Result::SUCCESS }
    }

    #[inline(always)]
    pub fn has_succeeded(&self) -> bool {
        self.result().as_raw() >= 0
    }

    /// Answers the application without the next layer, or in place of its answer.
    pub fn answer(&mut self, result: vk::Result) {
        self.returned = Some(result.to_word());
    }

    /// Calls the next layer, and returns whether that succeeded.
    ///
    /// # Panics
    /// If the call has been answered, or `args` are those of another command.
    #[inline(always)]
    pub fn forward(&mut self, args: impl LinkedArguments) -> bool {
        assert!(self.returned.is_none() && args.untyped().command() == self.spelling.canonical());
        // SAFETY: only `intercept` makes a call that has no answer, and its caller vouches for the arguments.
        let returned = unsafe { self.next.call(self.spelling, args) };
        // Only debug commands have no function: the loader offers them for drivers that lack them.
        self.returned = Some(returned.unwrap_or(0));
        self.has_succeeded()
    }

    /// Calls the next layer with a part of the call. The hook must [`answer`](Self::answer) in the end.
    ///
    /// # Panics
    /// As [`forward`](Self::forward) does.
    pub fn forward_part(&mut self, args: impl LinkedArguments) -> vk::Result {
        self.forward(args);
        let result = self.result();
        self.returned = None;
        result
    }

    #[inline(always)]
    pub fn record(&mut self, args: impl LinkedArguments) {
        let order = match args.command_info().level {
            Level::CommandBuffer => Order::InCommandBuffer(args.untyped().dispatchable()),
            _ => Order::Global,
        };
        self.record_in(args, order);
    }

    /// Records it as `equivalent`, which is a name of the command of `args` and does the same.
    pub fn record_as(&mut self, equivalent: CommandId, args: impl LinkedArguments) {
        assert!(self.returned.is_some() && args.untyped().command() == equivalent.canonical());
        self.facts.push(Fact::MadeThrough(self.spelling.number()));
        self.spelling = equivalent;
        self.record(args);
    }

    #[inline(always)]
    pub fn forward_and_record(&mut self, args: impl LinkedArguments) -> bool {
        self.forward(args);
        self.record(args);
        self.has_succeeded()
    }

    /// For a call whose effect other threads can see, and record their answer to, before it returns.
    /// Once the driver has freed a handle, for example, another thread may be given it.
    #[inline(always)]
    pub fn record_and_forward(&mut self, args: impl LinkedArguments) -> bool {
        self.record_before(args, |call| call.forward(args))
    }

    /// Records the call as successful and then runs `forward`. If that fails, the record is replaced by
    /// one that has the error.
    #[inline(always)]
    pub fn record_before(
        &mut self,
        args: impl LinkedArguments,
        forward: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        self.record_in(args, Order::Unreturned);
        let has_succeeded = forward(self);
        if !has_succeeded {
            self.record_failure(args.untyped());
        }
        has_succeeded
    }

    #[cold]
    fn record_failure(&mut self, args: vkpin_vulkan::AnyArgs) {
        match self.thread.ring_writer().is_none_or(|ring| ring.retract()) {
            true => self.record(args),
            false => self.thread.remark(format!(
                "a call to {} failed after it had been recorded as successful",
                self.spelling.name()
            )),
        }
    }

    /// Inlined into each hook, whose call of the encoder then has one target and is predicted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record_in(&mut self, args: impl LinkedArguments, order: Order) {
        let with_outputs = self.has_succeeded() || args.command_info().handling.is_partial;
        let returned = self.returned();
        let ThreadState { process, body, cache, changed, .. } = self.thread;
        changed.clear();
        let mut identifier =
            Identifier { process, tables: self.tables, cache, details: &self.details, changed };
        let findings = Encoder::call(body, &mut identifier, args, returned, with_outputs);
        self.facts.iter().for_each(|fact| fact.encode(body));
        self.thread.commit_call(self.spelling, findings, order);
    }
}
