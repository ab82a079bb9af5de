//! `loads LOAD`: the programs that the benchmark times. One that times a part of itself prints `seconds N`.
//!
//! | load | what it does |
//! |---|---|
//! | `calls [--count 200]` | submissions, each of 20,000 16-byte push constants and one dispatch |
//! | `calls-two-threads [--count 200]` | the same submissions, shared between two threads |
//! | `stream [--count 500]` | submissions; before each, 64 bytes change in 500 pages of a 256 MiB mapping |
//! | `big-trace [--gib 4.5]` | fills a 64 MiB mapping with noise before each submission |
//! | `suballocate [--count 500000] [--submit]` | buffers created, bound into one allocation, addressed and destroyed. With `--submit` a few small jobs follow |
//! | `churn [--count 50000]` | buffers of 4 to 128 KiB with an allocation each, 64 alive at a time |
//! | `alive [--count 100000] [--submit]` | buffers with an allocation each, all alive at once |
//! | `weights WAY [--mib 256] [--count 200] [--private]` | timed jobs, each with a wait, that look up 16 mapped weights by `pointer` or by `descriptor` and write them through a descriptor, or with `storing` through a pointer. With `--private` they write no mapped memory |
//! | `in-flight [--count 300]` | frames of some milliseconds on each side, whose 64 KiB of answers are read three frames later |
//! | `flag-delay [--count 100]` | small jobs; times the median from the submission of one until a spinning host sees its flag |
//! | `many-mappings [--live 2000] [--count 200]` | small jobs that use two of many mappings of 32 KiB, all written once |
//! | `vast-mappings [--mib 1024] [--count 200]` | the same with six mappings of that size, of which one page each is written |
//! | `upload [--mib 160]` | fills and flushes memory that is not coherent, if there is any, and submits once |

mod buffers;
mod calls;
mod common;
mod mappings;
mod overlap;
mod stream;
mod weights;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const LOADS: &[Scenario] = &[
    ("calls", |arguments| calls::run(arguments, 1)),
    ("calls-two-threads", |arguments| calls::run(arguments, 2)),
    ("stream", stream::scattered),
    ("big-trace", stream::whole),
    ("suballocate", buffers::suballocate),
    ("churn", buffers::churn),
    ("alive", buffers::alive),
    ("weights", weights::run),
    ("in-flight", overlap::in_flight),
    ("flag-delay", overlap::flag_delay),
    ("many-mappings", mappings::many),
    ("vast-mappings", mappings::vast),
    ("upload", mappings::upload),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(LOADS)?(arguments)
}
