//! The polygon with few reflex vertices, as each of those costs about a piece.
//!
//! Simplifying replaces a concave arc by chords, which stray outward alone. With their ends *sunk*
//! into the polygon they can stray both ways, and be longer by a factor of √2:
//!
//! ```text
//!    ●╌╌╌╌╌╌╌╌╌●╌╌╌╌╌╌╌╌╌●  outside          ._     outside     _.
//!     ‾─.___.─‾ ‾─.___.─‾                   ●╌╌‾─.╌╌╌╌╌╌╌╌╌╌.─‾╌╌●
//!                           inside                 ‾──────‾          inside
//! ```
//!
//! So each *bay*, a run of reflex vertices between two convex ones, is simplified again with sunk
//! sites to choose from. Its old and new edges are within twice the distance of each other. A new bay
//! is taken only if all other old edges are farther than that, so new bays do not meet either.

use alloc::vec;
use alloc::vec::Vec;

use polyhew_polygon::Polygon;
use polyhew_polygon::internal::{Boundary, BoxTree, Shortcut, Site, by_ring};
use polyhew_predicates::internal::{Segment, Vector};
use polyhew_predicates::{
    Bounds, Orientation, Point, SegmentRelation, orientation, segment_relation,
};

use super::convex::{edges, hull};

/// Each old edge of a bay is split this often for sites.
const LEVELS: u32 = 2;

pub(super) struct Sketch {
    pub(super) polygon: Polygon,
    given: Boundary,
    /// Each edge, by the sort keys of its ends, with the chain that it stands for. They are sorted.
    chains: Vec<([u128; 2], Shortcut)>,
}

impl Sketch {
    /// A valid polygon within `distance` of the given one.
    pub(super) fn new(polygon: &Polygon, distance: f64) -> Self {
        let given = Boundary::new(polygon, distance);
        let shortcuts = given.shortcuts();
        let bays = Bays::new(&given, &shortcuts, distance);
        let outline = |rings: Vec<Vec<Site>>| {
            let sides = rings.iter().flat_map(|ring| ring.windows(2));
            let chain = |it: &[Site]| (key([it[0].point, it[1].point]), [it[0].place, it[1].place]);
            let points = rings.iter().map(|ring| ring[1..].iter().map(|site| site.point));
            Polygon::from_rings(points).map(|polygon| (polygon, Vec::from_iter(sides.map(chain))))
        };
        // Sunk edges may still fold onto the ones that they share an end with.
        let (polygon, mut chains) = outline(by_ring(&shortcuts).map(|it| bays.sink(it)).collect())
            .or_else(|_| outline(by_ring(&shortcuts).map(|it| bays.sites(it)).collect()))
            .expect("simplifying keeps a polygon valid");
        chains.sort_unstable();
        Self { polygon, given, chains }
    }

    /// The hull of a convex part, and of what its sides along the boundary stand for.
    pub(super) fn with_chains(&self, part: &[Point]) -> Vec<Point> {
        let found = edges(part).map(|side| self.chains.binary_search_by_key(&key(side), |it| it.0));
        let chains = found.flatten().map(|at| self.chains[at].1);
        hull(chains.flat_map(|[from, to]| &self.given.points[from..=to]).chain(part).copied())
    }
}

fn key(edge: [Point; 2]) -> [u128; 2] {
    edge.map(Point::sort_key)
}

/// The simplified polygon, whose bays are to be sunk.
struct Bays<'a> {
    given: &'a Boundary,
    shortcuts: &'a [Shortcut],
    tree: BoxTree,
    distance: f64,
}

impl<'a> Bays<'a> {
    fn new(given: &'a Boundary, shortcuts: &'a [Shortcut], distance: f64) -> Self {
        let bounds = |edge: u32| Bounds::of(shortcuts[edge as usize].map(|it| given.points[it]));
        Self { given, shortcuts, tree: BoxTree::new(shortcuts.len(), bounds), distance }
    }

    /// The ends of shortcuts that follow each other.
    fn sites(&self, run: &[Shortcut]) -> Vec<Site> {
        let places = run.iter().map(|&[_, to]| to);
        [run[0][0]].into_iter().chain(places).map(|place| self.given.site(place)).collect()
    }

    /// The sites round a ring, with the first again at the end.
    fn sink(&self, ring: &[Shortcut]) -> Vec<Site> {
        let is_reflex_between = |&[a, b]: &Shortcut, &[_, c]: &Shortcut| {
            let [a, b, c] = [a, b, c].map(|place| self.given.points[place]);
            orientation(a, b, c) == Orientation::Clockwise
        };
        let mut sites = vec![self.given.site(ring[0][0])];
        for bay in ring.chunk_by(is_reflex_between) {
            // A ring that is all one bay must keep three edges.
            let fewest = if bay.len() == ring.len() { 3 } else { 2 };
            let sunk = (bay.len() > fewest).then(|| self.sunk(bay)).flatten();
            let sunk = sunk.filter(|it| (fewest..bay.len()).contains(&(it.len() - 1)));
            let sunk = sunk.filter(|it| self.is_clear(it, [bay[0][0], bay[bay.len() - 1][1]]));
            sites.extend(&sunk.unwrap_or_else(|| self.sites(bay))[1..]);
        }
        sites
    }

    fn sunk(&self, bay: &[Shortcut]) -> Option<Vec<Site>> {
        let mut vertices = vec![self.given.site(bay[0][0])];
        bay.iter().for_each(|&edge| self.given.add_candidates(edge, LEVELS, &mut vertices));
        let mut sites = vec![vertices[0]];
        for window in vertices.windows(3) {
            let heading = |at: usize| Vector::between(window[at].point, window[at + 1].point);
            let along = heading(0).normalised().0 + heading(1).normalised().0;
            sites.push(window[1]);
            if along.length() > 0.5 {
                // A little less than the distance, so that rounding cannot put the vertex beyond it.
                let inward = along.normalised().0.right() * (-0.999 * self.distance);
                sites.push(Site { point: inward.from(window[1].point), ..window[1] });
            }
        }
        sites.extend(vertices.last());
        self.given.shortest_path(&sites)
    }

    /// Whether new edges for the chain of a bay keep their distance from all other old ones.
    fn is_clear(&self, sites: &[Site], [first, last]: Shortcut) -> bool {
        let (clearance, mut is_clear) = (2.0 * self.distance, true);
        for ends in sites.windows(2).map(|pair| [pair[0].point, pair[1].point]) {
            self.tree.search_near(ends, clearance, |edge| {
                let shortcut = self.shortcuts[edge as usize];
                let other = shortcut.map(|place| self.given.points[place]);
                let is_own = (first..last).contains(&shortcut[0]);
                let is_adjacent = other[1] == ends[0] || other[0] == ends[1];
                is_clear &= is_own || is_adjacent || gap(ends, other) > clearance;
            });
        }
        is_clear
    }
}

fn gap(a: [Point; 2], b: [Point; 2]) -> f64 {
    if segment_relation(a, b) != SegmentRelation::Disjoint {
        return 0.0;
    }
    let to_ends =
        |(edge, ends): (_, [Point; 2])| ends.map(|it| Segment::new(edge).nearest_to(it).1);
    [(a, b), (b, a)].into_iter().flat_map(to_ends).fold(f64::INFINITY, f64::min)
}
