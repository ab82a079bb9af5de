//! Images: each is re-created from its opaque data, or becomes one of a swapchain's.

use std::rc::Rc;

use vkpin_bindings::vk::{self, Handle};
use vkpin_driver::requirements;
use vkpin_format::{Fact, ObjectId};
use vkpin_state::Kind;
use vkpin_vulkan::parameters::{BindImageMemory, BindImageMemory2, CreateImage};
use vkpin_vulkan::{Args, Edit, Valid};

use super::requests::{DescriptorRequest, check_sparse, create_requesting};
use crate::execute::executor::Executor;
use crate::execute::fit::Bind;
use crate::execute::linked::Linked;
use crate::execute::objects::{Extra, Live, Objects};
use crate::execute::restore::is_restored;
use crate::execute::usages::{BOTH_WAYS, allow_transfers};
use crate::stop::{Step, Stop, required, succeeded};
use crate::validate::{Checked, Context};

pub fn create(executor: &mut Executor, call: Checked<CreateImage>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let given = call.args().create_info();
    let is_in_import = given.chained::<vk::ExternalMemoryImageCreateInfo>().is_some()
        && executor.lookahead.is_in_import(required(call.created())?);
    let mut descriptor = match is_in_import {
        true => DescriptorRequest::none(),
        false => DescriptorRequest::of(&call, executor.options)?,
    };
    let heap_data = call.facts().iter().find_map(|fact| match fact {
        Fact::ImageData(data) if !executor.options.ignore_opaque && !is_in_import => {
            Some(vk::HostAddressRangeConstEXT {
                address: data.as_ptr().cast(),
                size: data.len(),
                ..Default::default()
            })
        }
        _ => None,
    });
    if heap_data.is_some_and(|data| data.size != call.device().sizes.heap_image) {
        return Err(Stop::machine(
            "this driver's opaque image data has another size than the recorded one's",
        ));
    }
    let request = (descriptor.is_some() || heap_data.is_some()).then_some(0);
    create_requesting(executor.findings, &call, request, |is_requesting| {
        let mut heap_request = heap_data
            .as_ref()
            .map(|p_data| vk::OpaqueCaptureDataCreateInfoEXT { p_data, ..Default::default() });
        let mut info = Edit::new(given);
        if is_in_import {
            info.remove_flags(vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT);
        }
        // The driver has no swapchain. Binding replaces such an image.
        info.chain.remove_all::<vk::ImageSwapchainCreateInfoKHR>();
        if let Some(inspection) = executor.inspections.get_mut(&call.device().id) {
            inspection.prepare_image(call.device(), required(call.created())?, &mut info);
        }
        if is_restored(&call)
            && !allow_transfers(call.device(), required(call.created())?, &mut info, BOTH_WAYS)
        {
            return Err(Stop::machine(
                "this driver lets no transfer write the image; cut the trace again with it",
            ));
        }
        if is_requesting {
            descriptor.add_to(&mut info.chain);
            if let Some(request) = &mut heap_request {
                // SAFETY: the data is borrowed from the call, and is as long as its range says.
                unsafe { info.chain.push_unchecked(request) };
            }
        }
        call.result_with(call.args().with_create_info(info.finish()))
    })?;
    let flags = given.flags_in_force();
    let is_whole_and_sparse = flags.contains(vk::ImageCreateFlags::SPARSE_BINDING)
        && !flags.contains(vk::ImageCreateFlags::DISJOINT);
    // SAFETY: the driver has just made the image, which is not disjoint.
    let needed = || unsafe { requirements::of_image(&call.device().raw, call.args().image()) };
    let fits = if is_whole_and_sparse { check_sparse(&call, needed) } else { Ok(()) };
    call.adopt(Extra::None).and(fits)
}

