//! Any argument or return value of a command fits one 64-bit word.

use ash::vk;

pub trait Word: Copy {
    fn to_word(self) -> u64;
    fn from_word(word: u64) -> Self;
}

macro_rules! words {
    ($($type:ty: |$value:ident| $to:expr, |$word:ident| $from:expr;)*) => {$(
        impl Word for $type {
            #[inline(always)]
            fn to_word(self) -> u64 {
                let $value = self;
                $to
            }
            #[inline(always)]
            fn from_word($word: u64) -> Self {
                $from
            }
        }
    )*};
}

words! {
    (): |_nothing| 0, |_word| Default::default();
    u16: |value| value.into(), |word| word as u16;
    u32: |value| value.into(), |word| word as u32;
    i32: |value| (value as u32).into(), |word| word as i32;
    u64: |value| value, |word| word;
    usize: |value| value as u64, |word| word as usize;
    f32: |value| value.to_bits().into(), |word| f32::from_bits(word as u32);
    vk::Result: |value| (value.as_raw() as u32).into(), |word| vk::Result::from_raw(word as i32);
}

impl<T> Word for *const T {
    #[inline(always)]
    fn to_word(self) -> u64 {
        self.expose_provenance() as u64
    }
    #[inline(always)]
    fn from_word(word: u64) -> Self {
        std::ptr::with_exposed_provenance(word as usize)
    }
}

impl<T> Word for *mut T {
    #[inline(always)]
    fn to_word(self) -> u64 {
        self.cast_const().to_word()
    }
    #[inline(always)]
    fn from_word(word: u64) -> Self {
        <*const T>::from_word(word).cast_mut()
    }
}
