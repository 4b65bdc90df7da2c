//! Eight floats at a time, with the instruction set chosen at run time.
//!
//! Every operation is one of IEEE 754's, and none is fused. So on numbers, a [`Kernel`] gives
//! the same result on every processor.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
mod baseline;

use core::ops::{Add, Mul, Sub};

pub use self::baseline::Baseline;

/// The number of floats in [`Lanes`].
pub const LANES: usize = 8;

/// A vector register of floats. Operations work lane by lane.
pub trait Lanes: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    /// The same value in every lane.
    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self::load(&[value; LANES])
    }

    /// A value for each lane.
    fn load(values: &[f32; LANES]) -> Self;

    /// The value of each lane.
    fn to_array(self) -> [f32; LANES];

    /// The lesser value. If either is NaN, which it is depends on the processor.
    fn min(self, other: Self) -> Self;

    /// The greater value. If either is NaN, which it is depends on the processor.
    fn max(self, other: Self) -> Self;

    /// A bit for each lane in which this is the greater. NaN sets none.
    fn exceeds(self, other: Self) -> u32;
}

/// Work that is compiled once for each kind of [`Lanes`].
pub trait Kernel {
    /// The result.
    type Output;

    /// Only what is inlined into this gets the wider instructions. So it and all that it calls with
    /// lanes must be `#[inline(always)]`, which rules out closures.
    fn run<L: Lanes>(self) -> Self::Output;
}

/// Runs a kernel with the best lanes that this processor has.
#[inline(always)]
pub fn vectorize<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    return avx2::run_or_else(kernel, run_on_baseline);
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    run_on_baseline(kernel)
}

#[inline(never)]
fn run_on_baseline<K: Kernel>(kernel: K) -> K::Output {
    kernel.run::<Baseline>()
}

#[cfg(test)]
mod tests {
    use core::array::from_fn;

    use super::*;

    struct Check([f32; LANES], [f32; LANES]);

    impl Kernel for Check {
        type Output = ();

        #[inline(always)]
        fn run<L: Lanes>(self) {
            let Self(left, right) = self;
            let (a, b) = (L::load(&left), L::load(&right));
            let each =
                |operation: fn(f32, f32) -> f32| from_fn(|at| operation(left[at], right[at]));
            assert_eq!((a * b - a + b).to_array(), each(|a, b| a * b - a + b));
            assert_eq!(
                [a.min(b).to_array(), a.max(b).to_array()],
                [each(f32::min), each(f32::max)]
            );
            assert_eq!(
                a.exceeds(b),
                (0..LANES).map(|at| u32::from(left[at] > right[at]) << at).sum()
            );
            assert_eq!(a.exceeds(L::splat(f32::NAN)) | L::splat(f32::NAN).exceeds(a), 0);
        }
    }

    #[test]
    fn all_lanes_compute_as_single_floats_do() {
        let values = [0.0, -0.0, 0.1, -0.3, 1.0, 3e-39, -7e15, 1e-20, 1.000_000_1, 5.5, -5.5];
        for (offset, stride) in (0..11).flat_map(|offset| (1..11).map(move |it| (offset, it))) {
            let check = || {
                Check(
                    from_fn(|at| values[(at + offset) % 11]),
                    from_fn(|at| values[at * stride % 11]),
                )
            };
            vectorize(check());
            run_on_baseline(check());
        }
    }
}
