//! Buffers: each is created with a request for its recorded address.

use ash::vk;
use vkpin_vulkan::Edit;
use vkpin_vulkan::parameters::CreateBuffer;

use super::requests::{DescriptorRequest, create_requesting, opaque_address};
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::stop::{Step, required, succeeded};
use crate::validate::Checked;

#[inline(always)]
pub fn create(executor: &mut Executor, call: Checked<CreateBuffer>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let (args, uses_ext) = (call.args(), call.device().uses_ext_addresses);
    let given = args.create_info();
    let is_wanted = given.flags.contains(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY)
        && !executor.options.ignore_opaque;
    let request = match is_wanted {
        true if uses_ext => {
            executor.lookahead.address_of(required(call.created())?).map(|address| address.0)
        }
        true => opaque_address(&call),
        false => None,
    };
    let mut descriptor = DescriptorRequest::of(&call, executor.options)?;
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
    call.adopt(Extra::None)
}

/// Some drivers give a buffer its address only now, and so may refuse it only now.
#[inline(always)]
pub fn bind<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    let mut call = Linked::new(&mut executor.objects, call)?;
    match call.result_with(call.arguments())? {
        result @ (vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS
        | vk::Result::ERROR_OUT_OF_DEVICE_MEMORY) => {
            for (id, _) in call.objects_of::<vk::Buffer>().collect::<Vec<_>>() {
                *call.extra(id)? = Extra::Refused;
                executor.findings.refused(call.subject(vk::ObjectType::BUFFER, id), result, None);
            }
            Ok(())
        }
        result => succeeded(result),
    }
}
