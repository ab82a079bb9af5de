//! A lost device, in the recording or in the replay.

use ash::vk;
use vkpin_state::State;

use super::findings::{Findings, Subject};
use crate::logbook::Entry;
use crate::report::{DeviceLoss, Fault, MismatchKind};

impl Findings {
    /// Whether the trace has said so by now. One of format 1 says it only in the call that failed.
    pub fn was_device_lost(&self) -> bool {
        self.report.device_lost.is_some_and(|loss| loss.recorded)
    }

    pub fn note_recorded_loss(&mut self) {
        self.update_loss(|loss| loss.recorded = true);
    }

    /// With what `VK_EXT_device_fault` reports.
    pub fn device_lost(&mut self, description: Option<String>, faults: Vec<Fault>) {
        self.update_loss(|loss| loss.replayed = Some(true));
        let breakdown = self.report.breakdown.get_or_insert_default();
        (breakdown.description, breakdown.faults) = (description, faults);
    }

    /// The work that came before the recorded loss has run to its end.
    pub fn device_survived(&mut self, state: &State) {
        self.update_loss(|loss| loss.replayed = Some(false));
        self.end_work("no work was run after the point at which the recording lost its device");
        let device = Subject { state, object_type: vk::ObjectType::DEVICE, id: self.last_device };
        let detail = "the loss did not come back, though the recording lost the device";
        let submission = Some(self.report.submissions.run).filter(|&run| run > 0);
        self.mismatch(MismatchKind::DeviceLoss, device, detail, |it| it.submission = submission);
    }

    fn update_loss(&mut self, change: impl FnOnce(&mut DeviceLoss)) {
        let loss = self.report.device_lost.get_or_insert_default();
        change(loss);
        let entry = Entry::DeviceLoss(*loss);
        self.log(|| entry);
    }
}
