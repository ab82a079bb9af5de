//! Baselines of made-up runs.

use std::fs::{self, File};
use std::path::PathBuf;

use tempfile::TempDir;
use vkpin_baseline::{
    Baseline, Comparison, Draft, Error, FILL, FrameStore, Head, Noise, Place, ResultPlace, Run,
    Totals,
};
use vkpin_format::{Digest, ObjectId};

const TRACE: Digest = Digest(7);

fn place(submission: u64, words: &[u32]) -> Place {
    let size = 4 * words.len() as u64;
    Place { call: submission, submission, object: ObjectId(1), offset: 0x1000, size }
}

fn bytes(words: &[u32]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

struct Made {
    folder: TempDir,
    totals: Totals,
}

impl Made {
    /// Has `fill` make each run, counting from 0, until one finds nothing new.
    fn by(mut fill: impl FnMut(u32, &mut Run)) -> Self {
        let (folder, mut previous) = (TempDir::new().unwrap(), None);
        for number in 0..20 {
            let next = folder.path().join(number.to_string());
            let mut run = Run::new(Head::new(TRACE, [].into()), previous, &next).unwrap();
            fill(number, &mut run);
            run.finish(Vec::new()).unwrap();
            let draft = Draft::open(&next).unwrap();
            if draft.is_settled() {
                let frames = folder.path().join("frames");
                let mut store = FrameStore::create(&frames).unwrap();
                store.add(5, b"picture").and_then(|()| store.finish()).unwrap();
                let file = File::create(folder.path().join("baseline")).unwrap();
                return Self { totals: draft.finish(&frames, file).unwrap(), folder };
            }
            previous = Some(draft);
        }
        panic!("the runs never settle")
    }

    /// Of one region in submission 1.
    fn of(noise: Noise, mut words: impl FnMut(u32) -> Vec<u32>) -> Self {
        Self::by(|number, run| {
            let words = words(number);
            run.add(place(1, &words), &bytes(&words), noise).unwrap()
        })
    }

    fn path(&self) -> PathBuf {
        self.folder.path().join("baseline")
    }

    fn open(&self) -> Baseline {
        Baseline::open(&self.path(), TRACE).unwrap()
    }

    fn compare(&self, submission: u64, words: &[u32]) -> Comparison {
        self.open().compare(place(submission, words), &bytes(words)).unwrap().unwrap()
    }
}

#[test]
fn random_words_are_masked_exactly_and_each_other_word_is_compared() {
    for seed in 0..20 {
        let mut random = fastrand::Rng::with_seed(seed);
        let steady = Vec::from_iter((0..random.usize(8..5000)).map(|_| random.u32(..)));
        let noisy = random.choose_multiple(0..steady.len(), 4);
        let mut sample = |_| {
            let mut words = steady.clone();
            noisy.iter().for_each(|&at| words[at] = random.u32(..));
            words
        };
        let made = Made::of(Noise::default(), &mut sample);
        assert_eq!((made.totals.runs, made.totals.masked_bytes), (4, 16));
        let mut words = sample(0);
        assert_eq!(made.compare(1, &words).difference, None);

        let wrong =
            (0..).map(|_| random.usize(..steady.len())).find(|it| !noisy.contains(it)).unwrap();
        words[wrong] ^= 1;
        let found = made.compare(1, &words).difference.unwrap().bytes;
        assert!(found.contains(&(0x1000 + 4 * wrong as u64)) && found.end - found.start <= 512);
    }
}

#[test]
fn a_deterministic_program_takes_two_runs_and_has_no_mask() {
    let made = Made::of(Noise::default(), |_| vec![1, 2, 3]);
    assert_eq!(
        made.totals,
        Totals { runs: 2, regions: 1, bytes: 12, frames: 1, ..Totals::default() }
    );
    assert!(made.compare(1, &[2, 1, 3]).difference.is_some());
    assert_eq!(made.open().compare(place(2, &[1]), &[0; 4]).unwrap(), None);
    assert_eq!([5, 6].map(|it| made.open().frame(it).unwrap()), [Some(b"picture".to_vec()), None]);
}

#[test]
fn words_with_few_values_raise_no_alarm_although_runs_often_agree_on_them() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut sample =
        |_| Vec::from_iter((0..2048).map(|at| if at < 1024 { random.u32(2..6) } else { 9 }));
    let made = Made::of(Noise::default(), &mut sample);
    assert!((0..50).all(|_| made.compare(1, &sample(0)).difference.is_none()));
    assert_eq!(made.totals.masked_bytes, 4096);
}

