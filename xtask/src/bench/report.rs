//! The benchmark's Markdown tables.

use std::{fs, thread};

use super::loads::Load;
use super::mapped::{Figure, Reading, Readings, Rounds};
use super::markdown::table;
use super::measure::{Sample, median};
use super::pairs::{Pair, spread};
use super::rounds::{Attempts, Timings};
use super::targets::Targets;
use super::{baselines, cuts, scale};

type Row<'a> = (&'a Load, Timings);

/// A replay may take this many times the bare program's time, or the capture's target if that is more.
const REPLAY_OVER_BARE: f64 = 1.5;
/// A capture may add so much more memory than GFXReconstruct's.
const MIB_OVER_GFXR: f64 = 32.0;

/// What a command costs beside the bare program. Each figure is the median of those of the rounds.
#[derive(Clone, Copy)]
struct Cost {
    over_bare: f64,
    extra_ms: f64,
    extra_mib: f64,
    trace_mb: f64,
}

impl Cost {
    fn of(samples: &[Sample], bare: &[Sample]) -> Self {
        let of = |figure: fn((&Sample, &Sample)) -> f64| {
            median(samples.iter().zip(bare).map(figure)).unwrap_or(f64::NAN)
        };
        Self {
            over_bare: of(|(it, bare)| it.seconds / bare.seconds),
            extra_ms: of(|(it, bare)| 1e3 * (it.seconds - bare.seconds)),
            extra_mib: of(|(it, bare)| it.peak_mib - bare.peak_mib),
            trace_mb: of(|(it, _)| it.trace_mb),
        }
    }

    fn of_rival(attempts: &Attempts, bare: &[Sample]) -> Result<Self, String> {
        let samples = attempts.as_ref()?;
        (!samples.is_empty()).then(|| Self::of(samples, bare)).ok_or_else(|| "not run".into())
    }

    fn time(self, load: &Load) -> String {
        match load.target.extra_ms {
            Some(_) => format!("{:+.0} ms", self.extra_ms),
            None => format!("{:.2}x", self.over_bare),
        }
    }
}

pub fn conditions(rounds: u32) -> String {
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpuinfo.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or("an unknown processor", |(_, model)| model);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    format!(
        "Medians of {rounds} round(s) on {cores} core(s) of {model}. Memory is the peak of the largest process."
    )
}

pub fn speed(rows: &[Row], targets: &mut Targets) -> String {
    let captures = table(
        &["load", "bare", "vkpin", "GFXReconstruct"],
        rows.iter().map(|row| capture_line(row, targets)),
    );
    let replays = table(
        &["load", "vkpin", "GFXReconstruct"],
        rows.iter().map(|row| replay_line(row, targets)),
    );
    format!(
        "Capture: time over bare, trace, extra memory\n\n{captures}\nReplay: time over bare, extra memory\n\n{replays}"
    )
}

fn capture_line((load, timings): &Row, targets: &mut Targets) -> Vec<String> {
    let (ours, target) = (Cost::of(&timings.capture, &timings.bare), load.target);
    let rival = Cost::of_rival(&timings.gfxr_capture, &timings.bare);
    let theirs = rival.as_ref().ok();
    for (what, figure, at_most) in [
        ("capture time", ours.over_bare, target.over_bare),
        ("capture's added ms", ours.extra_ms, target.extra_ms),
        ("trace MB", ours.trace_mb, target.trace_mb),
        ("capture's added MiB", ours.extra_mib, target.extra_mib),
        ("capture time, by GFXReconstruct", ours.over_bare, theirs.map(|it| it.over_bare)),
        ("trace MB, by GFXReconstruct", ours.trace_mb, theirs.map(|it| it.trace_mb)),
        (
            "capture's added MiB, by GFXReconstruct",
            ours.extra_mib,
            theirs.map(|it| it.extra_mib + MIB_OVER_GFXR),
        ),
    ] {
        targets.hold((load.name, what), figure, at_most);
    }
    let cell = |cost: Cost| {
        format!("{}, {:.2} MB, {:+.0} MiB", cost.time(load), cost.trace_mb, cost.extra_mib)
    };
    let [seconds, least, most] = figure_of(&timings.bare, |it| it.seconds);
    let [peak_mib, ..] = figure_of(&timings.bare, |it| it.peak_mib);
    vec![
        load.name.to_owned(),
        format!("{seconds:.2} s ({least:.2} to {most:.2}), {peak_mib:.0} MiB"),
        cell(ours),
        rival.map_or_else(|why| why, cell),
    ]
}

