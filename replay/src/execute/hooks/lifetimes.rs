//! Destroys the objects that the replay may have stood something else in for.

use crate::execute::executor::Executor;
use crate::stop::Step;
use crate::validate::Checked;

pub fn destroy<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    for object in call.context().state.ended() {
        if let Some(live) = executor.objects.remove(object.index) {
            // SAFETY: the application was done with it, and each frame was waited for.
            unsafe { live.destroy() };
        }
    }
    Ok(())
}
