//! Reads addresses as people paste them.

/// Fewer digits than this, in running text, are likelier a status word or a count.
const LEAST_DIGITS: usize = 9;
/// The same for a number without `0x`.
const LEAST_BARE_DIGITS: usize = 12;
/// After one of these words, even a short number is an address.
const INTRODUCTIONS: [&str; 4] = ["address", "addr", "va", "gpuva"];

/// The page in which the kernel's AMD drivers report a fault.
const PAGE_SIZE: u64 = 4096;

#[derive(Clone, Debug, PartialEq)]
pub struct Pasted {
    pub text: String,
    pub value: u64,
    /// How many bytes from `value` on it stands for.
    pub size: u64,
    digits: usize,
    has_prefix: bool,
}

impl Pasted {
    /// Always hexadecimal, with or without `0x`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim_matches(|it: char| !it.is_alphanumeric() && it != '-');
        let lower = text.to_ascii_lowercase();
        let body = lower.strip_prefix("0x");
        let has_prefix = body.is_some();
        let body = body.unwrap_or(&lower);
        let body = body.strip_suffix('h').unwrap_or(body.trim_end_matches(['u', 'l']));
        let digits = body.replace(['_', '`', '\''], "");
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            return Err(format!(
                "{text:?} is not an address; write it in hexadecimal, as in 0x7f00a000"
            ));
        }
        let value = u64::from_str_radix(&digits, 16).map_err(|_| {
            format!("{text:?} has more than 64 bits; if it is decimal, write it in hexadecimal")
        })?;
        Ok(Self { text: text.into(), value, size: 1, digits: digits.len(), has_prefix })
    }

    /// Whether it could have been meant as a decimal number.
    pub fn is_ambiguous(&self) -> bool {
        self.digits >= LEAST_DIGITS
            && self.size == 1
            && self.text.bytes().all(|byte| byte.is_ascii_digit())
            && !self.text.starts_with('0')
    }

    fn stands_out(&self) -> bool {
        self.digits >= if self.has_prefix { LEAST_DIGITS } else { LEAST_BARE_DIGITS }
    }
}

/// The addresses of one line: all of a plain list, and those that stand out in running text.
pub fn in_line(line: &str) -> Result<Vec<Pasted>, String> {
    let is_in_word = |it: char| it.is_alphanumeric() || "_`'.+".contains(it);
    let words: Vec<_> = line
        .split(|it| !is_in_word(it))
        .filter(|word| word.contains(char::is_alphanumeric))
        .collect();
    if let Ok(mut list) =
        words.iter().map(|word| Pasted::parse(word)).collect::<Result<Vec<_>, _>>()
    {
        // Next to a clear address, a short number without `0x` is some other column of a table.
        let is_marked = |it: &Pasted| it.has_prefix || it.digits >= LEAST_DIGITS;
        if list.iter().any(is_marked) {
            list.retain(is_marked);
        }
        return Ok(list);
    }
    let mut found = Vec::new();
    for (index, word) in words.iter().enumerate() {
        if let Some(page) = faulting_page(&words[..index], word)? {
            found.push(page);
            continue;
        }
        let is_introduced =
            index > 0 && INTRODUCTIONS.iter().any(|it| it.eq_ignore_ascii_case(words[index - 1]));
        let has_prefix = word.starts_with("0x") || word.starts_with("0X");
        match Pasted::parse(word) {
            Ok(pasted) if pasted.stands_out() || (has_prefix && (is_introduced || index == 0)) => {
                found.push(pasted)
            }
            Err(problem) if has_prefix && index == 0 => return Err(problem),
            _ if is_rounded(word) => {
                return Err(format!(
                    "{word:?} was rounded by a spreadsheet; copy the address again as text"
                ));
            }
            _ => {}
        }
    }
    Ok(found)
}

/// The page that `word` stands for, if the words `before` it are those of a fault in the log of amdgpu or radeon.
fn faulting_page(before: &[&str], word: &str) -> Result<Option<Pasted>, String> {
    let Ok(pasted) = Pasted::parse(word) else { return Ok(None) };
    let is_register =
        |name: &str| name.starts_with("VM_CONTEXT") && name.ends_with("_PROTECTION_FAULT_ADDR");
    let number = match before {
        // Before Vega: the page's number, first in hexadecimal and then in decimal.
        [.., name] if is_register(name) => Some(pasted.value),
        [.., "at", "page"] if !pasted.has_prefix && before.contains(&"vmid") => {
            pasted.text.parse().ok()
        }
        // From Vega on: the address of its first byte.
        [.., "at", "page"] | [.., "page", "starting", "at", "address"] if pasted.has_prefix => {
            let size = if pasted.value.is_multiple_of(PAGE_SIZE) { PAGE_SIZE } else { 1 };
            return Ok(Some(Pasted { size, ..pasted }));
        }
        _ => None,
    };
    let Some(number) = number else { return Ok(None) };
    let value = number.checked_mul(PAGE_SIZE).ok_or_else(|| {
        format!(
            "{word:?} is too large for the number of a page; if it is an address, give it alone"
        )
    })?;
    Ok(Some(Pasted { value, size: PAGE_SIZE, ..pasted }))
}

