//! The benchmark's Markdown tables.

use std::{fs, thread};

use super::baselines::{AT_MOST, Round};
use super::cuts;
use super::loads::{BIG_TRACE, FEW_BUFFERS, Load, TEN_TIMES_THE_BUFFERS};
use super::mapped::{Figure, Reading, Readings, Rounds};
use super::measure::Sample;
use super::pairs::{Pair, spread};
use super::rounds::Medians;

type Row<'a> = (&'a Load, Medians);

/// A replay may take this many times the bare program's time, or the capture's target if that is more.
const REPLAY_OVER_BARE: f64 = 1.5;

pub fn conditions(rounds: u32) -> String {
    let cpuinfo = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = cpuinfo.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or("an unknown processor", |(_, model)| model);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    format!(
        "Medians of {rounds} round(s) on {cores} core(s) of {model}. Memory is the peak of the largest process."
    )
}

pub fn speed(rows: &[Row]) -> String {
    let captures = rows.iter().map(|(load, medians)| {
        let (bare, ours, target) = (medians.bare, medians.capture, load.target);
        let (least, most) = medians.bare_spread;
        let misses = [
            ("time", ours.seconds / bare.seconds, target.over_bare),
            ("trace", ours.trace_mb, target.trace_mb),
            ("memory", ours.peak_mib - bare.peak_mib, target.extra_mib),
        ];
        let limits = [
            target.over_bare.map(|limit| format!("{limit}x")),
            target.trace_mb.map(|limit| format!("{limit} MB")),
            target.extra_mib.map(|limit| format!("+{limit} MiB")),
        ];
        let cost = |sample: Sample| {
            format!("{}, {:.2} MB, {}", ratio(sample, bare), sample.trace_mb, extra(sample, bare))
        };
        vec![
            load.name.to_owned(),
            if load.full { "full" } else { "default" }.to_owned(),
            format!("{:.2} s ({least:.2} to {most:.2}), {:.0} MiB", bare.seconds, bare.peak_mib),
            cost(ours),
            medians.gfxr_capture.clone().map_or_else(|why| why, cost),
            limits.into_iter().flatten().collect::<Vec<_>>().join(", "),
            verdict(&misses),
        ]
    });
    let replays = rows.iter().map(|(load, medians)| {
        let (bare, ours) = (medians.bare, medians.replay);
        let limit = load.target.over_bare.unwrap_or_default().max(REPLAY_OVER_BARE);
        let rival = medians.gfxr_replay.as_ref().ok().map(|sample| sample.seconds);
        let cost = |sample| format!("{}, {}", ratio(sample, bare), extra(sample, bare));
        vec![
            load.name.to_owned(),
            cost(ours),
            medians.gfxr_replay.clone().map_or_else(|why| why, cost),
            format!("{limit}x"),
            verdict(&[
                ("time", ours.seconds / bare.seconds, Some(limit)),
                ("GFXReconstruct's time", ours.seconds, rival),
            ]),
            milliseconds(medians.info),
        ]
    });
    format!(
        "Capture: time over bare, trace, extra memory\n\n{}\nReplay: time over bare, extra memory\n\n{}",
        table(&["load", "depth", "bare", "vkpin", "GFXReconstruct", "target", "verdict"], captures),
        table(&["load", "vkpin", "GFXReconstruct", "target", "verdict", "`info`"], replays),
    )
}

