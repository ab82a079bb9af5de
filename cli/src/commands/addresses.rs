//! `vkpin addresses`.

use crate::error::{Exit, Result, SUCCESS};
use crate::input::Input;
use crate::objects;
use crate::output::{json_line, print, say};
use crate::table::{Table, or_dash};
use vkpin_state::AddressedObject;

/// List each buffer and acceleration structure whose address the application took
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin addresses game.vkpin
  vkpin addresses game.vkpin --json | jq -r 'select(.size > 1048576) | .name'")]
pub struct Addresses {
    #[command(flatten)]
    input: Input,
    /// Print JSON Lines
    #[arg(long)]
    json: bool,
}

const TITLES: [&str; 9] =
    ["KIND", ">ID", ">ADDRESS", ">SIZE", ">MEMORY", ">OFFSET", ">CREATED", ">DESTROYED", "NAME"];

impl Addresses {
    pub fn run(self) -> Result<Exit> {
        let trace = self.input.open()?;
        self.input.warn_if_partial(&trace);
        if trace.summary().never_took_an_address() {
            say("the program never took an address");
        }
        let mut table = Table::new(TITLES);
        print(|out| {
            objects::stream(&self.input, &trace, |batch| {
                if self.json {
                    return batch.iter().try_for_each(|object| json_line(out, object));
                }
                batch.into_iter().for_each(|object| table.push(row(object)));
                Ok(table.write(out)?)
            })
        })?;
        Ok(SUCCESS)
    }
}

fn row(object: AddressedObject) -> [String; TITLES.len()] {
    let remark = object.unpinnable.map(|reason| format!("  (unpinnable: {reason})"));
    [
        object.kind.to_string(),
        object.id.to_string(),
        object.address.to_string(),
        object.size.to_string(),
        or_dash(object.memory),
        or_dash(object.offset),
        object.created.to_string(),
        or_dash(object.destroyed),
        or_dash(object.name) + &remark.unwrap_or_default(),
    ]
}
