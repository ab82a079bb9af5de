//! The bytes that a replay has read back after a submission: compares them with a baseline, adds them to one that
//! is being made, or extracts them.

use ash::vk::{self, ImageAspectFlags as Aspect, ObjectType};
use vkpin_baseline::{Comparison, Difference, Noise, Place, ResultPlace};
use vkpin_format::{Digest, ObjectId, Tag};
use vkpin_state::State;
use vkpin_state::outputs::Subresource;

use super::credit::Cause;
use super::findings::{Findings, Subject};
use super::purpose::{Purpose, unusable, unwritable};
use crate::report::{MismatchKind, Uncompared};
use crate::stop::Step;

pub struct Region<'a> {
    pub place: Place,
    pub cause: &'a Cause,
    /// The submission's record.
    pub at: (u64, Tag),
    /// For an image: what these are rows of.
    pub rows: Option<(Subresource, vk::Format)>,
    pub noise: Noise,
}

/// Where some bytes of an image lie, in Vulkan's terms.
fn texels_at(subresource: Subresource, [start, end]: [u64; 2]) -> String {
    let Subresource { aspect, level, layer, extent, block: (_, block_height, _), .. } = subresource;
    let rows = u64::from(subresource.rows());
    let [first, last] =
        [start, end - 1].map(|it| (it - subresource.offset) / subresource.row_bytes());
    let [top, bottom] = [first % rows, last % rows + 1]
        .map(|row| (row * u64::from(block_height)).min(extent.height.into()));
    let aspect = match aspect {
        Aspect::DEPTH => "depth, ",
        Aspect::STENCIL => "stencil, ",
        _ => "",
    };
    let layer =
        if extent.depth > 1 { format!("slice {}", first / rows) } else { format!("layer {layer}") };
    format!(" ({aspect}level {level}, {layer}, rows {top}..{bottom})")
}

impl Findings {
    /// Whether the user wants nothing of this object compared. That is counted.
    pub fn leaves_out(&mut self, state: &State, id: ObjectId) -> bool {
        let is_ignored = !self.ignored.is_empty() && {
            let swapchain = state
                .get(id)
                .filter(|it| it.object_type == ObjectType::IMAGE)
                .and_then(|it| it.parent);
            [Some(id), swapchain].iter().flatten().any(|id| self.ignored.contains(id))
        };
        if is_ignored {
            self.uncompared(Uncompared::Ignored);
        }
        is_ignored
    }

    /// Whether a result of the trace, which differs from the capture at the current record, does so in sound replays.
    pub fn excuses(
        &mut self,
        object: ObjectId,
        (offset, size): (u64, u64),
        replayed: Digest,
    ) -> bool {
        let result = ResultPlace { call: self.at.0, object, offset };
        match &mut *self.purpose {
            Purpose::Check(baseline, _) => baseline.excuses(result, size),
            Purpose::Sample(run, _) => run.excuses(result, size, replayed),
            Purpose::Plain | Purpose::Extract(_) => false,
        }
    }

    pub fn region(&mut self, state: &State, region: &Region, bytes: &[u8]) -> Step {
        let comparison = match &mut *self.purpose {
            Purpose::Plain => return Ok(()),
            Purpose::Extract(extracted) => {
                return extracted.add(state, region.place, region.rows, bytes);
            }
            Purpose::Sample(run, _) => {
                return Ok(run.add(region.place, bytes, region.noise).map_err(unwritable)?);
            }
            Purpose::Check(baseline, path) => {
                baseline.compare(region.place, bytes).map_err(|error| unusable(path, &error))?
            }
        };
        let Some(Comparison { difference, masks, is_all_masked, .. }) = comparison else {
            self.uncompared(Uncompared::NotInBaseline);
            return Ok(());
        };
        self.uncompared_times(Uncompared::Masked, masks);
        if !is_all_masked {
            self.count(state, region, difference.map(|it| ("differs from the baseline", it)));
        }
        Ok(())
    }

    /// For a region that the driver did not copy. True if the baseline has it, which makes that a mismatch.
    pub fn expects(&mut self, state: &State, region: &Region) -> Step<bool> {
        let is_expected = match &mut *self.purpose {
            Purpose::Check(baseline, path) => {
                baseline.has(region.place).map_err(|it| unusable(path, &it))?
            }
            Purpose::Extract(extracted) => return Err(extracted.never_copied()),
            Purpose::Plain | Purpose::Sample(..) => false,
        };
        if is_expected {
            let whole = Difference { bytes: region.place.bytes(), digests: [Digest(0); 2] };
            self.count(state, region, Some(("was never copied by the driver", whole)));
        }
        Ok(is_expected)
    }

    /// An object counts once for each submission, however many regions it has.
    fn count(&mut self, state: &State, region: &Region, difference: Option<(&str, Difference)>) {
        let (key, report) =
            ((region.place.call, region.place.submission, region.place.object), &mut self.report);
        let counted = self.last_counted.filter(|it| it.0 == key).map(|it| it.1);
        let (was_identical, is_identical) =
            (counted == Some(true), counted != Some(false) && difference.is_none());
        for tally in [&mut report.results, &mut report.baseline] {
            tally.checked += u64::from(counted.is_none());
            tally.identical = tally.identical + u64::from(is_identical) - u64::from(was_identical);
        }
        self.last_counted = Some((key, is_identical));
        self.save_tallies();
        let now = std::mem::replace(&mut self.at, region.at);
        self.compare_for(region.cause, |findings| {
            let Some((what, Difference { bytes, digests })) =
                difference.filter(|_| counted != Some(false))
            else {
                return;
            };
            let range = [bytes.start, bytes.end];
            let (object_type, texels) = match region.rows {
                Some((subresource, _)) => (ObjectType::IMAGE, texels_at(subresource, range)),
                None => (ObjectType::BUFFER, String::new()),
            };
            let subject = Subject { state, object_type, id: region.place.object };
            findings.mismatch(MismatchKind::Result, subject, format!("it {what}{texels}"), |it| {
                let [recorded, replayed] = digests.map(|digest| digest.to_string());
                (it.recorded, it.replayed) =
                    Some((recorded, replayed)).filter(|it| it.0 != it.1).unzip();
                it.range = Some(range);
            });
        });
        self.at = now;
    }

    /// Ends the replay if this is the submission after which something was to be extracted.
    pub fn finish_extraction(&mut self, submission: u64) -> Step {
        if let Purpose::Extract(extracted) = &mut *self.purpose
            && extracted.finish(submission)?
        {
            (self.has_work_ended, self.is_done) = (true, true);
        }
        Ok(())
    }
}
