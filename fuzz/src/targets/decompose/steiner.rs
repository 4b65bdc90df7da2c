//! `steiner` gives an exact convex partition, and nothing else finds fewer pieces.

use arbitrary::{Arbitrary, Error, Result, Unstructured};
use polyhew_decompose::{Algorithm, Polygon};
use polyhew_testkit::orientation;
use polyhew_testkit::steiner::{Search, count_notches, notched_ring};

use super::common::{mirror, pieces, valid};
use crate::Xy;
use crate::inputs::{Distortion, NearPolygon, ring_edges};
use crate::steiner_checks::check_steiner;

/// The most notches for `steiner`, and for the search that takes time exponential in them.
const MOST_NOTCHES: usize = 16;
const MOST_SEARCHED_NOTCHES: usize = 6;
/// The most for solving it again from each.
const MOST_STARTS: usize = 8;

/// A ring with few enough notches for `steiner`, which often aim at common points.
#[derive(Debug)]
pub(crate) struct NotchedRing(Polygon);

/// Holds `steiner` to its bounds, to `keil`, to its own mirror image and other starts, and to the search.
pub(crate) fn check(NotchedRing(polygon): &NotchedRing) {
    let (ring, fewest) = (polygon.coordinates(), check_steiner(polygon));
    assert_eq!(pieces(&mirror(polygon), Algorithm::Steiner).len(), fewest, "mirrored");
    if count_notches(ring) <= MOST_SEARCHED_NOTCHES
        && let Some(found) = Search::new().run(ring)
    {
        assert!(fewest <= found.pieces, "{fewest} pieces, but the search found {found:?}");
    }
    let ring = Vec::from_iter(polygon.boundaries().flatten().map(|vertex| ring[vertex as usize]));
    check_starts(&ring);
    with_alcove(&ring).inspect(|ring| check_starts(ring));
}

/// The first notch of a counter-clockwise ring decides which way round a pattern is found, and which
/// others are nested in it. It must not decide the count.
fn check_starts(ring: &[Xy]) {
    if count_notches(ring) > MOST_STARTS {
        return;
    }
    let corner = |at: usize| [ring.len() - 1, 0, 1].map(|step| ring[(at + step) % ring.len()]);
    let is_notch = |&at: &usize| {
        let [before, vertex, after] = corner(at);
        orientation(before, vertex, after).is_lt()
    };
    let count_from = |at: usize| {
        let polygon = Polygon::new(&[&ring[at..], &ring[..at]].concat(), &[]).unwrap();
        pieces(&polygon, Algorithm::Steiner).len()
    };
    let counts = Vec::from_iter((0..ring.len()).filter(is_notch).map(count_from));
    assert!(counts.iter().all(|&count| count == counts[0]), "{counts:?} for {ring:?}");
}

/// Adds two notches that one cut resolves, so that a rare pattern has another beside it. They go on
/// the first edge that has room.
fn with_alcove(ring: &[Xy]) -> Option<Vec<Xy>> {
    let on_edge = |(at, [a, b]): (usize, [Xy; 2])| {
        let (along, outward) = ([b[0] - a[0], b[1] - a[1]], [b[1] - a[1], a[0] - b[0]]);
        let alcove = [[0.4, 0.001], [0.5, 0.3], [0.6, 0.001]].map(|[run, rise]| {
            [0, 1].map(|axis| a[axis] + run * along[axis] + rise * outward[axis])
        });
        [&ring[..=at], &alcove, &ring[at + 1..]].concat()
    };
    ring_edges(ring).enumerate().map(on_edge).find(|ring| Polygon::new(ring, &[]).is_ok())
}

impl<'a> Arbitrary<'a> for NotchedRing {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> Result<Self> {
        let ring = match bytes.arbitrary()? {
            Source::Aimed { seed, notches, distortion } => {
                let mut ring = notched_ring(seed.into(), 2 + usize::from(notches % 8));
                distortion.inspect(|distortion| distortion.apply(&mut ring));
                ring
            }
            Source::Shell(near_polygon) => {
                near_polygon.rings().iter().next().unwrap_or(&[]).to_vec()
            }
        };
        let polygon = valid(&ring, &[])?;
        (count_notches(&ring) <= MOST_NOTCHES)
            .then_some(Self(polygon))
            .ok_or(Error::IncorrectFormat)
    }
}

#[derive(Arbitrary)]
enum Source {
    Aimed { seed: u32, notches: u8, distortion: Option<Distortion> },
    Shell(NearPolygon),
}
