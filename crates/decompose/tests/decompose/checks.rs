//! What every result must satisfy. The fuzz targets run these checks too.

use polyhew_decompose::{Algorithm, Decomposition, Limits, Options, Polygon, Resource, decompose};
use polyhew_testkit::{
    check_convex_partition, check_strictly_convex_cover, is_valid, orientation, ring_optimum,
    search_fewest_pieces, with_straight_corners,
};

pub(crate) type Xy = [f64; 2];

/// The algorithms that find the fewest pieces of a polygon without holes.
pub(crate) const FEWEST: [Algorithm; 3] =
    [Algorithm::Keil, Algorithm::KeilReduced, Algorithm::Auto];

/// The most points that brute force is given, with and without holes.
const SEARCH_LIMIT: usize = 14;
const RING_LIMIT: usize = 80;

/// A valid polygon. Its checks panic at the first fault.
#[derive(Clone)]
pub(crate) struct Case {
    pub(crate) polygon: Polygon,
}

impl Case {
    /// `None` if the rings are not a valid polygon.
    pub(crate) fn new(points: &[Xy], hole_starts: &[u32]) -> Option<Self> {
        is_valid(points, hole_starts)
            .then(|| Self { polygon: Polygon::new(points, hole_starts).unwrap() })
    }

    pub(crate) fn points(&self) -> &[Xy] {
        self.polygon.coordinates()
    }

    pub(crate) fn has_holes(&self) -> bool {
        !self.polygon.hole_starts().is_empty()
    }

    /// Decomposes, and checks that the result is a convex partition that describes itself rightly.
    pub(crate) fn solve(&self, options: impl Into<Options>) -> Decomposition {
        let options = options.into();
        let result = decompose(&self.polygon, options).unwrap();
        let pieces = pieces(&result);
        let outcome = check_convex_partition(self.points(), self.polygon.hole_starts(), &pieces);
        assert_eq!(outcome, Ok(()), "{options:?}");
        self.check_topology(&result, &pieces);
        assert!((1..=pieces.len()).contains(&result.lower_bound()), "{options:?}: the bound");
        result
    }

    /// The exact algorithms agree with each other, and with brute force if the ring is small.
    pub(crate) fn check_exact(&self) {
        let fewest = self.check_reduction();
        let min_ink = self.solve(Algorithm::MinInk);
        assert!(min_ink.is_optimal() && min_ink.algorithm() == Algorithm::MinInk);
        assert!(min_ink.lower_bound() <= fewest && fewest <= min_ink.pieces().len());
        if self.points().len() <= RING_LIMIT {
            let (best, ink) = (ring_optimum(self.points()), self.ink(&min_ink));
            assert_eq!(fewest, best.pieces, "the count differs from brute force");
            // A subnormal length is rounded to a whole number of the smallest float.
            let slack = 1e-12 * best.ink + 5e-324 * self.points().len() as f64;
            assert!((ink - best.ink).abs() <= slack, "{ink:e} of ink, not {:e}", best.ink);
        }
    }

    /// `keil`, `keil-reduced` and `auto` prove the same count, which is returned.
    pub(crate) fn check_reduction(&self) -> usize {
        let counts = FEWEST.map(|algorithm| {
            let result = self.solve(algorithm);
            assert!(result.is_optimal(), "{algorithm:?} is not proven");
            assert_eq!(result.lower_bound(), result.pieces().len(), "{algorithm:?}: the bound");
            match algorithm {
                Algorithm::Auto => assert!(FEWEST[..2].contains(&result.algorithm())),
                _ => assert_eq!(result.algorithm(), algorithm),
            }
            result.pieces().len()
        });
        assert_eq!(counts, [counts[0]; 3], "the counts of {FEWEST:?}");
        counts[0]
    }

    /// The heuristics keep their guarantees, and claim no more than is true.
    pub(crate) fn check_heuristics(&self) {
        let plain = self.solve(Algorithm::HertelMehlhorn);
        assert_eq!(plain.algorithm(), Algorithm::HertelMehlhorn);
        self.check_every_diagonal_is_needed(&plain);
        let auto = self.solve(Algorithm::Auto);
        let starved = self
            .solve(Options::new(Algorithm::Auto).limits(Limits::DEFAULT.with(Resource::Work, 0)));
        let cramped = self
            .solve(Options::new(Algorithm::Auto).limits(Limits::DEFAULT.with(Resource::Memory, 0)));

        let results = [&plain, &auto, &starved, &cramped];
        let counts = results.map(|result| result.pieces().len());
        assert_eq!(counts.iter().max(), Some(&counts[0]), "auto is worse than its start");
        let fewest = self.fewest_pieces().unwrap_or(counts.into_iter().fold(usize::MAX, Ord::min));
        assert!(self.has_holes() || counts[0] <= 4 * fewest);
        for (result, count) in results.into_iter().zip(counts) {
            let bound = result.lower_bound();
            assert!(bound <= fewest && fewest <= count, "not {bound} ≤ {fewest} ≤ {count}");
            assert_eq!(result.is_optimal(), count == bound, "{count} pieces, bound {bound}");
        }
    }