fn replay_line((load, timings): &Row, targets: &mut Targets) -> Vec<String> {
    let ours = Cost::of(&timings.replay, &timings.bare);
    let rival = Cost::of_rival(&timings.gfxr_replay, &timings.bare);
    let at_most = load.target.over_bare.unwrap_or_default().max(REPLAY_OVER_BARE);
    targets.hold((load.name, "replay time"), ours.over_bare, Some(at_most));
    let theirs = rival.as_ref().ok().map(|it| it.over_bare);
    targets.hold((load.name, "replay time, by GFXReconstruct"), ours.over_bare, theirs);
    let cell = |cost: Cost| format!("{}, {:+.0} MiB", cost.time(load), cost.extra_mib);
    vec![load.name.to_owned(), cell(ours), rival.map_or_else(|why| why, cell)]
}

pub fn growth(rows: &[(&scale::Growing, Vec<scale::Round>)], targets: &mut Targets) -> String {
    const MIB_FOR_SHORT_LIVED: f64 = 16.0;
    let lines = rows.iter().map(|(scale::Growing { load, count }, rounds)| {
        let steps = scale::STEPS.into_iter().enumerate().map(|(index, step)| {
            let [ratio, ..] =
                figure_of(rounds, |it| it.ten_times[index].seconds / it.few[index].seconds);
            let [added, ..] =
                figure_of(rounds, |it| it.ten_times[index].peak_mib - it.few[index].peak_mib);
            let is_ours = step != "bare";
            let what = format!("{step} time for ten times as many");
            targets.hold((load.name, &what), ratio, is_ours.then_some(scale::AT_MOST));
            let is_flat = is_ours && load.name == scale::SHORT_LIVED;
            let what = format!("{step} MiB added by ten times as many");
            targets.hold((load.name, &what), added, is_flat.then_some(MIB_FOR_SHORT_LIVED));
            let [seconds, ..] = figure_of(rounds, |it| it.ten_times[index].seconds);
            format!("{ratio:.1}x, {seconds:.1} s, {added:+.0} MiB")
        });
        [format!("`{} {count}`", load.command)].into_iter().chain(steps).collect()
    });
    format!(
        "Ten times the last number: the time over that of the load as it stands, the time itself, and the added memory\n\n{}",
        table(&[&["load"], &scale::STEPS[..]].concat(), lines)
    )
}

pub fn big_trace((load, timings): &Row, targets: &mut Targets) -> String {
    const MIB_IN_REPLAY: f64 = 256.0;
    let [capture, replay] =
        [&timings.capture, &timings.replay].map(|it| Cost::of(it, &timings.bare));
    targets.hold((load.name, "replay's added MiB"), replay.extra_mib, Some(MIB_IN_REPLAY));
    let cell = |cost: Cost| format!("{}, {:+.0} MiB", cost.time(load), cost.extra_mib);
    let size = format!("{:.0} MB", capture.trace_mb);
    let info = format!("{:.0} ms", figure_of(&timings.info, |it| 1e3 * it.seconds)[0]);
    let line = vec![format!("`{}`", load.command), size, cell(capture), cell(replay), info];
    table(&["load", "trace", "capture", "replay", "`info`"], [line].into_iter())
}

pub fn against(revision: &str, rows: &[Row]) -> String {
    let lines = rows.iter().flat_map(|(load, timings)| {
        let steps = [("capture", &timings.against.captures), ("replay", &timings.against.replays)];
        steps.into_iter().filter_map(|(step, pairs)| {
            let mut cells = vec![load.name.to_owned(), step.to_owned()];
            cells.extend(compared(pairs, |sample| sample.seconds)?);
            cells.extend(compared(pairs, |sample| sample.cpu_seconds)?);
            Some(cells)
        })
    });
    let headings =
        ["load", "step", "time ratio", "this tree", revision, "CPU ratio", "this tree", revision];
    format!(
        "This tree over {revision}: the median and the range of the rounds' ratios, then of each one's seconds. CPU is user and system time\n\n{}",
        table(&headings, lines)
    )
}

