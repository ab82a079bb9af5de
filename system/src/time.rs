//! The calendar.

/// A moment in UTC.
pub struct UtcTime {
    /// Year, month and day. The last two count from 1.
    pub date: (i64, i32, i32),
    /// Hour, minute and second.
    pub time_of_day: (i32, i32, i32),
}

impl UtcTime {
    /// From seconds since 1970. `None` if the year is too large for the C library.
    pub fn from_unix_time(seconds: u64) -> Option<Self> {
        let time = libc::time_t::try_from(seconds).ok()?;
        // SAFETY: all zeros is a valid `tm`, and both pointers are to live values.
        let parts = unsafe {
            let mut parts = std::mem::zeroed();
            (!libc::gmtime_r(&time, &mut parts).is_null()).then_some(parts)
        }?;
        Some(Self {
            date: (i64::from(parts.tm_year) + 1900, parts.tm_mon + 1, parts.tm_mday),
            time_of_day: (parts.tm_hour, parts.tm_min, parts.tm_sec),
        })
    }
}
