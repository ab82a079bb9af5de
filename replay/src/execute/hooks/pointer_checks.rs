//! Has the validation layer check each submission's pointers, and makes findings of what it says.

use std::rc::Rc;

use ash::vk::{self, Handle, ObjectType};
use vkpin_state::{Object, State, is_submission};
use vkpin_vulkan::command::{
    CREATE_COMPUTE_PIPELINES, CREATE_GRAPHICS_PIPELINES, CREATE_RAY_TRACING_PIPELINES_KHR,
    FREE_MEMORY,
};

use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::gpu_av::message::Trouble;
use crate::execute::gpu_av::trial::{self, Outcome};
use crate::execute::gpu_av::{blind_spots, selection};
use crate::execute::objects::{Extra, Live};
use crate::execute::pacing::Submitted;
use crate::execute::pointer_log::{Sameness, Work};
use crate::hindsight::Owners;
use crate::observe::Accessor;
use crate::report::{Access, AccessKind, Failure, FailureKind, Uncompared};
use crate::stop::{Step, Stop};
use crate::validate::Checked;

/// Makes sure that the check works on a new device.
///
/// # Safety
/// The device has `bufferDeviceAddress`.
pub unsafe fn try_out(executor: &mut Executor, device: &Device) -> Step {
    if device.instance.selects_shaders {
        executor.pointer_log.is_partial = true;
        executor.findings.note(
            "the validation layer's code would change this driver's shader group handles, so pointers are checked \
             only in the shader modules of compute and graphics pipelines; capture on lavapipe to have ray tracing \
             checked too",
        );
    }
    let Some(queue) = device.queue_with(ash::vk::QueueFlags::COMPUTE) else { return Ok(()) };
    let inbox = device.instance.inbox();
    let refuse_if_off = || {
        inbox.take_troubles().into_iter().try_for_each(|trouble| match trouble {
            Trouble::Fatal(words) => Err(Stop::machine(switched_off(&words))),
            Trouble::Partial(_) => Ok(()),
        })
    };
    take_troubles(executor);
    if executor.findings.has_work_ended {
        return Ok(());
    }
    // SAFETY: by the caller's word, and the queue can compute.
    let outcome = unsafe { trial::run((device, queue?), inbox, executor.options.timeout) }?;
    refuse_if_off()?;
    let fault = match outcome {
        Outcome::Caught => return Ok(()),
        Outcome::NothingRan => {
            executor.pointer_log.idle_devices.insert(device.id);
            executor.findings.note("the device runs no work, so no pointer was checked");
            return Ok(());
        }
        Outcome::Missed => "report",
        Outcome::NotSkipped => "skip",
    };
    Err(Stop::machine(format!(
        "the validation layer did not {fault} the bad accesses of a trial, so it cannot check pointers; install a \
         newer one (1.4.363 works), and remove any vk_layer_settings.txt or variable that restricts it"
    )))
}

fn switched_off(words: &str) -> String {
    format!(
        "the validation layer cannot check pointers here ({words}); try a newer layer or another driver, or leave \
         out --pointers"
    )
}

/// Takes in what the layer has said about its own limits.
fn take_troubles(executor: &mut Executor) {
    let findings = &mut *executor.findings;
    for trouble in executor.instances.values().flat_map(|it| it.inbox().take_troubles()) {
        match trouble {
            Trouble::Partial(words) => {
                executor.pointer_log.is_partial = true;
                findings.note(format!("the validation layer leaves pointers unchecked: {words}"));
            }
            Trouble::Fatal(_) if findings.has_work_ended => {}
            Trouble::Fatal(words) => {
                findings.refuse_work(Failure::new(FailureKind::Machine, switched_off(&words)))
            }
        }
    }
}

fn has_address(object: &Object) -> bool {
    object.object_type == ObjectType::BUFFER && object.address.is_some()
}

/// For each call but the plain `vkCmd…` ones, before it is made. False if it must not be.
pub fn prepare(executor: &mut Executor, call: &Checked) -> Step<bool> {
    let (state, number) = (call.context().state, call.context().number);
    let log = &mut executor.pointer_log;
    if call.command() == FREE_MEMORY {
        log.first_free.get_or_insert(number);
        let is_orphaned = |it: &Object| has_address(it) && freed_at(it) == Some(number);
        if !log.unfinished.is_empty() && state.objects().any(is_orphaned) {
            log.last_ending = number;
        }
    } else if state.ended().any(has_address) {
        log.last_ending = number;
    }
    if !log.is_partial && blind_spots::in_call(call) {
        log.is_partial = true;
        executor.findings.note(format!(
            "a shader of call {number} follows a pointer in the header block of a loop, where the validation layer \
             checks nothing; compile it without optimisation to have that checked"
        ));
    }
    if log.selects_shaders(executor.trace) {
        mark_modules(executor, call)?;
    }
    if !is_submission(call.command()) {
        return Ok(true);
    }
    // A layer that has given up no longer binds what its shaders need.
    take_troubles(executor);
    if executor.findings.has_work_ended {
        return Ok(false);
    }
    retire_orphans(executor, state)?;
    let handles = |object_type| {
        let objects = call.objects_of_type(object_type).filter_map(|id| state.get(id));
        objects.filter_map(|it| executor.objects.get(it.index).ok().map(Live::handle))
    };
    let (queue, command_buffers) =
        (handles(ObjectType::QUEUE), handles(ObjectType::COMMAND_BUFFER));
    let work =
        Work { queue: queue.last().unwrap_or(0), command_buffers: command_buffers.collect() };
    executor.pointer_log.submissions.push(number);
    if !work.command_buffers.is_empty() {
        executor.pointer_log.unfinished.insert(number, work);
    }
    Ok(true)
}

