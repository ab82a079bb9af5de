//! One run through a trace: takes each record through the stages.

use ash::vk;
use vkpin_format::{Call, Decoder, Notice, RawRecord, Record, Trace};
use vkpin_vulkan::schema::{Level, Replay};
use vkpin_vulkan::{Command, command, parameters};

use crate::cut::{Ledger, Survey};
use crate::execute::{Executor, system_loader};
use crate::observe::Findings;
use crate::options::{Options, Order};
use crate::progress::Progress;
use crate::report::Failure;
use crate::scope::Scope;
use crate::stop::{Step, Stop};
use crate::task::{Task, Trimming};
use crate::transform::{Reverser, keeps};
use crate::validate::Validator;

/// The stages that follow the transform.
struct Pass<'a> {
    scope: Scope,
    progress: &'a Progress,
    decoder: Decoder,
    validator: Validator,
    executor: Executor<'a>,
}

pub fn run(
    trace: &Trace,
    options: &Options,
    (scope, order): (Scope, Order),
    progress: &Progress,
    findings: &mut Findings,
) -> Result<(), Failure> {
    log::debug!("a pass begins: scope {scope:?}, order {order:?}");
    let executor = Executor::new(trace, options, system_loader, findings).for_scope(scope);
    let mut pass = Pass {
        scope,
        progress,
        decoder: Decoder::new(),
        validator: Validator::default(),
        executor,
    };
    pass.executor.findings.begin_range();
    let outcome = match &options.task {
        Some(Task::Trim(task)) if scope == Scope::Everything => pass.cut(trace, task),
        _ => pass.read_all(trace, order),
    };
    progress.clear();
    let mut executor = pass.executor;
    let outcome = outcome.and_then(|()| match executor.findings.is_done {
        true => Ok(()),
        false => executor.await_all_work().map_err(|stop| executor.failure(stop, None)),
    });
    executor.findings.end_range();
    executor.findings.give_up_awaited_frames();
    if executor.findings.is_done && options.task.is_some() {
        // Its process ends with this pass, which is quicker than destroying each object.
        std::mem::forget(executor);
    } else {
        executor.finish();
    }
    outcome
}

impl Pass<'_> {
    #[inline(never)]
    fn read_all(&mut self, trace: &Trace, order: Order) -> Result<(), Failure> {
        let mut records = trace.records();
        let mut reverser = (order == Order::Reverse).then(Reverser::default);
        while !self.executor.findings.is_done
            && let Some(record) = records.read()?
        {
            match &mut reverser {
                // Even a record that is passed over shows that the replay is not stuck.
                _ if !keeps(self.scope, record.tag) => self.progress.set(record.number, record.tag),
                Some(reverser) => reverser.admit(record, &mut |due| self.replay_due(due))?,
                None => self.replay(record)?,
            }
        }
        reverser.map_or(Ok(()), |mut reverser| reverser.finish(&mut |due| self.replay_due(due)))
    }

    /// Replays up to the start of the range, and writes the cut.
    fn cut(&mut self, trace: &Trace, task: &Trimming) -> Result<(), Failure> {
        let (survey, mut records) =
            (Survey::of(trace, task.range, self.progress)?, trace.records());
        self.executor.begin_cut(Ledger::new(survey.recorded_earlier.clone()));
        while let Some(record) = records.read()?.filter(|it| it.number < survey.bounds.body.start) {
            if !survey.bounds.is_held_at_start(&record) {
                self.replay_due(record)?;
            }
            if self.scope != Scope::Everything {
                return Ok(());
            }
        }
        self.executor.findings.is_done = true;
        let written =
            self.executor.write_cut(self.validator.state(), (task, &survey), self.progress);
        written.map_err(|stop| self.executor.failure(stop.while_doing("saving the state"), None))
    }

    /// Apart, so that reverse order and cutting do not crowd the loop of the recorded one.
    #[inline(never)]
    fn replay_due(&mut self, record: RawRecord) -> Result<(), Failure> {
        self.replay(record)
    }

    #[inline(always)]
    fn replay(&mut self, record: RawRecord) -> Result<(), Failure> {
        log::trace!("call {}: {}", record.number, record.tag.name());
        self.progress.set(record.number, record.tag);
        let Self { scope, decoder, validator, executor, .. } = self;
        executor.findings.at = (record.number, record.tag);
        let step = match record.parse_call(decoder)? {
            Some(call) => {
                let stages = Stages { number: record.number, scope: *scope, validator, executor };
                stages.take(call)
            }
            None => event(record.number, record.parse(decoder)?, validator, executor),
        };
        step.map_err(|stop| executor.failure(stop, Some(&record)))?;
        if executor.findings.has_work_ended && *scope == Scope::Everything {
            self.give_up_work();
        }
        Ok(())
    }

    /// From here on only addresses are checked, so memory must not be freed under running work.
    #[cold]
    fn give_up_work(&mut self) {
        log::debug!("only addresses are checked from here on");
        self.scope = Scope::Addresses;
        if self.executor.findings.is_unpinned {
            self.executor.findings.note_work_skipped();
        }
        self.executor.give_up_work();
    }
}