#[test]
fn a_reordered_list_is_compared_in_any_order_in_each_submission() {
    let list = |first: u32, fresh: u32| {
        Vec::from_iter((0..100).map(|it| 2 + (it + first) % 100).chain([fresh]))
    };
    let made = Made::by(|number, run| {
        let fresh = if number % 2 == 0 { FILL } else { 0 };
        for (submission, words) in [(1, list(0, fresh)), (2, list(number, fresh))] {
            run.add(place(submission, &words), &bytes(&words), Noise::default()).unwrap();
        }
    });
    assert_eq!(made.totals.reordered, 2);
    assert_eq!(made.compare(1, &list(50, 0)).difference, None);
    assert!(made.compare(1, &list(50, 3)).difference.is_some());
    assert!(made.open().excuses(ResultPlace { call: 9, object: ObjectId(1), offset: 0x1010 }, 4));
    assert!(!made.open().excuses(ResultPlace { call: 9, object: ObjectId(1), offset: 0 }, 0x1000));
}

#[test]
fn after_atomics_another_order_is_counted_and_is_no_difference() {
    let made = Made::of(Noise { has_atomics: true, ..Noise::default() }, |_| vec![1, 2, 3]);
    let outcome =
        |words| (made.compare(1, words).difference.is_some(), made.compare(1, words).masks);
    assert_eq!(
        [&[1, 2, 3], &[3, 1, 2], &[3, 1, 1]].map(|it| outcome(it)),
        [(false, 0), (false, 1), (true, 0)]
    );
}

#[test]
fn a_result_is_a_finding_only_if_it_is_wrong_in_the_same_way_in_each_run() {
    let result = |offset| ResultPlace { call: 3, object: ObjectId(2), offset };
    let mut last = [false; 2];
    let made = Made::by(|number, run| {
        last = [
            run.excuses(result(0), 4, Digest(1)),
            run.excuses(result(4), 4, Digest(number.into())),
        ];
        if number == 0 {
            run.excuses(result(8), 4, Digest(1));
        }
    });
    assert_eq!(last, [false, true]);
    assert_eq!([0, 4, 8].map(|it| made.open().excuses(result(it), 4)), [false, true, true]);
}

#[test]
fn any_changed_byte_is_noticed_and_none_causes_a_panic_behind_a_forged_checksum() {
    let words = |number| Vec::from_iter((0..40).map(|at| if at % 9 == 0 { number } else { at }));
    let made = Made::of(Noise::default(), words);
    let sound = fs::read(made.path()).unwrap();
    for (at, change) in (0..sound.len()).flat_map(|at| [1, 0x80, 0xff].map(|it| (at, it))) {
        let mut file = sound.clone();
        file[at] ^= change;
        fs::write(made.path(), &file).unwrap();
        assert!(Baseline::open(&made.path(), TRACE).is_err(), "byte {at}");

        file.truncate(sound.len() - 8);
        file.extend(Digest::of(&file).0.to_le_bytes());
        fs::write(made.path(), &file).unwrap();
        if let Ok(mut forged) = Baseline::open(&made.path(), TRACE) {
            _ = (forged.compare(place(1, &words(0)), &bytes(&words(0))), forged.frame(5));
        }
    }
    fs::write(made.path(), sound).unwrap();
    assert!(matches!(Baseline::open(&made.path(), Digest(8)), Err(Error::OtherTrace)));
}

#[test]
fn the_order_of_atomics_is_excused_only_until_other_work_changes_the_bytes() {
    let made = Made::by(|_, run| {
        for (submission, words) in [(1, [1, FILL]), (2, [1, FILL]), (3, [3, 4]), (4, [3, 4])] {
            let noise = Noise { has_atomics: submission == 1, ..Noise::default() };
            run.add(place(submission, &words), &bytes(&words), noise).unwrap();
        }
    });
    let cases = [(2, [FILL, 1]), (2, [1, 0]), (3, [4, 3]), (4, [4, 3])];
    assert_eq!(
        cases.map(|(at, words)| made.compare(at, &words).difference.is_some()),
        [false, true, true, true]
    );
}