pub fn mapped(revision: Option<&str>, rows: &[(&Figure, Rounds)], targets: &mut Targets) -> String {
    let lines = rows.iter().map(|(figure, rounds)| {
        let [measured, ..] = figure_of(&rounds.ours, Readings::figure);
        targets.hold((figure.name, figure.meaning), measured, figure.at_most);
        let mut cells =
            [figure.name, figure.meaning, figure.driver.name()].map(str::to_owned).to_vec();
        cells.push(readings(figure, &rounds.ours).unwrap_or_default());
        cells.extend(readings(figure, &rounds.theirs));
        cells
    });
    let headings = ["load", "figure", "driver", "measured"].into_iter().chain(revision);
    format!(
        "Mapped memory, with --full: the median and the range of the rounds' figures, then the median of each time\n\n{}",
        table(&Vec::from_iter(headings), lines)
    )
}

pub fn baselines(rows: &[(&Load, Vec<baselines::Round>)], targets: &mut Targets) -> String {
    let lines = rows.iter().map(|(load, rounds)| {
        let of = |figure: fn(&baselines::Round) -> f64| figure_of(rounds, figure);
        let [median, least, most] = of(|it| it.with.seconds / it.without.seconds);
        targets.hold((load.name, "replay time with a baseline"), median, Some(baselines::AT_MOST));
        vec![
            load.name.to_owned(),
            format!("{:.2} s", of(|it| it.without.seconds)[0]),
            format!(
                "{median:.2}x ({least:.2} to {most:.2}), {:+.0} MiB",
                of(|it| it.with.peak_mib - it.without.peak_mib)[0]
            ),
            format!(
                "{:.1}x, {:.2} MB",
                of(|it| it.making.seconds / it.without.seconds)[0],
                of(|it| it.making.trace_mb)[0]
            ),
        ]
    });
    format!(
        "Baselines: each time is over that of the replay without one\n\n{}",
        table(&["load", "replay", "with a baseline", "`vkpin baseline`"], lines)
    )
}

pub fn cuts(rows: &[(&Load, Vec<cuts::Round>)], targets: &mut Targets) -> String {
    let lines = rows.iter().map(|(load, rounds)| {
        let of = |figure: fn(&cuts::Round) -> f64| figure_of(rounds, figure);
        let [median, least, most] = of(|it| it.trim.seconds / it.replay.seconds);
        targets.hold((load.name, "trim time"), median, Some(cuts::AT_MOST));
        vec![
            load.name.to_owned(),
            format!(
                "{:.2} s, {:.0} MiB",
                of(|it| it.replay.seconds)[0],
                of(|it| it.replay.peak_mib)[0]
            ),
            format!(
                "{median:.2}x ({least:.2} to {most:.2}), {:+.0} MiB",
                of(|it| it.trim.peak_mib - it.replay.peak_mib)[0]
            ),
            format!(
                "{:.2} of {:.2} MB",
                of(|it| it.trim.trace_mb)[0],
                of(|it| it.replay.trace_mb)[0]
            ),
        ]
    });
    format!(
        "Cuts of the last {} submissions: each time is over that of a whole replay\n\n{}",
        cuts::KEPT,
        table(&["load", "replay", "`vkpin trim`", "size"], lines)
    )
}

/// The median, the least and the most of the rounds.
fn figure_of<T>(rounds: &[T], figure: impl Fn(&T) -> f64) -> [f64; 3] {
    spread(rounds, figure).unwrap_or([f64::NAN; 3])
}

fn readings(figure: &Figure, rounds: &[Readings]) -> Option<String> {
    let [median, least, most] = spread(rounds, Readings::figure)?;
    if figure.reading == Reading::UncachedBytes {
        return Some(format!("{median} ({least} to {most})"));
    }
    let [run, ..] = spread(rounds, |round| round.run * 1e3)?;
    let [over, ..] = spread(rounds, |round| round.over.unwrap_or(f64::NAN) * 1e3)?;
    Some(format!("{median:.2}x ({least:.2} to {most:.2}), {run:.2} over {over:.2} ms"))
}