/// What one call goes through.
struct Stages<'a, 'e> {
    number: u64,
    scope: Scope,
    validator: &'a mut Validator,
    executor: &'a mut Executor<'e>,
}

macro_rules! frequent {
    ($($id:ident as $type:ident,)*) => {
        impl Stages<'_, '_> {
            /// Calls that come by the million take a route that is compiled for them alone.
            #[inline(always)]
            fn take(self, call: Call) -> Step {
                if is_plain_command(&call) {
                    return self.run_command(call);
                }
                match call.command() {
                    $(command::$id => self.run_as::<parameters::$type>(call),)*
                    _ => self.run_any(call),
                }
            }
        }
    };
}

include!("generated/frequent.rs");

impl Stages<'_, '_> {
    #[inline(never)]
    fn run_command(self, call: Call) -> Step {
        self.executor.command(self.validator.command(self.number, call, self.scope)?)
    }

    #[inline(never)]
    fn run_as<C: Command>(self, call: Call) -> Step {
        self.run(call.known_as::<C>())
    }

    #[inline(never)]
    fn run_any(self, call: Call) -> Step {
        self.run(call)
    }

    #[inline(always)]
    fn run(self, mut call: Call) -> Step {
        if call.is_invalid() && !is_salvaged(&mut call) {
            self.executor.findings.note_invalid_call(call.spelling());
            return Ok(());
        }
        let reported_loss = call.result() == vk::Result::ERROR_DEVICE_LOST;
        if let Some(checked) = self.validator.call(self.number, call, self.scope)? {
            self.executor.call(checked)?;
        }
        match reported_loss && self.scope == Scope::Everything {
            true => self.executor.await_recorded_loss(self.validator.state()),
            false => Ok(()),
        }
    }
}

/// A write of descriptors is replayed although some of them are of destroyed objects.
#[cold]
fn is_salvaged(call: &mut Call) -> bool {
    use command::{CMD_PUSH_DESCRIPTOR_SET, CMD_PUSH_DESCRIPTOR_SET2, UPDATE_DESCRIPTOR_SETS};
    if let UPDATE_DESCRIPTOR_SETS | CMD_PUSH_DESCRIPTOR_SET | CMD_PUSH_DESCRIPTOR_SET2 =
        call.command()
    {
        call.accept_null_handles();
    }
    !call.is_invalid()
}

/// Whether it is a `vkCmd…` call that goes to the driver as it is.
#[inline(always)]
fn is_plain_command(call: &Call) -> bool {
    let info = call.info();
    info.level == Level::CommandBuffer
        && matches!(info.handling.replay, Replay::Call)
        && call.took_effect()
}

#[inline(never)]
fn event(number: u64, record: Record, validator: &Validator, executor: &mut Executor) -> Step {
    match record {
        Record::HostWrite(write) => executor.host_write(validator.host_write(write)?),
        Record::Results(results) => executor.results(validator.results(&results)?),
        Record::Look(look) => executor.look(validator.look(&look)?),
        Record::SharedWrite(write) => executor.shared_write(validator.shared_write(write)?),
        Record::Restore(restore) => executor.restore(validator.restore(number, &restore)?),
        Record::DeviceLost(_) => executor.await_recorded_loss(validator.state()),
        Record::Notice(Notice::Omitted(omission)) => {
            executor.findings.omitted(omission);
            Ok(())
        }
        Record::Notice(Notice::Remark(remark)) => {
            executor.remark(&remark);
            Ok(())
        }
        Record::Start(_) if number > 0 => Err(Stop::nonsense("the trace starts twice")),
        _ => Ok(()),
    }
}
