//! Reads the layer's messages. They are prose, and have no other form.

use std::sync::{Mutex, MutexGuard, PoisonError};

use ash::vk;
use vkpin_format::DeviceAddress;

use crate::report::{Access, AccessKind};

/// Of each sort, between two submissions.
const MOST_KEPT: usize = 1 << 16;
const MOST_LETTERS: usize = 400;

/// An access that the layer has skipped.
#[derive(Debug, PartialEq)]
pub struct Skipped {
    /// Its kind is still to be found, unless it is misaligned.
    pub access: Access,
    pub queue: Option<u64>,
    pub command_buffer: Option<u64>,
}

/// The layer's words for why it checks less than all.
#[derive(Debug, PartialEq)]
pub enum Trouble {
    /// It leaves out some shaders or commands.
    Partial(String),
    /// It has switched itself off, or cannot be understood.
    Fatal(String),
}

/// An object that a message is about: its type, its handle and its debug name.
pub type Named = (vk::ObjectType, u64, Option<String>);

/// Where the layer's threads leave their messages.
#[derive(Default)]
pub struct Inbox {
    skipped: Mutex<Vec<Skipped>>,
    troubles: Mutex<Vec<Trouble>>,
}

fn lock<T>(list: &Mutex<T>) -> MutexGuard<'_, T> {
    list.lock().unwrap_or_else(PoisonError::into_inner)
}

fn keep<T>(list: &Mutex<Vec<T>>, item: T) {
    let mut list = lock(list);
    if list.len() < MOST_KEPT {
        list.push(item);
    }
}

impl Inbox {
    /// False if the message is not about the check of pointers.
    pub fn accept(&self, id: &str, text: &str, objects: &[Named]) -> bool {
        let trouble = match id {
            "VUID-RuntimeSpirv-PhysicalStorageBuffer64-11819"
            | "VUID-RuntimeSpirv-PhysicalStorageBuffer64-06315"
            | "UNASSIGNED-Device address out of bounds" => match skipped(text, objects) {
                Some(skipped) => {
                    keep(&self.skipped, skipped);
                    return true;
                }
                None => Trouble::Fatal(format!("vkpin cannot read its message: {}", gist(text))),
            },
            "UNASSIGNED-GPU-Assisted-Validation" => Trouble::Fatal(gist(text)),
            "WARNING-GPU-Assisted-Validation" => Trouble::Partial(gist(text)),
            "WARNING-Setting-Limit-Adjusted" => {
                let Some(line) = text.lines().find(|line| disables_the_check(line)) else {
                    return false;
                };
                Trouble::Fatal(gist(line))
            }
            // The replay has left the host's stage out of these waits, to keep the check alive.
            "VUID-vkCmdWaitEvents-srcStageMask-01158" | "VUID-vkCmdWaitEvents2-pEvents-03839" => {
                return true;
            }
            _ => return false,
        };
        keep(&self.troubles, trouble);
        true
    }

    /// Takes out the accesses that are `wanted`.
    pub fn take_skipped(&self, wanted: impl Fn(&Skipped) -> bool) -> Vec<Skipped> {
        let mut list = lock(&self.skipped);
        let taken;
        (taken, *list) = std::mem::take(&mut *list).into_iter().partition(wanted);
        taken
    }

    pub fn take_troubles(&self) -> Vec<Trouble> {
        std::mem::take(&mut lock(&self.troubles))
    }
}

fn disables_the_check(line: &str) -> bool {
    ["[Disabling gpuav_buffer_address_oob]", "[Disabling gpuav_shader_instrumentation]"]
        .iter()
        .any(|words| line.contains(words))
}

/// On one line, and not too long.
fn gist(text: &str) -> String {
    let line = Vec::from_iter(text.split_whitespace()).join(" ");
    line.trim_end_matches('.').chars().take(MOST_LETTERS).collect()
}

fn after<'a>(text: &'a str, words: &str) -> Option<&'a str> {
    Some(text.split_once(words)?.1)
}

fn leading_number(text: &str, radix: u32) -> Option<u64> {
    u64::from_str_radix(text.split(|letter: char| !letter.is_digit(radix)).next()?, radix).ok()
}

