//! A call on its way through the layer.

use ash::vk;
use vkpin_common::Functions;
use vkpin_format::command::*;
use vkpin_format::journal::Order;
use vkpin_format::schema::{Arguments, Returns, Word};
use vkpin_format::{CommandId, Encoder, Fact};

use crate::handles::{Identifier, Note, Tables};
use crate::thread::ThreadState;

/// Its arguments are valid for its command: the application vouches for them at first, and after that
/// whoever calls the `unsafe` methods that change them.
pub struct Intercepted<'a> {
    /// By the name under which it was called.
    pub spelling: CommandId,
    arguments: &'a mut Arguments,
    /// What the next layer returned, once it has been called.
    pub returned: Option<u64>,
    pub facts: Vec<Fact>,
    /// For each object that it returns.
    pub note: Note,
    pub thread: &'a mut ThreadState,
    tables: Tables<'a>,
    next: &'a Functions,
}

impl<'a> Intercepted<'a> {
    /// # Safety
    /// `arguments` are valid for `command`, and `next` are the functions below the layer for the first.
    #[inline(always)]
    pub unsafe fn new(
        command: CommandId,
        arguments: &'a mut Arguments,
        thread: &'a mut ThreadState,
        tables: Tables<'a>,
        next: &'a Functions,
    ) -> Self {
        Self {
            spelling: command,
            arguments,
            returned: None,
            facts: Vec::new(),
            note: Note::None,
            thread,
            tables,
            next,
        }
    }

    #[inline(always)]
    pub fn command(&self) -> CommandId {
        self.spelling.canonical()
    }

    #[inline(always)]
    pub fn arguments(&self) -> &Arguments {
        self.arguments
    }

    #[inline(always)]
    pub fn argument<T: Word>(&self, index: usize) -> T {
        T::from_word(self.arguments[index])
    }

    #[inline(always)]
    pub fn handle<H: vk::Handle>(&self, index: usize) -> H {
        H::from_raw(self.arguments[index])
    }

    /// What the parameter at `index` points to.
    ///
    /// # Safety
    /// It is a required pointer to a `T`, and has been written if it is an output.
    #[inline(always)]
    pub unsafe fn pointee<'b, T>(&self, index: usize) -> &'b T {
        // SAFETY: by the caller's word.
        unsafe { &*self.argument::<*const T>(index) }
    }

    /// The array at `index`, whose count is the parameter before it.
    ///
    /// # Safety
    /// Its elements are `T`s.
    #[inline]
    pub unsafe fn array<'b, T>(&self, index: usize) -> &'b [T] {
        // SAFETY: by the caller's word.
        unsafe { vkpin_layer::slice(self.argument(index), self.argument(index - 1)) }
    }

    /// # Safety
    /// `value` is valid for the parameter for as long as the call is forwarded or recorded.
    #[inline(always)]
    pub unsafe fn replace(&mut self, index: usize, value: impl Word) {
        self.arguments[index] = value.to_word();
    }

    /// From here on the call is recorded as another that does the same.
    ///
    /// # Safety
    /// As for [`replace`](Self::replace), of all arguments.
    pub unsafe fn become_equivalent(&mut self, command: CommandId, arguments: &[u64]) {
        self.facts.push(Fact::MadeThrough(self.spelling.number()));
        self.spelling = command;
        self.arguments[..arguments.len()].copy_from_slice(arguments);
    }

    /// Success for a command that has no `VkResult`, or has not been forwarded yet.
    #[inline(always)]
    pub fn result(&self) -> vk::Result {
        match self.returned {
            Some(returned) if self.spelling.info().returns == Returns::Result => {
                Word::from_word(returned)
            }
            _ => vk::Result::SUCCESS,
        }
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
    #[inline(always)]
    pub fn forward(&mut self) -> bool {
        // SAFETY: see the type.
        self.returned = Some(unsafe { forward(self.next, self.spelling, self.arguments) });
        self.has_succeeded()
    }

    #[inline(always)]
    pub fn record(&mut self) {
        self.record_in(Order::Global);
    }

    #[inline(always)]
    pub fn forward_and_record(&mut self) -> bool {
        self.forward();
        self.record();
        self.has_succeeded()
    }

    /// For a call whose effect other threads can see, and record their answer to, before it returns.
    #[inline]
    pub fn record_and_forward(&mut self) -> bool {
        self.record_around(Self::forward)
    }

    /// Like [`record_and_forward`](Self::record_and_forward), with a way of forwarding of one's own.
    #[inline]
    pub fn record_around(&mut self, forward: impl FnOnce(&mut Self) -> bool) -> bool {
        self.record_in(Order::Unreturned);
        let has_succeeded = forward(self);
        if !has_succeeded {
            match self.thread.lane().is_none_or(|lane| lane.retract()) {
                true => self.record(),
                false => self.thread.remark(format!(
                    "a call to {} failed after it had been recorded as successful",
                    self.spelling.name()
                )),
            }
        }
        has_succeeded
    }

    /// Inlined into each hook, whose call of the encoder then has one target and is predicted.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn record_in(&mut self, order: Order) {
        // Of a batch of pipelines, some may exist although the call failed.
        let with_outputs = self.has_succeeded()
            || matches!(
                self.command(),
                CREATE_GRAPHICS_PIPELINES
                    | CREATE_COMPUTE_PIPELINES
                    | CREATE_RAY_TRACING_PIPELINES_KHR
            );
        let ThreadState { process, body, cache, changed, .. } = self.thread;
        changed.clear();
        let mut identifier =
            Identifier { process, tables: self.tables, cache, note: &self.note, changed };
        // SAFETY: see the type. Hooks clear the pointers that Vulkan ignores and the schema does not.
        let findings = unsafe {
            Encoder::call(
                body,
                &mut identifier,
                self.spelling,
                self.arguments,
                self.returned.unwrap_or(0),
                with_outputs,
            )
        };
        self.facts.iter().for_each(|fact| fact.encode(body));
        self.thread.commit_call(self.spelling, findings, order);
    }
}

/// # Safety
/// `arguments` are valid for `command`, and `next` are the functions for the first.
#[inline(always)]
pub unsafe fn forward(next: &Functions, command: CommandId, arguments: &Arguments) -> u64 {
    // Another name serves where the layer has swapped an extension. None is left only for the debug
    // commands that the loader offers on behalf of drivers that lack them.
    match next.preferring(command) {
        // SAFETY: by the caller's word.
        Some(function) => unsafe { (command.info().invoke)(function, arguments) },
        None => 0,
    }
}