/// The ratio is taken within each round, which cancels the machine's drift.
fn compared(pairs: &[Pair], figure: fn(Sample) -> f64) -> Option<[String; 3]> {
    let cell = |unit: &str, [median, least, most]: [f64; 3]| {
        format!("{median:.3}{unit} ({least:.3} to {most:.3})")
    };
    Some([
        cell("x", spread(pairs, |pair| figure(pair.ours) / figure(pair.theirs))?),
        cell(" s", spread(pairs, |pair| figure(pair.ours))?),
        cell(" s", spread(pairs, |pair| figure(pair.theirs))?),
    ])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::loads::SPEED;
    use crate::bench::mapped::FIGURES;
    use crate::bench::pairs::Comparison;

    fn sample(seconds: f64, trace_mb: f64, peak_mib: f64) -> Sample {
        Sample { seconds, cpu_seconds: seconds, peak_mib, trace_mb }
    }

    fn timings(ours: Sample, theirs: Sample) -> Timings {
        Timings {
            bare: vec![sample(1.0, 0.0, 50.0)],
            capture: vec![ours],
            replay: vec![sample(1.0, 0.0, 50.0)],
            info: Vec::new(),
            gfxr_capture: Ok(vec![theirs]),
            gfxr_replay: Err("failed".into()),
            against: Comparison::default(),
        }
    }

    /// The figures that miss their targets.
    fn missed(report: impl FnOnce(&mut Targets) -> String) -> Vec<String> {
        let mut targets = Targets::default();
        report(&mut targets);
        let summary = targets.summary();
        summary.lines().skip(4).map(|line| line.split(" | ").nth(1).unwrap().into()).collect()
    }

    fn missed_by(name: &str, ours: Sample, theirs: Sample) -> Vec<String> {
        let load = SPEED.iter().find(|load| load.name == name).unwrap();
        missed(|targets| speed(&[(load, timings(ours, theirs))], targets))
    }

    #[test]
    fn a_figure_beyond_its_target_is_a_miss() {
        let theirs = sample(6.0, 300.0, 60.0);
        assert!(missed_by("calls", sample(1.4, 14.0, 90.0), theirs).is_empty());
        assert_eq!(
            missed_by("calls", sample(1.6, 16.0, 90.0), theirs),
            ["capture time", "trace MB"]
        );
        assert!(missed_by("start-up", sample(1.009, 1.0, 50.0), theirs).is_empty());
        assert_eq!(missed_by("start-up", sample(1.011, 1.0, 50.0), theirs), ["capture's added ms"]);
    }

    #[test]
    fn so_is_a_figure_behind_gfxreconstruct() {
        assert_eq!(
            missed_by("calls", sample(1.4, 14.0, 93.0), sample(1.3, 13.0, 60.0)),
            ["capture time", "trace MB", "capture's added MiB"]
                .map(|figure| format!("{figure}, by GFXReconstruct"))
        );
    }

    #[test]
    fn so_is_a_step_that_grows_more_than_its_work() {
        let few = [sample(1.0, 0.0, 50.0); 5];
        let ten_times = [20.0, 11.9, 10.0, 10.0, 12.1].map(|seconds| sample(seconds, 0.0, 50.0));
        let rows = [(&scale::GROWING[1], vec![scale::Round { few, ten_times }])];
        assert_eq!(missed(|targets| growth(&rows, targets)), ["trim time for ten times as many"]);
    }

    #[test]
    fn a_ratio_is_taken_within_each_round_and_held_to_its_target() {
        let report = |runs: [f64; 3], targets: &mut Targets| {
            let rounds = runs.into_iter().zip([1.0, 2.0, 4.0]);
            let ours = rounds.map(|(run, over)| Readings { run, over: Some(over) }).collect();
            mapped(None, &[(&FIGURES[0], Rounds { ours, theirs: Vec::new() })], targets)
        };
        let table = report([9.0, 2.0, 6.0], &mut Targets::default());
        assert!(table.contains("| 1.50x (1.00 to 9.00), 6000.00 over 2000.00 ms |"), "{table}");
        assert!(missed(|targets| report([9.0, 2.0, 6.0], targets)).is_empty());
        assert_eq!(missed(|targets| report([3.0, 2.0, 12.0], targets)), [FIGURES[0].meaning]);
    }

    #[test]
    fn a_slower_tree_has_a_ratio_above_one() {
        let sample = |seconds, cpu_seconds| Sample { seconds, cpu_seconds, ..Sample::default() };
        let pair = |(ours, theirs)| Pair { ours: sample(ours, 1.0), theirs: sample(theirs, 4.0) };
        let timings = Timings {
            against: Comparison {
                captures: [(3.0, 1.0), (4.0, 2.0), (6.0, 4.0)].map(pair).into(),
                replays: vec![pair((1.0, 2.0))],
            },
            ..timings(Sample::default(), Sample::default())
        };
        let report = against("v1", &[(&SPEED[0], timings)]);
        let capture = "| capture | 2.000x (1.500 to 3.000) | 4.000 s (3.000 to 6.000) | 2.000 s (1.000 to 4.000) | 0.250x";
        assert!(report.contains(capture) && report.contains("| replay | 0.500x"), "{report}");
    }
}
