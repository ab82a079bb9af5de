//! Descriptor buffers: objects are re-created from their opaque data, and descriptors compared.

use std::ffi::c_void;

use ash::vk::{self, ObjectType};
use vkpin_format::schema::Word;
use vkpin_format::{Call, Fact, ObjectId};

use crate::MismatchKind;
use crate::device::Device;
use crate::edit::{edit, enchain};
use crate::objects::Detail;
use crate::pass::Pass;
use crate::stop::{Step, Stop, required};

/// Room for any descriptor, in case a trace states too small a size and the driver writes all the same.
const LARGEST_DESCRIPTOR: usize = 4096;

impl Pass<'_> {
    /// Adds the recorded descriptor data of the object that `call` creates to the chain at `next`.
    pub fn request_descriptor_data(
        &self,
        device: &Device,
        call: &Call,
        next: &mut *const c_void,
    ) -> Step {
        for fact in call.facts().iter().filter(|_| !self.options.ignore_opaque) {
            let Fact::DescriptorData(data) = fact else { continue };
            if data.len()
                != device.sizes.descriptor_data(required(call.handles().last())?.object_type)
            {
                return Err(Stop::machine(
                    "this driver's opaque descriptor data has another size than the recorded one's",
                ));
            }
            let structure = vk::OpaqueCaptureDescriptorDataCreateInfoEXT {
                opaque_capture_descriptor_data: data.as_ptr().cast(),
                ..Default::default()
            };
            enchain(call, next, structure);
        }
        Ok(())
    }

    /// Creates an image, view or sampler, whose create-info is a `T`.
    pub fn create_described<T: vk::TaggedStructure>(
        &mut self,
        call: &mut Call,
        detail: Detail,
    ) -> Step {
        let device = self.objects.link(call, None)?;
        // SAFETY: a tagged structure begins like a base one.
        let next = unsafe {
            &mut *(&raw mut (*std::ptr::from_mut(edit::<T>(call)?).cast::<vk::BaseInStructure>())
                .p_next)
                .cast::<*const c_void>()
        };
        let unrequested = *next;
        self.request_descriptor_data(&device, call, next)?;
        let request = (*next != unrequested).then_some(0);
        self.invoke_requesting(&device, call, request, || *next = unrequested)?;
        self.objects.adopt(call, device, detail)
    }

    pub fn check_descriptor(&mut self, call: &mut Call) -> Step {
        let device = self.objects.link(call, None)?;
        let size = call.argument(2) as usize;
        if size > LARGEST_DESCRIPTOR {
            return Err(Stop::nonsense("the descriptor's size is beyond the limit"));
        }
        let mut replayed = [0u64; LARGEST_DESCRIPTOR / 8];
        // SAFETY: the driver gets the room that it is told of, which is then viewed as the bytes that it is.
        let replayed = unsafe {
            call.arguments_mut()[3] = replayed.as_mut_ptr().to_word();
            device.invoke(call)?;
            std::slice::from_raw_parts(replayed.as_ptr().cast(), size)
        };
        if let Some(reason) = call.unpinnable_reason() {
            self.findings.unpinnable(MismatchKind::Descriptor, reason);
        } else if let [Fact::Descriptor(recorded)] = call.facts() {
            // A buffer's descriptor names only an address.
            let subject = call.objects().last().unwrap_or((ObjectType::DEVICE, ObjectId(0)));
            self.findings.compare_pinned(
                MismatchKind::Descriptor,
                subject,
                device.pins_descriptors,
                [recorded, replayed],
            );
        }
        Ok(())
    }
}
