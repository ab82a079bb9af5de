//! Allocations, the host's writes to them, and the device's.

use std::rc::Rc;

use ash::vk;
use vkpin_driver::{Mappable, Mapping};
use vkpin_state::Object;
use vkpin_vulkan::Edit;
use vkpin_vulkan::parameters::AllocateMemory;

use super::imports::{Import, ImportInfo};
use super::requests::{create_requesting, opaque_address};
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::{Extra, Memory, Objects};
use crate::observe::Subject;
use crate::scope::Scope;
use crate::stop::{Step, Stop, required};
use crate::validate::{Checked, CheckedResults, CheckedWrite};

pub fn allocate(executor: &mut Executor, call: Checked<AllocateMemory>) -> Step {
    let mut import = Import::of(executor, &call)?;
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, device) = (call.args(), call.device());
    let given = args.allocate_info();
    let (size, type_index) = (given.allocation_size, given.memory_type_index);
    let flags = (device.gpu.memory_flags(type_index))
        .ok_or_else(|| Stop::machine(format!("the device has no memory type {type_index}")))?;

    let request =
        opaque_address(&call).filter(|_| !executor.options.ignore_opaque && import.is_none());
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
        call.result_with(args.with_allocate_info(info.finish()))
    })?;
    let has_contents = matches!(import, Some(Import::Shared(..)));
    let imported = import.and_then(Import::finish);

    let is_mappable = flags.contains(vk::MemoryPropertyFlags::HOST_VISIBLE)
        && call.context().scope == Scope::Everything
        && size > 0;
    // SAFETY: a replay maps memory only through this, which is dropped when the allocation is freed.
    let mappable =
        is_mappable.then(|| unsafe { Mappable::new(&device.raw, args.memory(), size, flags) });
    mappable.iter().filter(|_| !has_contents).try_for_each(Mappable::zero)?;
    call.adopt(Extra::Memory(Box::new(Memory { mappable, mapping: None, _imported: imported })))
}

fn mapping<'a>(objects: &'a mut Objects, memory: &Object) -> Step<&'a Mapping> {
    match objects.extra(memory.index)? {
        Extra::Memory(it) if it.mappable.is_some() => {
            if it.mapping.is_none() {
                it.mapping = it.mappable.as_ref().map(Mappable::map).transpose()?;
            }
            required(it.mapping.as_ref())
        }
        _ => Err(Stop::nonsense(format!("memory {} is not host-visible", memory.id))),
    }
}

pub fn write(executor: &mut Executor, write: CheckedWrite) -> Step {
    let mapping = mapping(&mut executor.objects, write.memory)?;
    write.runs().for_each(|(offset, bytes)| mapping.bytes().write(offset as usize, bytes));
    mapping.flush();
    if !executor.moved.is_empty() {
        for (offset, bytes) in write.runs() {
            let changed = offset as usize..offset as usize + bytes.len();
            executor.moved.search_memory(
                (write.memory, mapping.bytes()),
                changed,
                executor.findings.at.0,
            );
        }
    }
    Ok(())
}

pub fn compare(executor: &mut Executor, results: CheckedResults) -> Step {
    // Also without comparing: host writes that follow count on the device being done.
    let device = Rc::clone(executor.objects.get(results.device.index)?.device());
    device.waited(device.queues.wait(None, executor.options.timeout))?;
    for (output, memory) in results.outputs().filter(|_| !executor.options.no_results) {
        let mapping = mapping(&mut executor.objects, memory)?;
        mapping.invalidate();
        let subject = Subject {
            state: results.state,
            object_type: results.type_of(output.object),
            id: output.object,
        };
        // SAFETY: the memory's device is idle, and a replay has one thread.
        let bytes = unsafe { mapping.bytes().at_rest() };
        executor.findings.compare_output((results.device.id, subject), output, bytes);
    }
    Ok(())
}
