//! Keeps a layer's failures from harming the application.

use std::panic::{AssertUnwindSafe, catch_unwind};

use vkpin_log::warn;

/// Runs the body of an entry point. A panic is reported and gives `fallback` instead of unwinding
/// into the caller.
#[inline]
pub fn barrier<T>(fallback: T, body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|payload| {
        report(payload.as_ref());
        fallback
    })
}

#[cold]
fn report(payload: &dyn std::any::Any) {
    let owned = payload.downcast_ref::<String>().map(String::as_str);
    let cause = owned.or(payload.downcast_ref::<&str>().copied()).unwrap_or("unknown cause");
    warn(format_args!("internal error in a layer ({cause}); this is a bug in vkpin"));
}

#[cfg(test)]
mod tests {
    use super::barrier;

    #[test]
    fn only_a_panic_gives_the_fallback() {
        assert_eq!(barrier(1, || 2), 2);
        assert_eq!(barrier(1, || panic!("on purpose")), 1);
    }
}