pub fn scale(rows: &[Row]) -> String {
    let figures = rows.iter().map(|(load, medians)| {
        let mut cells = vec![format!("`{}`", load.command), load.driver.name().to_owned()];
        cells.extend([medians.bare, medians.capture, medians.replay].map(absolute));
        cells.extend([format!("{:.2} MB", medians.capture.trace_mb), milliseconds(medians.info)]);
        cells
    });
    let find = |name| rows.iter().find(|(load, _)| load.name == name).map(|(_, medians)| medians);
    let mut claims = Vec::new();
    let mut claim = |what: String, figure: f64, unit: &str, limit: f64| {
        let verdict = verdict(&[("target", figure, Some(limit))]);
        claims.push(vec![what, format!("{figure:.1}{unit}"), format!("{limit}{unit}"), verdict]);
    };
    if let (Some(few), Some(many)) = (find(FEW_BUFFERS), find(TEN_TIMES_THE_BUFFERS)) {
        for (step, few, many) in
            [("capture", few.capture, many.capture), ("replay", few.replay, many.replay)]
        {
            claim(
                format!("{step} time for ten times the buffers"),
                many.seconds / few.seconds,
                "x",
                12.0,
            );
            claim(
                format!("{step} memory added by ten times the buffers"),
                many.peak_mib - few.peak_mib,
                " MiB",
                16.0,
            );
        }
    }
    if let Some(big) = find(BIG_TRACE) {
        let what = format!(
            "replay memory over bare, for a trace of {:.2} GiB",
            big.capture.trace_mb * 1e6 / f64::from(1 << 30)
        );
        claim(what, big.replay.peak_mib - big.bare.peak_mib, " MiB", 256.0);
    }
    format!(
        "{}\n{}",
        table(&["load", "driver", "bare", "capture", "replay", "trace", "`info`"], figures),
        table(&["figure", "measured", "at most", "verdict"], claims.into_iter()),
    )
}

