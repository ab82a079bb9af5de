//! Asks the driver for the addresses that the application took, and creates acceleration structures at theirs.

use ash::vk::{self, Handle};
use vkpin_format::{DeviceAddress, Fact, ObjectId};
use vkpin_state::{Kind, Object, Placement};
use vkpin_vulkan::Edit;
use vkpin_vulkan::parameters::{
    CreateAccelerationStructure2KHR, CreateAccelerationStructureKHR,
    GetAccelerationStructureDeviceAddressKHR, GetBufferDeviceAddress,
};

use super::requests::{DescriptorRequest, create_requesting};
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::moved::MovedObjects;
use crate::execute::objects::{Extra, Objects};
use crate::observe::Findings;
use crate::report::MismatchKind;
use crate::scope::Scope;
use crate::stop::{Step, required};
use crate::validate::Checked;

/// Whether the driver may be asked for an address in this buffer.
#[inline]
fn has_address(objects: &Objects, buffer: &Object) -> Step<bool> {
    Ok(buffer.has_memory() && !matches!(objects.get(buffer.index)?.extra(), Extra::Refused))
}

/// Asks the driver for the address of `object`, and compares it if this is the first time.
/// Returns it if it was compared, and is one that the driver gave.
#[inline(always)]
fn take<C>(
    (findings, moved): (&mut Findings, &mut MovedObjects),
    call: &Linked<C>,
    object: &Object,
    has_address: bool,
    is_requested: bool,
) -> Step<Option<DeviceAddress>> {
    let context = call.context();
    let is_first = object.address.as_ref().is_some_and(|address| address.taken == context.number);
    // Also for an unpinnable one, since lavapipe learns of a buffer's address only when asked.
    let is_asked = has_address && (is_first || context.scope == Scope::Everything);
    let replayed = DeviceAddress(if is_asked { call.invoke_with(call.arguments())? } else { 0 });
    if !is_first {
        return Ok(None);
    }
    if let Some(reason) = call.unpinnable_reason() {
        findings.unpinnable(MismatchKind::Address, reason);
        if context.scope == Scope::Everything && replayed.0 != call.returned() {
            moved.insert(object);
            findings.note_moved(object.id);
        }
        return Ok(None);
    }
    let subject = call.subject(object.object_type, object.id);
    findings.compare_address(subject, is_requested, [DeviceAddress(call.returned()), replayed]);
    Ok(has_address.then_some(replayed))
}

#[inline(always)]
pub fn of_buffer(executor: &mut Executor, call: Checked<GetBufferDeviceAddress>) -> Step {
    let buffer = required(call.context().state.get(ObjectId::of(call.args().info().buffer)))?;
    let has_address = has_address(&executor.objects, buffer)?;
    let call = Linked::new(&mut executor.objects, call)?;
    if let Some(address) =
        take((executor.findings, &mut executor.moved), &call, buffer, has_address, true)?
    {
        // SAFETY: the buffer is linked.
        let needs =
            unsafe { call.device().raw.get_buffer_memory_requirements(call.args().info().buffer) };
        executor.findings.check_alignment(
            call.subject(buffer.object_type, buffer.id),
            address,
            needs.alignment,
        );
    }
    Ok(())
}

pub fn of_acceleration_structure(
    executor: &mut Executor,
    call: Checked<GetAccelerationStructureDeviceAddressKHR>,
) -> Step {
    let state = call.context().state;
    let object = required(state.get(ObjectId::of(call.args().info().acceleration_structure)))?;
    let Kind::AccelerationStructure(structure) = &object.kind else { return required(None) };
    let has_address = has_address(&executor.objects, required(state.storage_of(object))?)?;
    let call = Linked::new(&mut executor.objects, call)?;
    if let Some(address) = take(
        (executor.findings, &mut executor.moved),
        &call,
        object,
        has_address,
        structure.is_requested,
    )? {
        let subject = call.subject(object.object_type, object.id);
        executor.findings.check_acceleration_structure(subject, (object, structure), address);
    }
    Ok(())
}

pub fn create_acceleration_structure(
    executor: &mut Executor,
    call: Checked<CreateAccelerationStructureKHR>,
) -> Step {
    let buffer =
        required(call.context().state.get(ObjectId::of(call.args().create_info().buffer)))?;
    // A driver compares a request with the buffer's address, which needs memory.
    let is_wanted = has_address(&executor.objects, buffer)? && !executor.options.ignore_opaque;
    let request = call.facts().iter().find_map(|fact| match fact {
        Fact::Request(address) if is_wanted => Some(address.0),
        _ => None,
    });
    let call = Linked::new(&mut executor.objects, call)?;
    let mut descriptor = DescriptorRequest::of(&call, executor.options)?;
    create_requesting(executor.findings, &call, request, |is_requesting| -> Step<vk::Result> {
        let mut info = Edit::new(call.args().create_info());
        *info.members().device_address_mut() = request.filter(|_| is_requesting).unwrap_or(0);
        if is_requesting {
            descriptor.add_to(&mut info.chain);
        }
        call.result_with(call.args().with_create_info(info.finish()))
    })?;
    call.adopt(Extra::None)
}

/// The range is taken from where the buffer lies now, so that it is valid even if the buffer has moved.
pub fn create_acceleration_structure2(
    executor: &mut Executor,
    call: Checked<CreateAccelerationStructure2KHR>,
) -> Step {
    let placement = required(Placement::of(&call))?;
    let buffer = required(call.context().state.get(placement.buffer))?;
    let has_address = has_address(&executor.objects, buffer)?;
    let query = vk::BufferDeviceAddressInfo::default()
        .buffer(vk::Buffer::from_raw(executor.objects.get(buffer.index)?.handle()));
    let call = Linked::new(&mut executor.objects, call)?;
    let mut range = call.args().create_info().address_range;
    if has_address {
        let get = call.device().function::<GetBufferDeviceAddress>()?;
        // SAFETY: validation has found the buffer on this device, and it has memory.
        range.address = unsafe { get(call.args().device(), &query) }.wrapping_add(placement.offset);
    }
    let mut descriptor = DescriptorRequest::of(&call, executor.options)?;
    create_requesting(
        executor.findings,
        &call,
        descriptor.is_some().then_some(0),
        |is_requesting| {
            let mut info = Edit::new(call.args().create_info());
            // SAFETY: a range of addresses is only numbers.
            unsafe { info.members().unguarded() }.address_range = range;
            if is_requesting {
                descriptor.add_to(&mut info.chain);
            }
            call.result_with(call.args().with_create_info(info.finish()))
        },
    )?;
    call.adopt(Extra::None)
}

/// For a command that gives an address which vkpin has no way to request again.
pub fn unpinnable<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    executor.findings.unpinnable(MismatchKind::Address, required(call.unpinnable_reason())?);
    Ok(())
}