fn is_rounded(word: &str) -> bool {
    word.to_ascii_lowercase().contains("e+") && word.parse::<f64>().is_ok_and(|value| value >= 1e9)
}

/// Text in UTF-8, UTF-16 or UTF-32, as Windows tools save it. Addresses are ASCII, so any other
/// character, a byte-order mark included, need only keep words apart.
pub fn decode(bytes: &[u8]) -> String {
    let (width, is_big_endian) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [_, 0, 0, 0, ..] => (4, false),
        [0, 0, ..] => (4, true),
        [0xff, 0xfe, ..] | [_, 0, ..] => (2, false),
        [0xfe, 0xff, ..] | [0, ..] => (2, true),
        _ => (1, false),
    };
    let character = |unit: &[u8]| {
        let (&low, high) = if is_big_endian { unit.split_last() } else { unit.split_first() }?;
        (low.is_ascii() && high.iter().all(|&byte| byte == 0)).then_some(char::from(low))
    };
    let text: String = bytes.chunks(width).map(|unit| character(unit).unwrap_or(' ')).collect();
    without_colours(&text).replace("\r\n", "\n").replace('\r', "\n")
}

/// Drops the escape sequences of `dmesg --color` and `grep --color`, which can fall inside a number.
fn without_colours(text: &str) -> String {
    let mut parts = text.split("\x1b[");
    let first = parts.next();
    let rest = parts.map(|part| {
        part.split_once(|it: char| it.is_ascii_alphabetic()).map_or("", |(_, rest)| rest)
    });
    first.into_iter().chain(rest).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values(line: &str) -> Vec<u64> {
        in_line(line).unwrap().iter().map(|it| it.value).collect()
    }

    #[test]
    fn each_spelling_gives_the_same_address() {
        for text in [
            "0x7f12a000b000",
            "0X7F12A000B000",
            "7f12a000b000",
            "0x7f12_a000_b000",
            "00007f12`a000b000",
            "0x7f12'a000'b000ULL",
            "7F12A000B000h",
            " \"0x7f12a000b000\",",
            "`0x7f12a000b000`.",
        ] {
            assert_eq!(Pasted::parse(text).map(|it| it.value), Ok(0x7f12_a000_b000), "{text}");
            assert_eq!(values(text), [0x7f12_a000_b000], "{text}");
        }
    }

    #[test]
    fn what_is_no_address_is_refused() {
        for text in ["", "0x", "0x12g4", "-5", "1.5", "0x1_0000_0000_0000_0000"] {
            assert!(Pasted::parse(text).is_err(), "{text}");
        }
        assert!(in_line("0x12g4").is_err() && in_line("3.51844E+13").is_err());
    }

    #[test]
    fn a_log_gives_its_addresses_and_not_its_other_numbers() {
        let fault = "[ 512.031337] amdgpu 0000:03:00.0: in page starting at address 0x0000800100200000 from client 0x1b";
        assert_eq!(values(fault), [0x8001_0020_0000]);
        assert!(values("GCVM_L2_PROTECTION_FAULT_STATUS:0x00301031").is_empty());
        assert_eq!(values("fault addr=0x1000, a bad face"), [0x1000]);
        assert_eq!(values("10, 20;30"), [0x10, 0x20, 0x30]);
        assert_eq!(values("7,0x20,12"), [0x20]);
        assert_eq!(decode(b"at \x1b[01;31m\x1b[K0x80\x1b[m01"), "at 0x8001");
    }

    #[test]
    fn wide_text_reads_like_narrow_text() {
        let units = || "\u{feff}0x1f\r\n".encode_utf16();
        assert_eq!(decode(&units().flat_map(u16::to_le_bytes).collect::<Vec<_>>()), " 0x1f\n");
        assert_eq!(
            decode(&units().skip(1).flat_map(u16::to_be_bytes).collect::<Vec<_>>()),
            "0x1f\n"
        );
    }
}
