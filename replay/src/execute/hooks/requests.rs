//! Asks the driver to give a new object what it had in the recording.

use ash::vk;
use vkpin_format::{Call, Fact, HandleSlot, Requirements};
use vkpin_vulkan::Chain;
use vkpin_vulkan::schema::Role;

use crate::execute::fit;
use crate::execute::linked::Linked;
use crate::observe::Findings;
use crate::options::Options;
use crate::scope::Scope;
use crate::stop::{Step, Stop, required, succeeded};

#[inline]
pub fn opaque_address<S>(call: &Call<S>) -> Option<u64> {
    call.facts().iter().find_map(|fact| match fact {
        Fact::Opaque(opaque) if opaque.0 != 0 => Some(opaque.0),
        _ => None,
    })
}

fn made_by<'a, S>(call: &'a Call<S>) -> Step<&'a HandleSlot> {
    required(call.handles().iter().find(|slot| slot.role == Role::Made))
}

/// Creates an object by `create(true)`, which carries `request`: an address, or zero for descriptor data
/// alone. If the driver refuses, that is a mismatch, and `create(false)` makes the object without it,
/// so that the replay can find the rest.
#[inline(always)]
pub fn create_requesting<C>(
    findings: &mut Findings,
    call: &Linked<C>,
    request: Option<u64>,
    mut create: impl FnMut(bool) -> Step<vk::Result>,
) -> Step {
    let mut refusal = None;
    // A loop, so that `create` is compiled once.
    loop {
        let result = create(refusal.is_none())?;
        if result.as_raw() >= 0 || request.is_none() || refusal.is_some() {
            // Some drivers call a taken address a lack of memory. Only success without the request tells.
            succeeded(result)?;
            break;
        }
        refusal = Some(result);
    }
    match refusal {
        Some(_) if findings.needs_no_address && request != Some(0) => {
            findings
                .note("the driver refused a recorded address, which the application never took");
        }
        Some(result) => {
            let slot = made_by(call)?;
            findings.refused(call.subject(slot.object_type, slot.id), result, request);
        }
        None => {}
    }
    Ok(())
}

/// For a call that has made a sparse resource, of which `needed` tells what it needs here.
#[cold]
pub fn check_sparse<C>(call: &Linked<C>, needed: impl FnOnce() -> Requirements) -> Step {
    let resource = required(call.context().state.get(made_by(call)?.id))?;
    // Only the work has its bindings.
    let recorded = call.requirements().next().filter(|_| call.context().scope == Scope::Everything);
    recorded.map_or(Ok(()), |recorded| fit::check_sparse(resource, recorded, needed()))
}

/// The recorded opaque capture descriptor data of the object that a call creates, if it has any.
pub struct DescriptorRequest<'a>(Option<vk::OpaqueCaptureDescriptorDataCreateInfoEXT<'a>>);

impl<'a> DescriptorRequest<'a> {
    #[inline(always)]
    pub fn of<C>(call: &'a Linked<C>, options: &Options) -> Step<Self> {
        let data = call.facts().iter().find_map(|fact| match fact {
            Fact::DescriptorData(data) if !options.ignore_opaque => Some(data),
            _ => None,
        });
        let Some(data) = data else { return Ok(Self(None)) };
        if data.len() != call.device().sizes.descriptor_data(made_by(call)?.object_type) {
            return Err(Stop::machine(
                "this driver's opaque descriptor data has another size than the recorded one's",
            ));
        }
        let opaque_capture_descriptor_data = data.as_ptr().cast();
        Ok(Self(Some(vk::OpaqueCaptureDescriptorDataCreateInfoEXT {
            opaque_capture_descriptor_data,
            ..Default::default()
        })))
    }

    pub fn none() -> Self {
        Self(None)
    }

    pub fn is_some(&self) -> bool {
        self.0.is_some()
    }

    #[inline(always)]
    pub fn add_to<'b>(&'b mut self, chain: &mut Chain<'b>) {
        if let Some(request) = &mut self.0 {
            // SAFETY: the data is borrowed from the call, and is as long as the driver reads.
            unsafe { chain.push_unchecked(request) };
        }
    }
}
