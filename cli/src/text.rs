//! Turns values into words, and untrusted text into harmless text.

use std::borrow::Cow;
use std::fmt::Write;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use ash::vk;
use vkpin_format::DeviceInfo;
use vkpin_system::time::UtcTime;

/// Whether a terminal would obey the character, or reorder the line for it, or XML refuse it.
pub fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// `text` with each unprintable character spelled out.
pub fn plain(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let mut escaped = String::new();
    for character in text.chars() {
        match is_unprintable(character) {
            true => escaped.extend(character.escape_default()),
            false => escaped.push(character),
        }
    }
    escaped.into()
}

/// An argument as a shell would take it.
pub fn shell_word(bytes: &[u8]) -> String {
    let is_bare = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-+=/.,:@%".contains(byte);
    match str::from_utf8(bytes) {
        Ok(text) if !text.is_empty() && bytes.iter().all(is_bare) => text.to_owned(),
        Ok(text) if !text.contains(is_unprintable) => format!("'{}'", text.replace('\'', r"'\''")),
        _ => format!("$'{}'", bytes.escape_ascii()),
    }
}

pub fn shell_path(path: &Path) -> String {
    shell_word(path.as_os_str().as_bytes())
}

pub fn command_line(arguments: &[Vec<u8>]) -> String {
    arguments.iter().map(|argument| shell_word(argument)).collect::<Vec<_>>().join(" ")
}

/// `1 buffer`, `2 buffers`, `2 addresses`, `2 mismatches`.
pub fn counted(count: u64, noun: &str) -> String {
    let ending = match count {
        1 => "",
        _ if noun.ends_with('s') || noun.ends_with("ch") => "es",
        _ => "s",
    };
    format!("{count} {noun}{ending}")
}

/// `512 B`, `1.5 MiB`.
pub fn byte_size(bytes: u64) -> String {
    match bytes.max(1).ilog2() / 10 {
        0 => format!("{bytes} B"),
        power => {
            let unit = ["KiB", "MiB", "GiB", "TiB", "PiB", "EiB"][power as usize - 1];
            format!("{:.1} {unit}", bytes as f64 / (1u64 << (10 * power)) as f64)
        }
    }
}

/// A GPU and its driver.
pub fn device(info: &DeviceInfo) -> String {
    let mut text = format!("{} [{:04x}:{:04x}]", info.name, info.vendor_id, info.device_id);
    if !info.driver.is_empty() {
        _ = write!(text, ", {}", info.driver);
    }
    format!("{text}, Vulkan {}", api_version(info.api_version))
}

pub fn api_version(version: u32) -> String {
    let (major, minor) = (vk::api_version_major(version), vk::api_version_minor(version));
    format!("{major}.{minor}.{}", vk::api_version_patch(version))
}

/// Seconds since 1970 as a date and a time of day.
pub fn utc_time(unix_time: u64) -> String {
    let Some(time) = UtcTime::from_unix_time(unix_time) else { return "an unknown time".into() };
    let ((year, month, day), (hour, minute, second)) = (time.date, time.time_of_day);
    format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02} UTC")
}

/// What a cut has, by the original's numbers.
pub fn cut(cut: &vkpin_format::Cut) -> String {
    let parts = [
        ("frame", cut.first_frame, cut.frames),
        ("submission", cut.first_submission, cut.submissions),
    ];
    let parts = parts.into_iter().filter_map(|(noun, first, count)| match count {
        0 => None,
        1 => Some(format!("{noun} {first}")),
        _ => Some(format!("{noun}s {first}-{}", first.saturating_add(count - 1))),
    });
    Vec::from_iter(parts).join(" and ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn control_characters_are_spelled_out_and_other_text_is_kept() {
        assert_eq!(plain("a\x1b[2J\n\u{9b}\u{202e}é"), r"a\u{1b}[2J\n\u{9b}\u{202e}é");
    }

    #[test]
    fn arguments_are_quoted_as_a_shell_needs() {
        let arguments = [&b"./app"[..], b"", b"it's so", b"\xff\n"].map(<[u8]>::to_vec);
        assert_eq!(command_line(&arguments), r"./app '' 'it'\''s so' $'\xff\n'");
    }

    #[test]
    fn sizes_and_times_read_well_up_to_their_limits() {
        assert_eq!(
            [0, 1023, 1536, u64::MAX].map(byte_size),
            ["0 B", "1023 B", "1.5 KiB", "16.0 EiB"]
        );
        assert_eq!(utc_time(951_782_400), "2000-02-29 00:00:00 UTC");
        assert_eq!(utc_time(u64::MAX), "an unknown time");
    }
}
