//! Allocations, the host's writes to them, and the device's.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use vkpin_bindings::vk;
use vkpin_driver::looks::{Readers, free_later};
use vkpin_driver::{Mappable, Mapping, Origin, Span, Spans};
use vkpin_format::{Digest, ObjectId};
use vkpin_state::Object;
use vkpin_vulkan::Edit;
use vkpin_vulkan::parameters::{AllocateMemory, FreeMemory};

use super::fresh_memory;
use super::imports::{Import, ImportInfo};
use super::requests::{create_requesting, opaque_address};
use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::{Extra, Memory, Objects};
use crate::observe::Subject;
use crate::scope::Scope;
use crate::stop::{Step, Stop, required};
use crate::validate::{Checked, CheckedResults};

pub fn allocate(executor: &mut Executor, call: Checked<AllocateMemory>) -> Step {
    let mut import = Import::of(executor, &call)?;
    let dedicated = call.args().allocate_info().chained::<vk::MemoryDedicatedAllocateInfo>();
    let dedicated_buffer = dedicated.map(|it| ObjectId::of(it.buffer));
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, device) = (call.args(), call.device());
    let given = args.allocate_info();
    let (size, type_index) = (given.allocation_size, given.memory_type_index);
    let flags = (device.gpu.memory_flags(type_index))
        .ok_or_else(|| Stop::machine(format!("the device has no memory type {type_index}")))?;

    let request =
        opaque_address(&call).filter(|_| !executor.options.ignore_opaque && import.is_none());
    let (mut origin, is_shared) =
        (Origin::of(given), given.is_import() || !given.export_types().is_empty());
    create_requesting(executor.findings, &call, request, |is_requesting| {
        let mut opaque = request.filter(|_| is_requesting).map(|opaque| {
            vk::MemoryOpaqueCaptureAddressAllocateInfo::default().opaque_capture_address(opaque)
        });
        let mut import_info = ImportInfo::default();
        let mut info = Edit::new(given);
        // A file descriptor's number means nothing here, and must not pick one of this process's files.
        info.chain.remove_all::<vk::ImportMemoryFdInfoKHR>();
        info.chain.remove_all::<vk::ImportMemoryHostPointerInfoEXT>();
        info.chain.remove_all::<vk::MemoryOpaqueCaptureAddressAllocateInfo>();
        if let Some(import) = &mut import {
            import.add_to(&mut info.chain, &mut import_info);
        }
        if let Some(opaque) = &mut opaque {
            info.chain.push(opaque);
        }
        let info = info.finish();
        origin = Origin::of(info);
        call.result_with(args.with_allocate_info(info))
    })?;
    if executor.options.pointers {
        executor.pointer_log.restrict(executor.trace, required(call.created())?, &mut origin);
    }
    let has_contents = matches!(import, Some(Import::Shared(..)));
    let is_zeroed = (given.chained::<vk::MemoryAllocateFlagsInfo>())
        .is_some_and(|it| it.flags.contains(vk::MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT));
    let is_fresh = executor.pacing.is_some()
        && import.is_none()
        && !is_zeroed
        && size > 0
        && fresh_memory::is_filled(flags);
    let imported = import.and_then(Import::finish);

    let is_mappable = flags.contains(vk::MemoryPropertyFlags::HOST_VISIBLE)
        && call.context().scope == Scope::Everything
        && size > 0;
    let mappable = is_mappable.then(|| {
        // SAFETY: a replay maps memory only through this, which is dropped when the allocation is freed.
        let mappable = unsafe { Mappable::new(&device.raw, args.memory(), size, flags) };
        mappable.with_limits(&device.gpu.properties.limits)
    });
    let is_ready = has_contents || (device.is_emulated && given.is_zero_if_emulated());
    mappable.iter().filter(|_| !is_ready).try_for_each(Mappable::zero)?;
    let (device, handle) = (Rc::clone(device), args.memory());
    let memory =
        Memory { mappable, origin, is_shared, mapping: None, unwatched: Some(0..0), imported };
    call.adopt(Extra::Memory(Box::new(memory)))?;
    let Some(inspection) = executor.inspections.get_mut(&device.id).filter(|_| is_fresh) else {
        return Ok(());
    };
    inspection.unfilled.extend(dedicated_buffer);
    // SAFETY: the driver has just made it.
    unsafe { fresh_memory::fill_allocation(executor, &device, (handle, origin), size) }
}

