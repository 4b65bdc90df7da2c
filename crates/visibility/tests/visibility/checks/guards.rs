//! Guards: their number, and that they see everything.

use polyhew_testkit::check_guards;
use polyhew_visibility::GuardAlgorithm;

use super::Case;

impl Case {
    /// Both sets cover the polygon, Fisk's keeps its bound, and the reduced one is no larger.
    pub fn check_guards(&self) {
        let hole_starts = self.polygon.hole_starts();
        let [fisk, reduced] = [GuardAlgorithm::Fisk, GuardAlgorithm::Reduced].map(|algorithm| {
            let guards = self.scene.guards(algorithm);
            assert!(guards.is_sorted_by(|a, b| a < b), "{algorithm:?} gave {guards:?}");
            if let Err(fault) = check_guards(self.points(), hole_starts, &guards) {
                panic!("{algorithm:?} gave {guards:?}, but {fault}");
            }
            assert!(guards.lower_bound() <= guards.len(), "{guards:?}");
            self.check_none_fewer(guards.lower_bound());
            guards
        });
        let bound = (self.ring_vertex_count() + 2 * hole_starts.len()) / 3;
        assert!(fisk.len() <= bound, "{fisk:?} are more than {bound} guards");
        assert!(reduced.len() <= fisk.len(), "{reduced:?} are more guards than {fisk:?}");
    }

    /// Tries every set of one vertex fewer than the bound, among the first ten.
    fn check_none_fewer(&self, bound: usize) {
        let count = self.points().len() as u32;
        for set in (0..1_u32 << count.min(10)).filter(|set| set.count_ones() as usize + 1 == bound)
        {
            let guards = Vec::from_iter((0..count.min(10)).filter(|vertex| set >> vertex & 1 == 1));
            let verdict = check_guards(self.points(), self.polygon.hole_starts(), &guards);
            assert!(verdict.is_err(), "{guards:?} beat the bound of {bound}");
        }
    }

    /// Closing and repeated points do not count.
    fn ring_vertex_count(&self) -> usize {
        let edges =
            self.polygon.rings().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
        edges.filter(|(from, to)| from != to).count()
    }
}
