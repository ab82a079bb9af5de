//! Counts the work that ran, and what of it was not compared.
//!
//! A look counts for the submission that it stands behind. A trace does not say which submission drew a frame, or wrote
//! what no look has seen. So such a comparison counts for one submission only, the device's last that had commands.

use vkpin_format::{ObjectId, Omission};

use super::credit::{Cause, Credit};
use super::findings::Findings;
use crate::report::Uncompared;

impl Findings {
    pub fn uncompared(&mut self, reason: Uncompared) {
        self.uncompared_times(reason, 1);
    }

    pub(super) fn uncompared_times(&mut self, reason: Uncompared, count: u64) {
        if count > 0 {
            *self.report.uncompared.entry(reason).or_default() += count;
            self.save_all_counts();
        }
    }

    /// For what capture says that it left out.
    pub fn omitted(&mut self, omission: Omission) {
        self.uncompared(match omission {
            Omission::DestroyedEarly => Uncompared::DestroyedEarly,
            Omission::SharedMemory => Uncompared::SharedMemory,
            Omission::BeforeCut => Uncompared::BeforeCut,
            _ => Uncompared::Volatile,
        });
    }

    /// Format 1 has only a remark for each kind of omission, however often it happened.
    pub fn omitted_in_format_1(&mut self, remark: &str) {
        if remark.starts_with("some of what the device wrote is not compared") {
            self.uncompared(Uncompared::DestroyedEarly);
        } else if remark.starts_with("the application imported or exported memory") {
            self.uncompared(Uncompared::SharedMemory);
        }
    }

    /// For a submission that is about to go to the driver. Returns its credit, if it can earn one.
    pub fn submitted(
        &mut self,
        device: ObjectId,
        has_commands: bool,
        compares_results: bool,
    ) -> Option<Credit> {
        self.report.submissions.run += 1;
        self.last_device = device;
        if !has_commands {
            self.report.submissions.empty += 1;
            self.save_tallies();
            return None;
        }
        self.uncompared(if compares_results {
            Uncompared::NoResult
        } else {
            Uncompared::ResultsOff
        });
        let credit = compares_results.then(Credit::default)?;
        self.last_credits.insert(device, credit.clone());
        Some(credit)
    }

    /// Something that a submission wrote has been compared.
    pub fn credit(&mut self, credit: &Credit) {
        if credit.claim() {
            self.report.submissions.compared += 1;
            self.report.uncompared.entry(Uncompared::NoResult).and_modify(|count| *count -= 1);
            self.report.uncompared.retain(|_, count| *count > 0);
            self.save_all_counts();
        }
    }

    /// What a comparison of the memory or a frame of `device` counts for, if nothing says more.
    pub(super) fn last_cause(&self, device: ObjectId) -> Cause {
        Cause {
            submission: self.report.submissions.run,
            credit: self.last_credits.get(&device).cloned(),
        }
    }

    /// Runs a comparison of what `cause` computed.
    pub(super) fn compare_for(&mut self, cause: &Cause, compare: impl FnOnce(&mut Self)) {
        cause.credit.iter().for_each(|credit| self.credit(credit));
        self.blamed_submission = Some(cause.submission);
        compare(self);
        self.blamed_submission = None;
    }
}
