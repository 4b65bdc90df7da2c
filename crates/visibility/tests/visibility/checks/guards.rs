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
            guards
        });
        let bound = (self.ring_vertex_count() + 2 * hole_starts.len()) / 3;
        assert!(fisk.len() <= bound, "{fisk:?} are more than {bound} guards");
        assert!(reduced.len() <= fisk.len(), "{reduced:?} are more guards than {fisk:?}");
    }

    /// Closing and repeated points do not count.
    fn ring_vertex_count(&self) -> usize {
        let edges =
            self.polygon.rings().flat_map(|ring| ring.iter().zip(ring.iter().cycle().skip(1)));
        edges.filter(|(from, to)| from != to).count()
    }
}