pub fn bind(executor: &mut Executor, call: Checked<BindImageMemory>) -> Step {
    let (resource, memory) = (call.args().image(), call.args().memory());
    let call = Linked::new(&mut executor.objects, call)?;
    let (image, offset) = (call.args().image(), call.args().memory_offset());
    // SAFETY: the image is linked. Like the binding, it is the trace's word that it is not disjoint.
    let needed = unsafe { requirements::of_image(&call.device().raw, image) };
    executor.growth.check(&call, [Bind { resource, memory, offset, needed }])?;
    call.invoke()
}

/// An image of the application's that is to share the memory of one of a swapchain's.
struct Alias {
    image: ObjectId,
    swapchain: ObjectId,
    index: u32,
}

pub fn bind2(executor: &mut Executor, call: Checked<BindImageMemory2>) -> Step {
    let aliases: Vec<_> = (call.args().bind_infos().iter())
        .map(|info| {
            let to = info.chained::<vk::BindImageMemorySwapchainInfoKHR>()?;
            Some(Alias {
                image: ObjectId::of(info.image),
                swapchain: ObjectId::of(to.swapchain),
                index: to.image_index,
            })
        })
        .collect();
    let ids = |info: &Valid<vk::BindImageMemoryInfo, _>| {
        (ObjectId::of(info.image), ObjectId::of(info.memory))
    };
    let ids: Vec<_> = call.args().bind_infos().iter().map(ids).collect();
    let context = call.context();
    let call = Linked::new(&mut executor.objects, call)?;
    let (device, infos) = (call.device(), call.args().bind_infos().iter().zip(ids));
    let binds =
        infos.filter(|(info, _)| !info.memory.is_null()).map(|(info, (resource, memory))| {
            // SAFETY: the image is linked. Like the binding, its plane is the trace's word.
            let needed =
                unsafe { requirements::of_image_binding((&device.raw, &device.functions), info) };
            Bind { resource, memory, offset: info.memory_offset, needed }
        });
    executor.growth.check(&call, binds)?;
    if aliases.iter().all(Option::is_none) {
        return call.invoke();
    }
    for (info, _) in
        call.args().bind_infos().iter().zip(&aliases).filter(|(_, alias)| alias.is_none())
    {
        let parameters = BindImageMemory2 {
            bind_info_count: 1,
            p_bind_infos: std::ptr::from_ref(info).cast(),
            ..call.args().raw()
        };
        // SAFETY: these are the linked arguments, narrowed to one binding.
        succeeded(call.result_with(unsafe { Args::<_>::new(parameters) })?)?;
    }
    aliases.iter().flatten().try_for_each(|alias| replace(&mut executor.objects, context, alias))
}

/// Puts the swapchain's own stand-in in the place of the application's image, so that the two have the same
/// contents and layout. Nothing can refer to an image that has had no memory.
fn replace(objects: &mut Objects, context: Context, alias: &Alias) -> Step {
    let (image, swapchain) =
        (required(context.state.get(alias.image))?, required(context.state.get(alias.swapchain))?);
    let is_unbound =
        image.binding.is_none() && matches!(objects.get(image.index)?.extra(), Extra::None);
    let stand_in = match (&image.kind, &swapchain.kind, objects.extra(swapchain.index)?) {
        (Kind::Image(own), Kind::Swapchain { shape, .. }, Extra::Swapchain(swapchain))
            if own == shape && is_unbound =>
        {
            swapchain.image(alias.index)?
        }
        _ => {
            return Err(Stop::nonsense(format!(
                "image {} is bound already, or does not fit its swapchain",
                image.id
            )));
        }
    };
    let unbound = required(objects.remove(image.index))?;
    let (device, handle) = (Rc::clone(unbound.device()), stand_in.image().as_raw());
    // SAFETY: no work can use an image without memory. The stand-in is on the same device, and its last
    // owner destroys it.
    unsafe {
        unbound.destroy();
        objects.insert(
            image.index,
            Live::new((image.id, vk::ObjectType::IMAGE), handle, device, Extra::StandIn(stand_in)),
        );
    }
    Ok(())
}
