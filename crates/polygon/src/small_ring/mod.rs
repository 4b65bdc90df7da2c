//! One small ring in `f32`, so that a test takes eight vertices at a time.
//!
//! For a few dozen vertices, testing all pairs that way is faster than a sweep, which spends its
//! time on branches that it cannot predict. The rounding costs no exactness: a test counts only if
//! it clears [`SmallRing::error`], and what stays in doubt goes to exact predicates.

mod offsets;
mod simplicity;

use core::array::from_fn;

use polyhew_predicates::Point;
use polyhew_support::internal::{Kernel, LANES, Lanes, vectorize};

pub use self::offsets::Offsets;
pub(crate) use self::simplicity::is_certainly_simple;

/// Work on a [`SmallRing`]. What [`Kernel::run`] says of inlining holds here too.
pub trait RingJob {
    /// Returns whether it has succeeded.
    fn run<L: Lanes, const SIZE: usize>(self, ring: SmallRing<SIZE>) -> bool;
}

/// Runs a job on a ring without a closing point. Fails without running it if the ring has under 4
/// or over 64 vertices, or if its extent does not suit `f32`.
#[inline(always)]
pub fn on_small_ring(points: &[Point], job: impl RingJob) -> bool {
    // A loop of fixed length is never mispredicted, so each class of sizes has its own code.
    match points.len() {
        0..=8 => vectorize(Rounding::<_, 8> { points, job }),
        9..=16 => vectorize(Rounding::<_, 16> { points, job }),
        17..=32 => vectorize(Rounding::<_, 32> { points, job }),
        33..=64 => vectorize(Rounding::<_, 64> { points, job }),
        _ => false,
    }
}

/// A ring of `SIZE / 2` to `SIZE` vertices, measured from its first and rounded.
#[derive(Clone, Copy, Debug)]
pub struct SmallRing<'a, const SIZE: usize> {
    points: &'a [Point],
    axes: &'a Axes<SIZE>,
    error: f32,
}

/// For x and y, the ring twice over, so that a run of vertices need not wrap around. Then zeros,
/// which stand for the first vertex.
type Axes<const SIZE: usize> = [[[f32; SIZE]; 2]; 2];

/// Makes the [`SmallRing`] for a job.
struct Rounding<'a, J, const SIZE: usize> {
    points: &'a [Point],
    job: J,
}

impl<J: RingJob, const SIZE: usize> Kernel for Rounding<'_, J, SIZE> {
    type Output = bool;

    #[inline(always)]
    fn run<L: Lanes>(self) -> bool {
        let Self { points, job } = self;
        if !(SIZE / 2..=SIZE).contains(&points.len()) {
            return false;
        }
        let mut axes = [[[0.0; SIZE]; 2]; 2];
        let [x, y] = round(points, &mut axes);
        // With u = 2⁻²⁴, a coordinate is off by u times its axis's reach r. A side is up to 2r long,
        // and off by 4ur. So a product is off by 20u times both reaches, and a difference of two by 48u.
        // The rest of 64u covers the terms in u², underflow, and the roundings of the bound itself.
        const U: f32 = f32::EPSILON / 2.0;
        let error = x * y * (64.0 * U);
        is_moderate(x) & is_moderate(y)
            && job.run::<L, SIZE>(SmallRing { points, axes: &axes, error })
    }
}

/// Whether a ring's extent along an axis suits the shortcuts. No product then overflows, even in
/// `f32`, and what underflows is far below the bound on the error. No coordinate can be out of
/// range either, because floats that large are further apart.
#[inline(always)]
pub fn is_moderate<F: From<f32> + PartialOrd>(extent: F) -> bool {
    (extent > F::from(1e-15)) & (extent < F::from(1e15))
}

/// Fills the axes, and returns the *reach* of each: its greatest magnitude.
#[inline(always)]
fn round<const SIZE: usize>(points: &[Point], axes: &mut Axes<SIZE>) -> [f32; 2] {
    let (count, origin) = (points.len(), points[0]);
    let most = |a: f32, b: f32| if a > b { a } else { b };
    let mut reaches = [[0.0; 4]; 2];
    for quartet in 0..SIZE / 4 {
        // The last ones overlap, so that none is partial.
        let first = (4 * quartet).min(count - 4);
        let points = &points[first..first + 4];
        let x: [f32; 4] = from_fn(|index| (points[index].x - origin.x) as f32);
        let y: [f32; 4] = from_fn(|index| (points[index].y - origin.y) as f32);
        for ((axis, reach), values) in axes.iter_mut().zip(&mut reaches).zip([x, y]) {
            axis.as_flattened_mut()[first..][..4].copy_from_slice(&values);
            axis.as_flattened_mut()[first + count..][..4].copy_from_slice(&values);
            *reach = from_fn(|index| most(values[index].abs(), reach[index]));
        }
    }
    reaches.map(|[a, b, c, d]| most(most(a, c), most(b, d)))
}

impl<const SIZE: usize> SmallRing<'_, SIZE> {
    /// The number of vertices.
    #[inline(always)]
    pub fn count(&self) -> usize {
        self.points.len()
    }

    /// A bound on the error of the cross product of two sides of a triangle.
    #[inline(always)]
    pub fn error(&self) -> f32 {
        self.error
    }

    /// One vertex.
    #[inline(always)]
    pub fn vertex(&self, index: usize) -> [f32; 2] {
        // The remainder changes nothing, and spares a bounds check.
        [self.axes[0][0][index % SIZE], self.axes[1][0][index % SIZE]]
    }

    /// Eight vertices in a row.
    #[inline(always)]
    pub fn block<L: Lanes>(&self, first: usize) -> Offsets<L> {
        Offsets::load([self.axes[0].as_flattened(), self.axes[1].as_flattened()], first)
    }

    /// The first vertex of each block of eight.
    #[inline(always)]
    pub fn blocks(&self) -> impl Iterator<Item = usize> + use<SIZE> {
        let blocks = if SIZE <= 16 { SIZE / LANES } else { self.count().div_ceil(LANES) };
        (0..blocks).map(|block| block * LANES)
    }

    /// A bit for each vertex.
    #[inline(always)]
    pub fn all(&self) -> u64 {
        u64::MAX >> (64 - self.count())
    }
}
