//! Debug names. The state has them; the findings and the driver are told here.

use vkpin_format::ObjectId;

use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::observe::Subject;
use crate::stop::Step;
use crate::validate::{Checked, Link};

pub fn set<C>(executor: &mut Executor, call: Checked<C>) -> Step {
    let context = call.context();
    let id = call.naming().map_or(ObjectId(0), |(id, _)| id);
    if let Some(object) = context.state.get(id) {
        executor.findings.renamed(Subject {
            state: context.state,
            object_type: object.object_type,
            id,
        });
    }
    // Validation links nothing if the driver does not have the object.
    if context.links.contains(&Link::Absent) {
        return Ok(());
    }
    Linked::new(&mut executor.objects, call)?.invoke()
}