fn skipped(text: &str, objects: &[Named]) -> Option<Skipped> {
    // Later lines hold debug names and source code, which can say anything.
    let line = text.lines().find(|it| it.contains("Out of bounds") || it.contains("Unaligned"))?;
    let (kind, size, rest) = match after(line, "Unaligned pointer access") {
        Some(rest) => (AccessKind::Misaligned, None, rest),
        None => {
            let rest = after(line, "Out of bounds")?;
            let size = rest.split_once(" bytes ")?.0.rsplit(' ').next()?.parse().ok()?;
            (AccessKind::NoBuffer, Some(size), rest)
        }
    };
    let (verb, digits) = rest.split_once("0x")?;
    let stage = text.lines().find_map(|it| it.strip_prefix("Stage = ")?.split('.').next());
    let object = |wanted| objects.iter().find(|&&(object_type, ..)| object_type == wanted);
    let access = Access {
        kind,
        address: DeviceAddress(leading_number(digits, 16)?),
        size,
        is_write: ["write", "written", "OpStore"].iter().any(|word| verb.contains(word)),
        stage: stage.map(|it| gist(it.trim_end_matches("EXT")).to_lowercase()),
        pipeline: object(vk::ObjectType::PIPELINE).and_then(|it| it.2.as_deref().map(gist)),
        ended: None,
        ended_after_submission: None,
    };
    let [queue, command_buffer] = [vk::ObjectType::QUEUE, vk::ObjectType::COMMAND_BUFFER]
        .map(|wanted| object(wanted).map(|it| it.1));
    Some(Skipped { access, queue, command_buffer })
}

#[cfg(test)]
mod tests {
    use super::*;

    const OUT_OF_BOUNDS: &str = "VUID-RuntimeSpirv-PhysicalStorageBuffer64-11819";

    fn read(id: &str, text: &str) -> (bool, Vec<Skipped>, Vec<Trouble>) {
        let objects = [
            (vk::ObjectType::QUEUE, 1, None),
            (vk::ObjectType::COMMAND_BUFFER, 2, None),
            (vk::ObjectType::PIPELINE, 3, Some("scale".to_owned())),
        ];
        let inbox = Inbox::default();
        (inbox.accept(id, text, &objects), inbox.take_skipped(|_| true), inbox.take_troubles())
    }

    #[test]
    fn each_wording_of_an_access_is_understood() {
        use AccessKind::{Misaligned, NoBuffer};
        for (words, expected) in [
            ("Out of bounds: trying to write 4 bytes at [0xa0, 0xa3)", (NoBuffer, Some(4), true)),
            ("Out of bounds: trying to read 16 bytes at [0xa0, 0xaf)", (NoBuffer, Some(16), false)),
            (
                "Out of bounds access: 8 bytes written at buffer device address 0xa0.",
                (NoBuffer, Some(8), true),
            ),
            (
                "Unaligned pointer access: The OpLoad at buffer device address 0xa0 is not aligned",
                (Misaligned, None, false),
            ),
        ] {
            let text = format!(
                "vkCmdDraw(): {words}\n  VkBuffer 0x8[Unaligned write], size: 64 bytes, \nStage = MeshEXT. Global"
            );
            let (_, skipped, _) = read(OUT_OF_BOUNDS, &text);
            let [Skipped { access, queue: Some(1), command_buffer: Some(2) }] = &skipped[..] else {
                panic!("{words}: {skipped:?}")
            };
            assert_eq!((access.kind, access.size, access.is_write), expected, "{words}");
            assert_eq!(access.address, DeviceAddress(0xa0));
            assert_eq!(access.stage.as_deref(), Some("mesh"));
            assert_eq!(access.pipeline.as_deref(), Some("scale"));
        }
    }

    #[test]
    fn an_access_in_unknown_words_is_not_dropped() {
        for text in ["", "Out of bounds: some bytes at 0xa0", "Out of bounds: 4 bytes at 0x"] {
            assert!(matches!(read(OUT_OF_BOUNDS, text).2[..], [Trouble::Fatal(_)]), "{text}");
        }
    }

    #[test]
    fn only_what_concerns_the_check_is_trouble() {
        let adjusted =
            |line| read("WARNING-Setting-Limit-Adjusted", &format!("Warning:\n\t{line}"));
        assert_eq!(adjusted("[Disabling gpuav_mesh_shading]"), (false, vec![], vec![]));
        let off = "No shaderInt64. [Disabling gpuav_buffer_address_oob]";
        assert_eq!(adjusted(off).2, [Trouble::Fatal(off.into())]);
        let partial = read("WARNING-GPU-Assisted-Validation", "Too many\nsets.");
        assert_eq!(partial.2, [Trouble::Partial("Too many sets".into())]);
        assert!(!read("VUID-vkCmdDispatch-None-08600", "Out of bounds: 4 bytes at 0x1").0);
    }
}
