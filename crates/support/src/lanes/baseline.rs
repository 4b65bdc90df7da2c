//! Lanes as two registers of four floats, with the instructions that the target always has.
//!
//! Left to itself, the compiler would not vectorise the kernels, and they take twice as long.

#![allow(unsafe_code, unused_unsafe)]

use core::mem::transmute;
use core::ops::{Add, Mul, Sub};

use super::{LANES, Lanes};

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod half {
    pub(super) use core::arch::x86_64::{
        __m128 as Half, _mm_add_ps as add, _mm_max_ps as max, _mm_min_ps as min, _mm_mul_ps as mul,
        _mm_sub_ps as sub,
    };
    use core::arch::x86_64::{_mm_cmpgt_ps, _mm_movemask_ps};

    #[inline]
    #[target_feature(enable = "sse2")]
    pub(super) fn exceeds(a: Half, b: Half) -> u32 {
        _mm_movemask_ps(_mm_cmpgt_ps(a, b)) as u32
    }
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod half {
    pub(super) use core::arch::aarch64::{
        float32x4_t as Half, vaddq_f32 as add, vmaxq_f32 as max, vminq_f32 as min,
        vmulq_f32 as mul, vsubq_f32 as sub,
    };
    use core::arch::aarch64::{vaddvq_u32, vandq_u32, vcgtq_f32, vcombine_u32, vcreate_u32};

    #[inline]
    #[target_feature(enable = "neon")]
    pub(super) fn exceeds(a: Half, b: Half) -> u32 {
        let bits = vcombine_u32(vcreate_u32(1 | 2 << 32), vcreate_u32(4 | 8 << 32));
        vaddvq_u32(vandq_u32(vcgtq_f32(a, b), bits))
    }
}

#[cfg(not(any(
    all(target_arch = "x86_64", target_feature = "sse2"),
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
)))]
mod half {
    use core::ops::{Add, Mul, Sub};

    pub(super) type Half = [f32; 4];

    macro_rules! lane_by_lane {
        ($($name:ident),*) => {$(
            #[inline(always)]
            pub(super) fn $name(a: Half, b: Half) -> Half {
                core::array::from_fn(|lane| a[lane].$name(b[lane]))
            }
        )*};
    }

    lane_by_lane!(add, sub, mul, min, max);

    #[inline(always)]
    pub(super) fn exceeds(a: Half, b: Half) -> u32 {
        (0..4).fold(0, |bits, lane| bits | u32::from(a[lane] > b[lane]) << lane)
    }
}

/// The lanes that need no [`Kernel`](super::Kernel).
#[derive(Clone, Copy, Debug)]
pub struct Baseline([half::Half; 2]);

macro_rules! by_halves {
    ($name:ident) => {
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            let (Self([a, b]), Self([c, d])) = (self, other);
            // SAFETY: The target has these instructions, by the conditions on `half`.
            Self(unsafe { [half::$name(a, c), half::$name(b, d)] })
        }
    };
}

impl Lanes for Baseline {
    #[inline(always)]
    fn load(values: &[f32; LANES]) -> Self {
        // SAFETY: Both types are eight floats.
        Self(unsafe { transmute::<[f32; LANES], [half::Half; 2]>(*values) })
    }

    #[inline(always)]
    fn to_array(self) -> [f32; LANES] {
        // SAFETY: Both types are eight floats.
        unsafe { transmute(self.0) }
    }

    by_halves!(min);
    by_halves!(max);

    #[inline(always)]
    fn exceeds(self, other: Self) -> u32 {
        // SAFETY: The target has these instructions, by the conditions on `half`.
        unsafe { half::exceeds(self.0[0], other.0[0]) | half::exceeds(self.0[1], other.0[1]) << 4 }
    }
}

impl Add for Baseline {
    type Output = Self;
    by_halves!(add);
}

impl Sub for Baseline {
    type Output = Self;
    by_halves!(sub);
}

impl Mul for Baseline {
    type Output = Self;
    by_halves!(mul);
}
