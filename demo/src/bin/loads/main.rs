//! `loads LOAD`: the programs that the benchmark times. They print nothing.
//!
//! | load | what it does |
//! |---|---|
//! | `calls [--count 200]` | submissions, each of 20,000 16-byte push constants and one dispatch |
//! | `calls-two-threads [--count 200]` | the same submissions, shared between two threads |
//! | `stream [--count 500]` | submissions; before each, 64 bytes change in 500 pages of a 256 MiB mapping |
//! | `big-trace [--gib 4.5]` | fills a 64 MiB mapping with noise before each submission |
//! | `suballocate [--count 500000]` | buffers created, bound into one allocation, addressed and destroyed |
//! | `churn [--count 50000]` | buffers of 4 to 128 KiB with an allocation each, 64 alive at a time |
//! | `alive [--count 100000]` | buffers with an allocation each, all alive at once |

mod buffers;
mod calls;
mod common;
mod stream;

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
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(LOADS)?(arguments)
}
