//! The records of looks, and the results that they announce.

use std::rc::Rc;
use std::time::{Duration, Instant};

use vkpin_driver::looks::{Plan, Readers};
use vkpin_driver::{BLOCK, Mapping, Span, Spans};
use vkpin_format::{Digest, Look, LookNumber, Mark, MemoryRange, Output};
use vkpin_state::{Object, State};

use super::memory::{mapping, watch};
use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::looks::{Looks, Planned, Seen};
use crate::execute::objects::Extra;
use crate::observe::Subject;
use crate::report::Uncompared;
use crate::stop::{Step, Stop};
use crate::validate::{CheckedLook, CheckedResults, CheckedSharedWrite};

fn spans_of(ranges: &[MemoryRange]) -> Spans {
    ranges.iter().map(|&range| range.into()).collect()
}

pub fn follow(executor: &mut Executor, CheckedLook { look, state, owner }: CheckedLook) -> Step {
    if let &Look::Frame { number, digest } = look {
        executor.findings.compare_awaited_frame(state, number, digest);
    }
    let Some(owner) = owner else { return Ok(()) };
    let device = Rc::clone(executor.objects.get(owner.index)?.device());
    match *look {
        Look::Marked { range, mark } => marked(executor, &device, owner, (range.into(), mark)),
        Look::Planned { queue, batch, number, ref whole, ref possible, through_pointers } => {
            let plan =
                Plan { whole: spans_of(whole), possible: spans_of(possible), through_pointers };
            device.looks.borrow_mut().plan(queue, Planned { batch: batch as usize, number, plan })
        }
        Look::Seen { number, results, is_complete, .. } => {
            merge(executor, &device, number, (results, is_complete))?;
            conclude(executor, &device, state);
            Ok(())
        }
        Look::Peeked { number, range, digest } => {
            watch_if_needed(executor, &device, owner)?;
            let mapping = mapping(&mut executor.objects, owner)?;
            await_bytes(&mut device.looks.borrow_mut(), number, (&mapping, range.into()), digest);
            Ok(())
        }
        _ => Ok(()),
    }
}

/// The host's next writes may answer these bytes. If they never come, the look's results say so.
fn await_bytes(
    looks: &mut Looks,
    number: LookNumber,
    (mapping, span): (&Mapping, Span),
    digest: Digest,
) {
    let (began, mut bytes) = (Instant::now(), vec![0; span.size().min(BLOCK)]);
    while looks.is_worth_peeking_at(number) {
        mapping.invalidate(Some(span.bytes()));
        mapping.bytes().read(span.start, &mut bytes);
        if Digest::of(&bytes) == digest {
            return;
        }
        if began.elapsed() > Readers::PATIENCE {
            looks.peeked_in_vain = number;
        }
        std::thread::sleep(Duration::from_micros(100));
    }
}

/// On the way to a cut nothing is compared, so a look only tells when its batch is done. But a shared write depends on
/// which batches can write its memory.
fn watch_if_needed(executor: &mut Executor, device: &Device, memory: &Object) -> Step {
    let is_private =
        matches!(executor.objects.extra(memory.index)?, Extra::Memory(it) if !it.is_shared);
    if executor.ledger.is_some() && is_private {
        Ok(())
    } else {
        watch(&mut executor.objects, device, memory)
    }
}

fn marked(
    executor: &mut Executor,
    device: &Device,
    memory: &Object,
    (span, mark): (Span, Mark),
) -> Step {
    executor.ledger.iter_mut().for_each(|it| it.marks.follow(memory, span, mark));
    watch_if_needed(executor, device, memory)?;
    let looks = &mut *device.looks.borrow_mut();
    match mark {
        Mark::Addressed | Mark::Unaddressed => {
            looks.looker().set_addressed(span, mark == Mark::Addressed)
        }
        Mark::Unsteady => looks.unsteady.insert(span),
        Mark::Read => {
            let sight = looks.looker().read_unplanned(&Spans::from_iter([span]));
            looks.read.extend(sight);
        }
        _ => {}
    }
    Ok(())
}

/// Also without comparing: host writes that follow count on the batch being done.
fn merge(
    executor: &Executor,
    device: &Device,
    number: Option<LookNumber>,
    (results_left, is_complete): (u32, bool),
) -> Step {
    let looks = &mut *device.looks.borrow_mut();
    let (sight, cause) = match number.and_then(|number| looks.take_submitted(number)) {
        Some((number, cause)) => {
            let marker = looks.looker().marker(number);
            marker
                .iter()
                .try_for_each(|marker| device.await_marker(marker, executor.options.timeout))?;
            let mut looker = looks.looker();
            let sight = looker.merge(number).unwrap_or_default();
            looker.free_lingering();
            (sight, Some(cause))
        }
        None => (std::mem::take(&mut looks.read), None),
    };
    looks.seen = Some(Seen { sight, cause, results_left, is_complete, listed: Spans::default() });
    Ok(())
}

