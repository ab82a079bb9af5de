//! Buffers: each is created with a request for its recorded address.

use ash::vk;
use vkpin_driver::requirements;
use vkpin_format::ObjectId;
use vkpin_vulkan::parameters::{BindBufferMemory, BindBufferMemory2, CreateBuffer};
use vkpin_vulkan::{Edit, Valid};

use super::requests::{DescriptorRequest, check_sparse, create_requesting, opaque_address};
use crate::execute::executor::Executor;
use crate::execute::fit::Bind;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::execute::restore::is_restored;
use crate::observe::Findings;
use crate::stop::{Step, required, succeeded};
use crate::validate::Checked;

#[inline(always)]
pub fn create(executor: &mut Executor, call: Checked<CreateBuffer>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, uses_ext) = (call.args(), call.device().uses_ext_addresses);
    let given = args.create_info();
    let is_in_import = given.chained::<vk::ExternalMemoryBufferCreateInfo>().is_some()
        && executor.lookahead.is_in_import(required(call.created())?);
    let is_wanted = given.flags.contains(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY)
        && !is_in_import
        && !executor.options.ignore_opaque;
    let request = match is_wanted {
        true if uses_ext => {
            executor.lookahead.address_of(required(call.created())?).map(|address| address.0)
        }
        true => opaque_address(&call),
        false => None,
    };
    let mut descriptor = match is_in_import {
        true => DescriptorRequest::none(),
        false => DescriptorRequest::of(&call, executor.options)?,
    };
    create_requesting(
        executor.findings,
        &call,
        request,
        #[inline(always)]
        |is_requesting| {
            let mut khr = vk::BufferOpaqueCaptureAddressCreateInfo::default()
                .opaque_capture_address(request.unwrap_or(0));
            let mut ext = vk::BufferDeviceAddressCreateInfoEXT::default()
                .device_address(request.unwrap_or(0));
            let mut info = Edit::new(given);
            // The application's own requests.
            info.chain.remove_all::<vk::BufferOpaqueCaptureAddressCreateInfo>();
            info.chain.remove_all::<vk::BufferDeviceAddressCreateInfoEXT>();
            if is_in_import {
                *info.members().flags_mut() &=
                    !(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY
                        | vk::BufferCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT);
            }
            if !executor.inspections.is_empty()
                && let Some(inspection) = executor.inspections.get_mut(&call.device().id)
            {
                inspection.prepare_buffer(required(call.created())?, &mut info);
            }
            if executor.restorer.is_some() && is_restored(&call) {
                info.add_usage(vk::BufferUsageFlags::TRANSFER_DST);
            }
            if is_requesting {
                descriptor.add_to(&mut info.chain);
                if is_wanted && uses_ext {
                    info.chain.push(&mut ext);
                } else if request.is_some() {
                    info.chain.push(&mut khr);
                }
            }
            call.result_with(args.with_create_info(info.finish()))
        },
    )?;
    let fits = match given.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) {
        // SAFETY: the driver has just made the buffer.
        true => check_sparse(&call, || unsafe {
            requirements::of_buffer(&call.device().raw, args.buffer())
        }),
        false => Ok(()),
    };
    call.adopt(Extra::None).and(fits)
}

#[inline(always)]
pub fn bind(executor: &mut Executor, call: Checked<BindBufferMemory>) -> Step {
    let (resource, memory) = (call.args().buffer(), call.args().memory());
    let call = Linked::new(&mut executor.objects, call)?;
    let (buffer, offset) = (call.args().buffer(), call.args().memory_offset());
    // SAFETY: the buffer is linked.
    let needed = unsafe { requirements::of_buffer(&call.device().raw, buffer) };
    executor.growth.check(&call, [Bind { resource, memory, offset, needed }])?;
    invoke_binding(executor.findings, call)
}

pub fn bind2(executor: &mut Executor, call: Checked<BindBufferMemory2>) -> Step {
    let ids = |info: &Valid<vk::BindBufferMemoryInfo, _>| {
        (ObjectId::of(info.buffer), ObjectId::of(info.memory))
    };
    let ids: Vec<_> = call.args().bind_infos().iter().map(ids).collect();
    let call = Linked::new(&mut executor.objects, call)?;
    let binds = call.args().bind_infos().iter().zip(ids).map(|(info, (resource, memory))| {
        // SAFETY: the buffer is linked.
        let needed = unsafe { requirements::of_buffer(&call.device().raw, info.buffer) };
        Bind { resource, memory, offset: info.memory_offset, needed }
    });
    executor.growth.check(&call, binds)?;
    invoke_binding(executor.findings, call)
}

/// Some drivers give a buffer its address only now, and so may refuse it only now.
#[inline(always)]
fn invoke_binding<C>(findings: &mut Findings, mut call: Linked<C>) -> Step {
    match call.result_with(call.arguments())? {
        result @ (vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS
        | vk::Result::ERROR_OUT_OF_DEVICE_MEMORY) => {
            for (id, _) in call.objects_of::<vk::Buffer>().collect::<Vec<_>>() {
                *call.extra(id)? = Extra::Refused;
                findings.refused(call.subject(vk::ObjectType::BUFFER, id), result, None);
            }
            Ok(())
        }
        result => succeeded(result),
    }
}
