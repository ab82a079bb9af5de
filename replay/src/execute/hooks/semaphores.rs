//! Creates semaphores, and notes those that another process can reach.

use ash::vk;
use vkpin_vulkan::Edit;
use vkpin_vulkan::parameters::CreateSemaphore;

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::Extra;
use crate::stop::{Step, succeeded};
use crate::validate::Checked;

pub fn create(executor: &mut Executor, call: Checked<CreateSemaphore>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    let info = call.args().create_info();
    // A replay exports nothing.
    let mut private = Edit::new(info);
    private.chain.remove_all::<vk::ExportSemaphoreCreateInfo>();
    succeeded(call.result_with(call.args().with_create_info(private.finish()))?)?;
    let is_timeline = info.is_timeline();
    call.device().gated_signals.note_semaphore(call.args().semaphore(), is_timeline);
    if info.is_shared() {
        call.device().shared_semaphores.add(call.args().semaphore(), is_timeline);
    }
    call.adopt(Extra::Semaphore { is_timeline })
}
