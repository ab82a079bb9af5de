//! Builds of acceleration structures, whose scratch memory is no result.

use vkpin_driver::{Builds, scratch_of};

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::stop::{Step, required};
use crate::validate::Checked;

pub fn build<C: Builds>(executor: &mut Executor, call: Checked<C>) -> Step {
    let command_buffer = required(call.handles().first())?.id;
    let call = Linked::new(&mut executor.objects, call)?;
    let device = call.device();
    if let Some(inspection) = executor.inspections.get_mut(&device.id) {
        // SAFETY: the arguments are linked.
        for (address, size) in unsafe { scratch_of((&device.raw, &device.functions), call.args()) }
        {
            inspection.outputs.add_scratch(command_buffer, address, size);
        }
    }
    call.invoke()
}