    /// Pieces are strictly convex, have at most `limit` corners, and are cut no more than needed.
    pub(crate) fn check_max_vertices(&self, algorithm: Algorithm, limit: usize) {
        let options = Options::new(algorithm).max_vertices(limit);
        let result = decompose(&self.polygon, options).unwrap();
        let (points, strict) = (self.points(), pieces(&result));
        assert!(strict.iter().all(|piece| piece.len() <= limit), "{options:?}: {strict:?}");
        let outcome = check_strictly_convex_cover(points, self.polygon.hole_starts(), &strict);
        assert_eq!(outcome, Ok(()), "{options:?}");
        let whole = strict.iter().map(|piece| with_straight_corners(points, piece));
        self.check_topology(&result, &whole.collect::<Vec<_>>());

        let uncut = decompose(&self.polygon, algorithm).unwrap();
        let parts =
            |piece| (self.turns(piece).filter(|&turns| turns).count() - 2).div_ceil(limit - 2);
        assert_eq!(strict.len(), uncut.pieces().map(parts).sum::<usize>(), "{options:?}");
        assert_eq!(result.lower_bound(), uncut.lower_bound(), "{options:?}");
        let is_still_optimal = uncut.is_optimal() && strict.len() == uncut.pieces().len();
        assert_eq!(result.is_optimal(), is_still_optimal, "{options:?}");
    }

    /// By brute force, if the polygon is small enough.
    fn fewest_pieces(&self) -> Option<usize> {
        let (points, hole_starts) = (self.points(), self.polygon.hole_starts());
        if self.has_holes() {
            (points.len() <= SEARCH_LIMIT).then(|| search_fewest_pieces(points, hole_starts))
        } else {
            (points.len() <= RING_LIMIT).then(|| ring_optimum(points).pieces)
        }
    }

    /// Diagonals and neighbours are just what the pieces' shared edges say.
    fn check_topology(&self, result: &Decomposition, pieces: &[Vec<u32>]) {
        // Adding zero turns -0.0 into 0.0.
        let key = |ends: [u32; 2]| ends.map(|end| self.at(end).map(|x| (x + 0.0).to_bits()));
        let mut owners = std::collections::BTreeMap::new();
        for (number, piece) in pieces.iter().enumerate() {
            owners.extend(windows(piece).map(|edge| (key(edge), number)));
        }
        for (number, piece) in pieces.iter().enumerate() {
            let across = |[from, to]: [u32; 2]| owners.get(&key([to, from])).copied();
            let mut expected: Vec<usize> = windows(piece).filter_map(across).collect();
            let found: Vec<usize> = result.neighbours(number).collect();
            let start = expected.iter().position(|other| Some(other) == found.first());
            expected.rotate_left(start.unwrap_or(0));
            assert_eq!(found, expected, "the neighbours of piece {number}");
        }
        assert_eq!(result.neighbours(pieces.len()).count(), 0);

        for diagonal in result.diagonals() {
            let [from, to] = diagonal.ends;
            assert!(from < to, "{diagonal:?}");
            let sides = [[from, to], [to, from]].map(|edge| owners.remove(&key(edge)));
            assert_eq!(sides, diagonal.pieces.map(Some), "{diagonal:?}");
        }
        let is_shared = |&[from, to]: &[_; 2]| owners.contains_key(&[to, from]);
        assert!(!owners.keys().any(is_shared), "a shared edge is not among the diagonals");
    }

    /// Without any one diagonal, a corner at one of its ends would be reflex.
    fn check_every_diagonal_is_needed(&self, result: &Decomposition) {
        let pieces = pieces(result);
        let corner = |piece: usize, apex: u32| {
            let mut corners = windows(&pieces[piece]).map(|it: [u32; 3]| it.map(|i| self.at(i)));
            corners.find(|corner| corner[1] == self.at(apex)).unwrap()
        };
        for diagonal in result.diagonals() {
            let is_needed_at = |end: usize| {
                let [before, apex, _] = corner(diagonal.pieces[end], diagonal.ends[end]);
                let [_, _, after] = corner(diagonal.pieces[1 - end], diagonal.ends[end]);
                orientation(before, apex, after).is_lt()
            };
            assert!(is_needed_at(0) || is_needed_at(1), "{diagonal:?} could be dropped");
        }
    }

    /// For each corner, whether it is not straight.
    fn turns(&self, piece: &[u32]) -> impl Iterator<Item = bool> {
        windows(piece).map(|[a, b, c]| orientation(self.at(a), self.at(b), self.at(c)).is_ne())
    }

    fn ink(&self, result: &Decomposition) -> f64 {
        let ends = result.diagonals().map(|diagonal| diagonal.ends.map(|end| self.at(end)));
        ends.map(|[a, b]| (a[0] - b[0]).hypot(a[1] - b[1])).sum()
    }

    fn at(&self, index: u32) -> Xy {
        self.points()[index as usize]
    }
}

pub(crate) fn pieces(result: &Decomposition) -> Vec<Vec<u32>> {
    result.pieces().map(<[u32]>::to_vec).collect()
}

/// Every `N` consecutive corners, all the way around.
fn windows<const N: usize>(piece: &[u32]) -> impl Iterator<Item = [u32; N]> {
    (0..piece.len()).map(|at| std::array::from_fn(|step| piece[(at + step) % piece.len()]))
}
