//! Copies between host memory and images. The trace holds the texels, or their digests.

use ash::vk::{self, ObjectType};
use memmap2::MmapMut;
use vkpin_driver::host_copy::{HostLayout, Region};
use vkpin_format::{Digest, Fact, ObjectId};
use vkpin_state::Kind;
use vkpin_vulkan::Edit;
use vkpin_vulkan::parameters::{CopyImageToMemory, CopyMemoryToImage};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::stop::{Step, Stop, required, succeeded};
use crate::validate::Checked;

/// The host side of a region of the call's image `id`: zeroed memory, which costs nothing where it is not touched.
fn host_side<C>(
    call: &Linked<C>,
    id: ObjectId,
    flags: vk::HostImageCopyFlagsEXT,
    region: Region,
) -> Step<(HostLayout, MmapMut)> {
    let (_, image) = required(call.objects_of().find(|&(other, _)| other == id))?;
    let (Kind::Image(shape) | Kind::SwapchainImage(shape)) =
        required(call.context().state.get(id))?.kind
    else {
        return required(None);
    };
    let device = (call.device().raw.handle(), &call.device().functions);
    // SAFETY: the image is linked. Like the rest of the region, the subresource is the trace's word:
    // see `Linked::invoke_with`.
    let layout = unsafe { HostLayout::of_copy(device, (image, shape), flags, region) }
        .ok_or_else(|| Stop::nonsense("a region has an impossible size"))?;
    let memory = MmapMut::map_anon(layout.size());
    Ok((
        layout,
        memory.map_err(|_| Stop::nonsense("a region is too large for this machine's memory"))?,
    ))
}

pub fn to_image(executor: &mut Executor, call: Checked<CopyMemoryToImage>) -> Step {
    let image = ObjectId::of(call.args().copy_memory_to_image_info().dst_image);
    let call = Linked::new(&mut executor.objects, call)?;
    let given = call.args().copy_memory_to_image_info();
    let (mut regions, mut sides) = (Vec::new(), Vec::new());
    for (index, region) in given.regions().iter().enumerate() {
        let (layout, mut memory) = host_side(&call, image, given.flags, Region::from(&**region))?;
        let mut texels = match call.facts().get(index) {
            Some(Fact::HostData(texels)) if texels.len() == layout.packed_size() => {
                texels.as_slice()
            }
            _ => return Err(Stop::nonsense("a region's texels do not match its size")),
        };
        for row in layout.rows() {
            let source = required(texels.split_off(..row.len()))?;
            memory[row].copy_from_slice(source);
        }
        regions.push(region.host_pointer(memory.as_ptr().cast()));
        sides.push(memory);
    }
    let mut info = Edit::new(given);
    // SAFETY: there are as many regions as before, and they and their memory outlive the call.
    unsafe { info.members().unguarded() }.p_regions = regions.as_ptr();
    succeeded(call.result_with(call.args().with_copy_memory_to_image_info(info.finish()))?)
}

pub fn to_memory(executor: &mut Executor, call: Checked<CopyImageToMemory>) -> Step {
    let image = ObjectId::of(call.args().copy_image_to_memory_info().src_image);
    let call = Linked::new(&mut executor.objects, call)?;
    let given = call.args().copy_image_to_memory_info();
    let (mut regions, mut sides) = (Vec::new(), Vec::new());
    for region in given.regions() {
        let (layout, mut memory) = host_side(&call, image, given.flags, Region::from(&**region))?;
        regions.push(region.host_pointer(memory.as_mut_ptr().cast()));
        sides.push((layout, memory));
    }
    let mut info = Edit::new(given);
    // SAFETY: there are as many regions as before, and they and their memory outlive the call.
    unsafe { info.members().unguarded() }.p_regions = regions.as_ptr();
    succeeded(call.result_with(call.args().with_copy_image_to_memory_info(info.finish()))?)?;

    for (index, ((layout, memory), fact)) in
        sides.iter().zip(call.facts()).enumerate().filter(|_| !executor.options.no_results)
    {
        if let Fact::Digest(Some(recorded)) = *fact {
            let (subject, digests) = (
                call.subject(ObjectType::IMAGE, image),
                [recorded, Digest::of(&layout.pack(memory))],
            );
            let detail = "the texels copied to the host differ";
            executor.findings.compare_returned((subject, None), detail, (index, digests));
        }
    }
    Ok(())
}