/// For results that a look has announced.
pub fn compare(executor: &mut Executor, device: &Device, results: CheckedResults) -> Step {
    let mut looks = device.looks.borrow_mut();
    let Some(mut seen) = looks.seen.take() else { return Ok(()) };
    for (output, memory) in results.outputs() {
        let span_of = |offset: u64, size: u32| {
            Span::from(MemoryRange {
                memory: memory.id,
                offset: output.memory_offset + offset,
                size: size.into(),
            })
        };
        for span in output.pieces.iter().map(|piece| span_of(piece.offset, piece.size)) {
            looks.unsteady.remove(span);
            seen.listed.insert(span);
        }
        if executor.options.no_results {
            continue;
        }
        let looker = looks.looker();
        let reference = looker.reference(memory.id);
        let reference = reference
            .ok_or_else(|| Stop::nonsense(format!("no look covers memory {}", memory.id)))?;
        let settled = output
            .pieces
            .iter()
            .filter(|it| looker.is_settled(&seen.sight, span_of(it.offset, it.size)));
        let settled = Output { pieces: settled.copied().collect(), ..*output };
        if settled.pieces.len() < output.pieces.len() {
            executor.findings.uncompared(Uncompared::Overtaken);
        }
        if !settled.pieces.is_empty() {
            let subject = Subject {
                state: results.state,
                object_type: results.type_of(output.object),
                id: output.object,
            };
            executor.findings.compare_output(
                (device.id, seen.cause.as_ref()),
                subject,
                &settled,
                |range| reference.digest(range),
            );
        }
    }
    seen.results_left = seen.results_left.saturating_sub(1);
    looks.seen = Some(seen);
    drop(looks);
    conclude(executor, device, results.state);
    Ok(())
}

/// Once all results of a look are in, any other change is one that the recording's device did not make.
fn conclude(executor: &mut Executor, device: &Device, state: &State) {
    let looks = &mut *device.looks.borrow_mut();
    let Some(seen) = looks.seen.take_if(|seen| seen.results_left == 0) else { return };
    if executor.options.no_results || !seen.is_complete || !seen.sight.has_run() {
        return;
    }
    if !seen.sight.is_exact() {
        return executor.findings.uncompared(Uncompared::Overtaken);
    }
    let is_explained = |span| seen.listed.contains(span) || looks.unsteady.contains(span);
    let runs = seen
        .sight
        .changes
        .iter()
        .filter(|change| !is_explained(change.span))
        .flat_map(|change| change.runs());
    let strays =
        runs.flat_map(|run| seen.listed.outside(run)).flat_map(|run| looks.unsteady.outside(run));
    // The first run of each allocation is reported.
    let mut last = None;
    for stray in Spans::from_iter(strays)
        .iter()
        .filter(|stray| last.replace(stray.memory) != Some(stray.memory))
    {
        executor.findings.changed_only_here((device.id, seen.cause.as_ref()), state, stray);
    }
}

/// Writes the words that the replay's device leaves as they were, since those must have been the host's.
pub fn shared_write(
    executor: &mut Executor,
    CheckedSharedWrite { write, memory }: CheckedSharedWrite,
) -> Step {
    const WORD: usize = 4;
    let device = Rc::clone(executor.objects.get(memory.index)?.device());
    watch(&mut executor.objects, &device, memory)?;
    let (looks, mapping) =
        (&mut *device.looks.borrow_mut(), mapping(&mut executor.objects, memory)?);
    let covering = Vec::from_iter(looks.looker().in_flight_looks(Span::all_of(memory.id)));
    for number in covering {
        let marker = looks.looker().marker(number).filter(|_| number > looks.stuck);
        // It may be waiting for a signal that comes after this write.
        if marker.is_some_and(|marker| marker.wait(Readers::PATIENCE) == Ok(false)) {
            looks.stuck = number;
            break;
        }
    }
    for (offset, old, new) in write.runs() {
        let (offset, mut now) = (offset as usize, vec![0; old.len()]);
        mapping.invalidate(Some(offset..offset + old.len()));
        mapping.bytes().read(offset, &mut now);
        let words = (offset..)
            .step_by(WORD)
            .zip(old.chunks(WORD).zip(now.chunks(WORD)).zip(new.chunks(WORD)));
        let hosts = words.filter(|(_, ((old, now), new))| old == now && old != new);
        looks.looker().write(memory.id, hosts.map(|(at, (_, new))| (at, new)));
    }
    Ok(())
}
