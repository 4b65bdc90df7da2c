//! Lanes in the 256-bit registers of x86-64.
//!
//! The instructions are `unsafe` because a processor may lack them. [`Avx2`] cannot be named outside
//! this module, and only [`run_or_else`] hands it to a kernel, once it has asked the processor.

#![allow(unsafe_code)]

use core::arch::x86_64::{
    __m256, _CMP_GT_OQ, _mm256_add_ps, _mm256_cmp_ps, _mm256_loadu_ps, _mm256_max_ps,
    _mm256_min_ps, _mm256_movemask_ps, _mm256_mul_ps, _mm256_set1_ps, _mm256_sub_ps,
};
use core::ops::{Add, Mul, Sub};

use super::{Kernel, LANES, Lanes};

cpufeatures::new!(has_avx2, "avx2", "bmi1", "bmi2", "popcnt");

#[inline(always)]
pub(super) fn run_or_else<K: Kernel>(kernel: K, otherwise: fn(K) -> K::Output) -> K::Output {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn run<K: Kernel>(kernel: K) -> K::Output {
        kernel.run::<Avx2>()
    }
    // SAFETY: The processor has the features that `run` is compiled for.
    if has_avx2::get() { unsafe { run(kernel) } } else { otherwise(kernel) }
}

#[derive(Clone, Copy)]
struct Avx2(__m256);

impl Lanes for Avx2 {
    #[inline(always)]
    fn splat(value: f32) -> Self {
        // SAFETY: This type is only used where the processor has AVX2.
        Self(unsafe { _mm256_set1_ps(value) })
    }

    #[inline(always)]
    fn load(values: &[f32; LANES]) -> Self {
        // SAFETY: As in `splat`. The array has eight floats, and the load needs no alignment.
        Self(unsafe { _mm256_loadu_ps(values.as_ptr()) })
    }

    #[inline(always)]
    fn to_array(self) -> [f32; LANES] {
        // SAFETY: Both types are eight floats.
        unsafe { core::mem::transmute(self.0) }
    }

    #[inline(always)]
    fn min(self, other: Self) -> Self {
        // SAFETY: As in `splat`.
        Self(unsafe { _mm256_min_ps(self.0, other.0) })
    }

    #[inline(always)]
    fn max(self, other: Self) -> Self {
        // SAFETY: As in `splat`.
        Self(unsafe { _mm256_max_ps(self.0, other.0) })
    }

    #[inline(always)]
    fn exceeds(self, other: Self) -> u32 {
        // SAFETY: As in `splat`.
        unsafe { _mm256_movemask_ps(_mm256_cmp_ps::<_CMP_GT_OQ>(self.0, other.0)) as u32 }
    }
}

macro_rules! operators {
    ($($name:ident $method:ident $instruction:ident),*) => {$(
        impl $name for Avx2 {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: As in `splat`.
                Self(unsafe { $instruction(self.0, other.0) })
            }
        }
    )*};
}

operators!(Add add _mm256_add_ps, Sub sub _mm256_sub_ps, Mul mul _mm256_mul_ps);