pub fn against(revision: &str, rows: &[Row]) -> String {
    let lines = rows.iter().flat_map(|(load, medians)| {
        let steps = [("capture", &medians.against.captures), ("replay", &medians.against.replays)];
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

pub fn mapped(revision: Option<&str>, rows: &[(&Figure, Rounds)]) -> String {
    let lines = rows.iter().map(|(figure, rounds)| {
        let unit = if figure.over.is_some() { "x" } else { "" };
        let measured =
            spread(&rounds.ours, Readings::figure).map_or(f64::NAN, |[median, ..]| median);
        let mut cells =
            [figure.name, figure.meaning, figure.driver.name()].map(str::to_owned).to_vec();
        cells.push(readings(figure, &rounds.ours).unwrap_or_default());
        cells.extend(readings(figure, &rounds.theirs));
        cells.extend(match figure.at_most {
            Some(limit) => {
                [format!("{limit}{unit}"), verdict(&[("target", measured, Some(limit))])]
            }
            None => Default::default(),
        });
        cells
    });
    let headings = ["load", "figure", "driver", "measured"].into_iter().chain(revision);
    format!(
        "Mapped memory, with --full: the median and the range of the rounds' figures, then the median of each time\n\n{}",
        table(&Vec::from_iter(headings.chain(["at most", "verdict"])), lines)
    )
}

pub fn baselines(rows: &[(&Load, Vec<Round>)]) -> String {
    let lines = rows.iter().map(|(load, rounds)| {
        let of = |figure: fn(&Round) -> f64| spread(rounds, figure).unwrap_or([f64::NAN; 3]);
        let [median, least, most] = of(|it| it.with.seconds / it.without.seconds);
        vec![
            load.name.to_owned(),
            format!("{:.2} s", of(|it| it.without.seconds)[0]),
            format!(
                "{median:.2}x ({least:.2} to {most:.2}), {:+.0} MiB",
                of(|it| it.with.peak_mib - it.without.peak_mib)[0]
            ),
            verdict(&[("time", median, Some(AT_MOST))]),
            format!(
                "{:.1}x, {:.2} MB",
                of(|it| it.making.seconds / it.without.seconds)[0],
                of(|it| it.making.trace_mb)[0]
            ),
        ]
    });
    let headings =
        ["load", "replay", "with a baseline", &format!("at most {AT_MOST}x"), "`vkpin baseline`"];
    format!(
        "Baselines: each time is over that of the replay without one\n\n{}",
        table(&headings, lines)
    )
}

pub fn cuts(rows: &[(&Load, Vec<cuts::Round>)]) -> String {
    let lines = rows.iter().map(|(load, rounds)| {
        let of = |figure: fn(&cuts::Round) -> f64| spread(rounds, figure).unwrap_or([f64::NAN; 3]);
        let [median, least, most] = of(|it| it.trim.seconds / it.replay.seconds);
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
            verdict(&[("time", median, Some(cuts::AT_MOST))]),
            format!(
                "{:.2} of {:.2} MB",
                of(|it| it.trim.trace_mb)[0],
                of(|it| it.replay.trace_mb)[0]
            ),
        ]
    });
    let headings =
        ["load", "replay", "`vkpin trim`", &format!("at most {}x", cuts::AT_MOST), "size"];
    format!(
        "Cuts of the last {} submissions: each time is over that of a whole replay\n\n{}",
        cuts::KEPT,
        table(&headings, lines)
    )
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

/// Takes the name, the value and the upper limit of each figure.
fn verdict(figures: &[(&str, f64, Option<f64>)]) -> String {
    let over =
        figures.iter().filter(|&&(_, value, limit)| limit.is_some_and(|limit| value > limit));
    let names: Vec<&str> = over.map(|&(name, ..)| name).collect();
    if names.is_empty() { "met".to_owned() } else { format!("**missed**: {}", names.join(", ")) }
}

fn ratio(sample: Sample, bare: Sample) -> String {
    format!("{:.2}x", sample.seconds / bare.seconds)
}

fn extra(sample: Sample, bare: Sample) -> String {
    format!("{:+.0} MiB", sample.peak_mib - bare.peak_mib)
}

fn absolute(sample: Sample) -> String {
    format!("{:.2} s, {:.0} MiB", sample.seconds, sample.peak_mib)
}

fn milliseconds(sample: Sample) -> String {
    format!("{:.0} ms", sample.seconds * 1e3)
}

fn table(headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let body: String = rows.map(|cells| format!("| {} |\n", cells.join(" | "))).collect();
    format!("| {} |\n|{}\n{body}", headings.join(" | "), "---|".repeat(headings.len()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bench::loads::SPEED;
    use crate::bench::mapped::FIGURES;
    use crate::bench::pairs::Comparison;

    #[test]
    fn a_figure_beyond_its_target_is_a_miss() {
        let report = |seconds, trace_mb, rival| {
            let sample =
                |seconds| Sample { seconds, cpu_seconds: seconds, peak_mib: 50.0, trace_mb };
            let (bare, ours) = (sample(1.0), sample(seconds));
            let (gfxr_capture, gfxr_replay) = (Err("not run".into()), Ok(sample(rival)));
            speed(&[(
                &SPEED[0],
                Medians {
                    bare,
                    bare_spread: (1.0, 1.0),
                    capture: ours,
                    replay: ours,
                    info: bare,
                    gfxr_capture,
                    gfxr_replay,
                    against: Comparison::default(),
                },
            )])
        };
        assert!(!report(1.4, 14.0, 2.0).contains("missed"));
        assert!(report(1.6, 16.0, 2.0).contains("**missed**: time, trace |"));
        assert!(report(1.4, 14.0, 1.3).contains("**missed**: GFXReconstruct's time |"));
    }

    #[test]
    fn a_ratio_is_taken_within_each_round_and_held_to_its_target() {
        let report = |runs: [f64; 3]| {
            let rounds = runs.into_iter().zip([1.0, 2.0, 4.0]);
            let ours = rounds.map(|(run, over)| Readings { run, over: Some(over) }).collect();
            mapped(None, &[(&FIGURES[0], Rounds { ours, theirs: Vec::new() })])
        };
        let met = "| 1.50x (1.00 to 9.00), 6000.00 over 2000.00 ms | 2x | met |";
        assert!(report([9.0, 2.0, 6.0]).contains(met), "{}", report([9.0, 2.0, 6.0]));
        assert!(report([3.0, 2.0, 12.0]).contains("**missed**"));
    }

    #[test]
    fn a_slower_tree_has_a_ratio_above_one() {
        let sample = |seconds, cpu_seconds| Sample { seconds, cpu_seconds, ..Sample::default() };
        let pair = |(ours, theirs)| Pair { ours: sample(ours, 1.0), theirs: sample(theirs, 4.0) };
        let any = Sample::default();
        let medians = Medians {
            bare: any,
            bare_spread: (0.0, 0.0),
            capture: any,
            replay: any,
            info: any,
            gfxr_capture: Ok(any),
            gfxr_replay: Ok(any),
            against: Comparison {
                captures: [(3.0, 1.0), (4.0, 2.0), (6.0, 4.0)].map(pair).into(),
                replays: vec![pair((1.0, 2.0))],
            },
        };
        let report = against("v1", &[(&SPEED[0], medians)]);
        let capture = "| capture | 2.000x (1.500 to 3.000) | 4.000 s (3.000 to 6.000) | 2.000 s (1.000 to 4.000) | 0.250x";
        assert!(report.contains(capture) && report.contains("| replay | 0.500x"), "{report}");
    }
}
