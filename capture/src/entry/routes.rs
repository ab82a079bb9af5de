//! The ways that a call can take through the layer.

use std::marker::PhantomData;

use ash::vk::{self, Handle};
use vkpin_format::Encoder;
use vkpin_journal::Order;
use vkpin_layer::barrier;
use vkpin_state::writes::is_logged;
use vkpin_vulkan::{AnyArgs, Args, Arguments, Command, CommandId, Word};

use crate::call::Intercepted;
use crate::device::{DEVICES, Device};
use crate::handles::{Details, Identifier};
use crate::instance::{INSTANCES, Instance};
use crate::thread::ThreadState;
use crate::write_sets::{is_wanted_after, is_wanted_before};

const FAILED: vk::Result = vk::Result::ERROR_INITIALIZATION_FAILED;

/// A call as the application made it.
pub struct Arrival<'a> {
    spelling: CommandId,
    args: AnyArgs<'a>,
}

impl<'a> Arrival<'a> {
    /// # Safety
    /// The application is calling `spelling` with `args`, and the result takes that command's route.
    #[inline(always)]
    pub unsafe fn new(spelling: CommandId, args: AnyArgs<'a>) -> Self {
        Self { spelling, args }
    }

    #[inline(always)]
    pub fn args(&self) -> AnyArgs<'a> {
        self.args
    }

    /// For a command that creates or destroys an instance or device.
    pub fn alone(self, hook: impl FnOnce() -> u64) -> u64 {
        barrier(FAILED.to_word(), hook)
    }

    pub fn on_instance(self, hook: impl FnOnce(&Instance, &mut Intercepted)) -> u64 {
        // SAFETY: by the promise made to `new`. A physical device has its instance's key.
        unsafe {
            INSTANCES.of(vk::Instance::from_raw(self.args.dispatchable())).map_or(
                FAILED.to_word(),
                |instance| {
                    instance
                        .dispatch()
                        .intercept(self.spelling, self.args, |call| hook(instance, call))
                },
            )
        }
    }

    #[inline(always)]
    fn device(&self) -> Option<&'a Device> {
        // SAFETY: by the promise made to `new`. A queue or command buffer has its device's key.
        unsafe { DEVICES.of(vk::Device::from_raw(self.args.dispatchable())) }
    }

    #[inline(always)]
    pub fn on_device(self, hook: impl FnOnce(&Device, &mut Intercepted)) -> u64 {
        let Some(device) = self.device() else { return FAILED.to_word() };
        // SAFETY: by the promise made to `new`.
        unsafe { device.dispatch().intercept(self.spelling, self.args, |call| hook(device, call)) }
    }
}

pub trait Route {
    /// Returns what the application is to get.
    fn take(arrival: Arrival) -> u64;
}

#[inline(always)]
fn without_hook(call: &mut Intercepted, args: AnyArgs) {
    match args.command_info().handling.ends_objects {
        true => call.record_and_forward(args),
        false => call.forward_and_record(args),
    };
}

/// Runs a command's `hook`, and shows the call to the write sets if they want it.
///
/// They borrow a copy, `{ args }`, so that the default depth need not keep the words in memory.
#[inline(always)]
pub fn following<C: Command>(
    device: &Device,
    call: &mut Intercepted,
    args: Args<C>,
    hook: impl FnOnce(&mut Intercepted),
) {
    if const { is_wanted_before(C::ID) }
        && let Some(full) = &device.full
    {
        full.writes.before({ args }.untyped());
    }
    hook(call);
    if const { is_wanted_after(C::ID) }
        && let Some(full) = &device.full
    {
        full.follow(call, { args }.untyped());
    }
}

/// For the commands of an instance or physical device that have no hook.
pub struct OnInstance;

impl Route for OnInstance {
    #[inline(never)]
    fn take(arrival: Arrival) -> u64 {
        let args = arrival.args;
        arrival.on_instance(|_, call| without_hook(call, args))
    }
}

/// For the commands of a device or queue that have no hook.
pub struct OnDevice;

impl Route for OnDevice {
    #[inline(never)]
    fn take(arrival: Arrival) -> u64 {
        let args = arrival.args;
        arrival.on_device(|device, call| {
            let Some(full) = &device.full else {
                // Otherwise the default depth is here only to see whether the device is lost.
                if args.command().decides_addresses() {
                    without_hook(call, args);
                }
                return;
            };
            if is_wanted_before(args.command()) {
                full.writes.before(args);
            }
            without_hook(call, args);
            if is_wanted_after(args.command()) {
                full.follow(call, args);
            }
        })
    }
}

/// The short way for a command that is recorded into a command buffer and has no hook.
///
/// Each command has a copy of it, so that each indirect call in it has one target and is predicted.
pub struct InCommandBuffer<C>(PhantomData<C>);

impl<C: Command> Route for InCommandBuffer<C> {
    #[inline(always)]
    fn take(arrival: Arrival) -> u64 {
        let Some(device) = arrival.device() else { return 0 };
        let (spelling, args) = (arrival.spelling, arrival.args.typed::<C>());
        let order = Order::InCommandBuffer(arrival.args.dispatchable());
        ThreadState::with(device.process, |thread| {
            thread.enter(spelling);
            // SAFETY: it is the application's call, unchanged.
            unsafe { device.next.call(spelling, args) };
            let has_finished = barrier(false, || {
                let ThreadState { process, body, cache, changed, .. } = thread;
                let (tables, details) = (device.dispatch().tables, &Details::None);
                let mut identifier = Identifier { process, tables, cache, details, changed };
                let findings = Encoder::call_of(body, &mut identifier, &args);
                thread.commit_call(spelling, findings, order);
                if const { is_logged(C::ID) }
                    && let Some(full) = &device.full
                {
                    full.writes.record(&mut thread.logs, { args }.untyped());
                }
                true
            });
            thread.leave(has_finished);
        });
        0
    }
}