/// Goes by the pipeline, because one module can have entry points of several kinds.
fn mark_modules(executor: &Executor, call: &Checked) -> Step {
    let is_selected = match call.command() {
        CREATE_COMPUTE_PIPELINES | CREATE_GRAPHICS_PIPELINES => true,
        CREATE_RAY_TRACING_PIPELINES_KHR => false,
        _ => return Ok(()),
    };
    let ids = call.objects_of_type(ObjectType::SHADER_MODULE);
    let modules = ids.filter_map(|id| call.context().state.get(id));
    for module in modules.filter_map(|it| executor.objects.get(it.index).ok()) {
        let handle = vk::ShaderModule::from_raw(module.handle());
        // SAFETY: validation has checked its type, and all instances of a pass select shaders if one does.
        unsafe { selection::mark(module.device(), handle, is_selected) }?;
    }
    Ok(())
}

fn freed_at(object: &Object) -> Option<u64> {
    object.binding.as_ref()?.freed()
}

/// The layer accepts a buffer's addresses until it is destroyed, even without memory. So each buffer that has lost its
/// memory is destroyed now. An empty one takes its place, for the application to destroy.
fn retire_orphans(executor: &mut Executor, state: &State) -> Step {
    let Some(since) = executor.pointer_log.first_free.take() else { return Ok(()) };
    let info = vk::BufferCreateInfo::default().size(1).usage(vk::BufferUsageFlags::TRANSFER_SRC);
    for orphan in state.objects().filter(|it| has_address(it) && freed_at(it) >= Some(since)) {
        let device = Rc::clone(executor.objects.get(orphan.index)?.device());
        // SAFETY: the device is alive, and only the table gets the new buffer.
        let empty = unsafe {
            let handle = device.raw.create_buffer(&info, None)?.as_raw();
            Live::new((orphan.id, ObjectType::BUFFER), handle, device, Extra::None)
        };
        // SAFETY: no work may use a buffer whose memory has been freed.
        executor.objects.remove(orphan.index).into_iter().for_each(|it| unsafe { it.destroy() });
        executor.objects.insert(orphan.index, empty);
    }
    Ok(())
}

/// For a submission that has finished, and after which no other has begun, unless it was held.
pub fn collect(executor: &mut Executor, state: &State, finished: &Submitted) -> Step {
    let Submitted { device, cause, at, .. } = finished;
    let log = &mut executor.pointer_log;
    let Some(work) = log.unfinished.remove(&at.0) else { return Ok(()) };
    let by = Accessor { device: device.id, submission: cause.submission, at: *at };
    // The layer goes by the buffers that were alive at the submission, and cannot know of one that ended since.
    let is_whole = log.last_ending < at.0 && !log.idle_devices.contains(&device.id);
    if log.last_ending > at.0 {
        executor.findings.note(
            "a buffer was destroyed, or its memory freed, while a submission was waiting to run; that submission's \
             accesses to it cannot be checked",
        );
    }
    for skipped in device.instance.inbox().take_skipped(|it| log.is_from(it, &work)) {
        judge(executor, state, by, skipped.access);
    }
    take_troubles(executor);
    match is_whole && !executor.pointer_log.is_partial && !executor.findings.has_work_ended {
        true => executor.findings.pointers_checked(),
        false => executor.findings.uncompared(Uncompared::UncheckedPointers),
    }
    Ok(())
}

fn judge(executor: &mut Executor, state: &State, by: Accessor, mut access: Access) {
    let Executor { pointer_log: log, findings, trace, .. } = executor;
    let owners = log.owners.get_or_init(|| Owners::read(trace));
    let holder = owners.holder(&access, [by.at.0, findings.at.0]);
    if let Some(buffer) = holder.filter(|_| access.kind != AccessKind::Misaligned) {
        let why = match buffer.created > by.at.0 {
            true => "which was created while the submission was waiting to run",
            false => "which is alive",
        };
        let words =
            format!("it skipped a sound access of submission {} to {buffer}, {why}", by.submission);
        if !findings.has_work_ended {
            findings.refuse_work(Failure::new(FailureKind::Machine, switched_off(&words)));
        }
        return;
    }
    let blame = owners.blame(&access, by.at.0);
    access.kind = blame.kind;
    access.ended = blame.buffer.and_then(|it| it.ended()).filter(|&ended| ended < by.at.0);
    access.ended_after_submission = access.ended.map(|call| log.last_submission_before(call));
    let sameness = match blame.buffer {
        Some(buffer) => Sameness::Buffer(blame.kind, buffer.id),
        None => Sameness::Shader(
            access.stage.clone(),
            access.pipeline.clone(),
            access.is_through_null(),
        ),
    };
    if log.reported.insert(sameness) {
        findings.bad_pointer(state, by, access, &blame);
    }
}
