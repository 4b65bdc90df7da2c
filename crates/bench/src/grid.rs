//! The grid of n vertices and r reflex vertices on which Keil's two algorithms are compared.

use polyhew_generate::{Family, GenerateError, Recipe};
use polyhew_polygon::Polygon;

/// The values of r, rising. Those of n are in `bench-data/workloads.txt`.
pub const REFLEX_COUNTS: [usize; 7] = [2, 4, 8, 16, 32, 64, 128];

/// The grid ends at this nr², so that no point takes more than seconds.
const MOST_WORK: usize = 1 << 27;
const BATCH_WORK: usize = 1 << 21;
const BATCH_VERTICES: usize = 10_000;

/// A point of the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// The number of vertices.
    pub n: usize,
    /// How many of them are reflex.
    pub r: usize,
}

/// The grid over rising `sizes`, in order of r and then of n.
pub fn nodes(sizes: &[usize]) -> Vec<Node> {
    let all = REFLEX_COUNTS.into_iter().flat_map(|r| sizes.iter().map(move |&n| Node { n, r }));
    all.filter(|node| 2 * node.r <= node.n && node.work() <= MOST_WORK).collect()
}

impl Node {
    /// Polygons from the seeds 0, 1, 2, ...: many where they are quick to solve, and at least one.
    pub fn generate(self, family: Family) -> Result<Vec<Polygon>, GenerateError> {
        let count = (BATCH_VERTICES / self.n).min(BATCH_WORK / self.work()).max(1);
        let recipe = Recipe::new(family, self.n).reflex(self.r);
        (0..count as u64).map(|seed| recipe.seed(seed).generate()).collect()
    }

    fn work(self) -> usize {
        self.n.saturating_mul(self.r * self.r)
    }
}

/// The a and b of time = c nᵃ rᵇ, by least squares on logarithms, if the samples determine them.
pub fn fit_exponents(times: &[(Node, f64)]) -> Option<[f64; 2]> {
    let logs = |&(node, time): &(Node, f64)| [node.n as f64, node.r as f64, time].map(f64::ln);
    let logs: Vec<_> = times.iter().map(logs).collect();
    let mean = [0, 1, 2].map(|i| logs.iter().map(|log| log[i]).sum::<f64>() / logs.len() as f64);
    let [nn, nr, rr, nt, rt] = [(0, 0), (0, 1), (1, 1), (0, 2), (1, 2)]
        .map(|(i, j)| logs.iter().map(|log| (log[i] - mean[i]) * (log[j] - mean[j])).sum::<f64>());
    let determinant = nn * rr - nr * nr;
    (determinant > 1e-6)
        .then(|| [(nt * rr - rt * nr) / determinant, (rt * nn - nt * nr) / determinant])
}

/// The n from which a ratio stays at 1 or more, given `(n, ratio)` for rising n. It is interpolated
/// on logarithms, and there is none unless the samples lie on both sides of it.
pub fn crossover(ratios: &[(usize, f64)]) -> Option<f64> {
    let last_below = ratios.iter().rposition(|&(_, ratio)| ratio < 1.0)?;
    let ((small, below), &(large, above)) = (ratios[last_below], ratios.get(last_below + 1)?);
    Some(small as f64 * (large as f64 / small as f64).powf(below.recip().log(above / below)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_power_law_is_recovered_unless_one_variable_is_fixed() {
        let times = |sizes: &[usize]| -> Vec<_> {
            let time = |node: Node| (node, 3.0 * (node.n as f64).sqrt() * (node.r as f64).powi(2));
            nodes(sizes).into_iter().map(time).collect()
        };
        let [a, b] = fit_exponents(&times(&[16, 1000, 100_000])).unwrap();
        assert!((a - 0.5).abs() < 1e-9 && (b - 2.0).abs() < 1e-9, "{a} {b}");
        assert_eq!(fit_exponents(&times(&[1000])), None);
        assert_eq!(fit_exponents(&[]), None);
    }

    #[test]
    fn the_last_crossing_counts() {
        let ratios = [(1, 0.5), (10, 2.0), (100, 0.5), (100_000, 4.0)];
        assert_eq!(crossover(&ratios).map(f64::round), Some(1000.0));
        assert_eq!(crossover(&ratios[..3]), None);
        assert_eq!(crossover(&ratios[3..]), None);
    }
}