pub fn free(executor: &mut Executor, call: Checked<FreeMemory>) -> Step {
    let memory = call.context().state.ended().next().map(|it| (it.id, it.index));
    let imported = match memory.map(|(_, index)| executor.objects.extra(index)) {
        Some(Ok(Extra::Memory(memory))) => memory.imported.take(),
        _ => None,
    };
    let call = Linked::new(&mut executor.objects, call)?;
    let (device, looks) = (call.device(), call.device().looks.borrow());
    let Some((id, _)) = memory else { return call.invoke() };
    let readers = looks.looker().readers_of(id);
    _ = readers.wait(Readers::PATIENCE);
    // SAFETY: the arguments are linked, and the looker is closed before the device is destroyed.
    if looks.looker().forget(id, || unsafe { free_later(&device.raw, call.args().raw()) }) {
        return call.invoke();
    }
    std::mem::forget(imported);
    Ok(())
}

/// With its mapping.
fn mapped<'a>(objects: &'a mut Objects, memory: &Object) -> Step<(&'a mut Memory, Arc<Mapping>)> {
    match objects.extra(memory.index)? {
        Extra::Memory(it) if it.mappable.is_some() => {
            if it.mapping.is_none() {
                it.mapping = it.mappable.as_ref().map(|it| it.map().map(Arc::new)).transpose()?;
            }
            let mapping = required(it.mapping.clone())?;
            Ok((it, mapping))
        }
        _ => Err(Stop::nonsense(format!("memory {} is not host-visible", memory.id))),
    }
}

pub fn mapping(objects: &mut Objects, memory: &Object) -> Step<Arc<Mapping>> {
    Ok(mapped(objects, memory)?.1)
}

/// Has the looker keep a reference of an allocation of `device`, unless it does.
pub fn watch(objects: &mut Objects, device: &Device, memory: &Object) -> Step {
    let (own, mapping) = mapped(objects, memory)?;
    let Some(written) = own.unwatched.take() else { return Ok(()) };
    let looks = device.looks.borrow();
    // SAFETY: it is this allocation's mapping, and `free` tells the looker.
    if !unsafe { looks.looker().watch(memory.id, mapping, own.origin) } {
        return Err(vk::Result::ERROR_OUT_OF_HOST_MEMORY.into());
    }
    looks.looker().read(&Spans::from_iter([Span::new(memory.id, written)]));
    Ok(())
}

/// Each run lies inside `memory`.
pub fn write_runs<'a>(
    executor: &mut Executor,
    memory: &Object,
    all: impl Iterator<Item = (u64, &'a [u8])> + Clone,
) -> Step {
    let device = Rc::clone(executor.objects.get(memory.index)?.device());
    let (own, mapping) = mapped(&mut executor.objects, memory)?;
    let runs = || all.clone().map(|(offset, bytes)| (offset as usize, bytes));
    let ranges = || runs().map(|(offset, bytes)| offset..offset + bytes.len());
    match &mut own.unwatched {
        Some(hull) => {
            mapping.write(runs());
            let both = |one: Range<usize>, other: Range<usize>| {
                one.start.min(other.start)..one.end.max(other.end)
            };
            *hull =
                ranges().chain((hull.end > 0).then(|| hull.clone())).reduce(both).unwrap_or(0..0);
        }
        None => device.looks.borrow().looker().write(memory.id, runs()),
    }
    let unsteady = &mut device.looks.borrow_mut().unsteady;
    if unsteady.overlaps(Span::all_of(memory.id)) {
        ranges().for_each(|range| unsteady.remove(Span::new(memory.id, range)));
    }
    if let Some(inspection) = executor.inspections.get_mut(&device.id) {
        let ranges = ranges().map(|range| range.start as u64..range.end as u64);
        ranges.for_each(|range| inspection.outputs.note_host_write(memory.id, range));
    }
    if !executor.moved.is_empty() {
        for changed in ranges() {
            executor.moved.search_memory(
                (memory, mapping.bytes()),
                changed,
                executor.findings.at.0,
            );
        }
    }
    Ok(())
}

/// For results that no look has announced: they are of an idle device.
pub fn compare(executor: &mut Executor, device: &Device, results: CheckedResults) -> Step {
    // Also without comparing: host writes that follow count on the device being done.
    device.waited(device.queues.wait(None, executor.options.timeout))?;
    for (output, memory) in results.outputs().filter(|_| !executor.options.no_results) {
        let mapping = mapping(&mut executor.objects, memory)?;
        mapping.invalidate(output.pieces.iter().map(|piece| {
            let start = (output.memory_offset + piece.offset) as usize;
            start..start + piece.size as usize
        }));
        let subject = Subject {
            state: results.state,
            object_type: results.type_of(output.object),
            id: output.object,
        };
        // SAFETY: the memory's device is idle, and only this thread writes memory.
        let bytes = unsafe { mapping.bytes().at_rest() };
        executor
            .findings
            .compare_output((device.id, None), subject, output, |range| Digest::of(&bytes[range]));
    }
    Ok(())
}
