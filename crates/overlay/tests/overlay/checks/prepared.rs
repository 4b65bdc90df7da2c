//! The contract of a prepared operand.

use polyhew_overlay::{LinePiece, Operation, Point, Polygon, Prepared, overlay};
use polyhew_testkit::region::{distance_to_edges, distance_to_segment};
use polyhew_testkit::{Meeting, covers, meeting};

use super::{Xy, edges, rings, slack};

fn holders(polygons: &[Polygon], point: Xy) -> Vec<usize> {
    let holds = |it: &Polygon| covers(it.coordinates(), it.hole_starts(), point);
    (0..polygons.len()).filter(|&number| holds(&polygons[number])).collect()
}

fn between([a, b]: [Xy; 2], share: f64) -> Xy {
    [0, 1].map(|axis| a[axis] + share * (b[axis] - a[axis]))
}

/// With so many points on each edge, which makes rings long enough for a tree.
pub(crate) fn subdivided(polygon: &Polygon, count: u8) -> Option<Polygon> {
    let ring =
        |ring: &[Point]| {
            let edges = ring.iter().zip(ring.iter().cycle().skip(1));
            let shares = || (0..count).map(|step| f64::from(step) / f64::from(count));
            Vec::from_iter(edges.flat_map(|(a, b)| {
                shares().map(|t| [a.x + t * (b.x - a.x), a.y + t * (b.y - a.y)])
            }))
        };
    Polygon::from_rings(polygon.rings().map(ring)).ok()
}

/// Panics unless points on, beside and between the edges are found in the right polygons. They are
/// asked in so many `rounds`, as later ones may use other indices.
pub(crate) fn check_points(polygons: &[Polygon], rounds: usize) {
    let (prepared, edges) = (Prepared::new(polygons), edges(polygons));
    let around = |(number, &edge @ [[x, y], _]): (usize, &[Xy; 2])| {
        let far = edges[(7 * number + 3) % edges.len()][0];
        let [u, v] = between(edge, 0.5);
        [
            [x, y],
            [u, v],
            [u.next_up(), v],
            [x, y.next_down()],
            [far[0], y],
            between([[x, y], far], 0.37),
        ]
    };
    let points = edges.iter().enumerate().step_by(edges.len() / 100 + 1).flat_map(around);
    let cases = Vec::from_iter(points.map(|point| (point, holders(polygons, point))));
    for (point, expected) in cases.iter().cycle().take(rounds * cases.len()) {
        let found = (Vec::from_iter(prepared.polygons_at(*point)), prepared.contains(*point));
        assert_eq!(
            found,
            (expected.clone(), !expected.is_empty()),
            "{point:?} in {:?}",
            rings(polygons)
        );
    }
}

/// Panics unless booleans equal the plain ones, and relations agree with those and with brute force.
pub(crate) fn check_shape(polygons: &[Polygon], shape: &[Polygon]) {
    let (prepared, case) =
        (Prepared::new(polygons), || format!("{:?} and {:?}", rings(shape), rings(polygons)));
    for operation in [Operation::Intersection, Operation::Difference] {
        let [found, plain] =
            [prepared.overlay(shape, operation), overlay(shape, polygons, operation)]
                .map(Result::unwrap);
        assert_eq!(found, plain, "{operation} of {}", case());
        assert!(found.indices().all(|it| found.origin(it) == plain.origin(it)), "{}", case());
    }

    let [own, other] = [polygons, shape].map(edges);
    let is_held = |edges: &[[Xy; 2]], by| {
        Vec::from_iter(edges.iter().map(|it| !holders(by, it[0]).is_empty()))
    };
    let held = [is_held(&other, polygons), is_held(&own, shape)];
    let meets = held.concat().contains(&true)
        || own.iter().any(|&a| other.iter().any(|&b| meeting(a, b) != Meeting::Apart));
    assert_eq!(prepared.intersects(shape), meets, "{}", case());

    // Rounding may take a sliver away, but makes none of nothing.
    let claims = [
        (prepared.covers(shape), shape, polygons),
        (prepared.is_covered_by(shape), polygons, shape),
    ];
    let is_coarse = [&own, &other]
        .iter()
        .flat_map(|it| it.as_flattened().as_flattened())
        .all(|it| it.abs() < 200.0 && (8.0 * it).fract() == 0.0);
    for ((is_covered, inner, outer), held) in claims.into_iter().zip(held) {
        let is_nothing_left = overlay(inner, outer, Operation::Difference).unwrap().is_empty();
        assert!(!is_covered || (is_nothing_left && !held.contains(&false)), "{}", case());
        assert!(is_covered || !is_nothing_left || !is_coarse, "{}", case());
    }
}

/// Panics unless the pieces make up the line, and each is on its side but for rounding.
pub(crate) fn check_line(polygons: &[Polygon], line: &[Xy]) -> Vec<LinePiece> {
    let pieces = Prepared::new(polygons).split_line(Point::from_arrays(line)).unwrap();
    let case = || format!("{line:?} in {:?} gives {pieces:?}", rings(polygons));
    assert_eq!(
        pieces.first().map(|it| (it.vertices.start, it.cuts[0])),
        line.first().map(|_| (0, None))
    );
    assert_eq!(
        pieces.last().map(|it| (it.vertices.end, it.cuts[1])),
        line.last().map(|_| (line.len(), None))
    );
    for (a, b) in pieces.iter().zip(pieces.iter().skip(1)) {
        assert!(a.is_inside != b.is_inside && a.points.last() == b.points.first(), "{}", case());
        assert_eq!(a.cuts[1], b.cuts[0], "{}", case());
        assert_eq!(
            a.vertices.end,
            b.vertices.start + usize::from(b.cuts[0].is_none()),
            "{}",
            case()
        );
    }
    let edges = edges(polygons);
    let slack =
        slack(&Vec::from_iter(edges.iter().copied().chain(line.iter().map(|&it| [it; 2]))), 0.0);
    for piece @ LinePiece { is_inside, vertices, cuts, .. } in &pieces {
        let points = Point::as_arrays(&piece.points);
        let [before, after] = cuts.map(|cut| usize::from(cut.is_some()));
        assert_eq!(points[before..points.len() - after], line[vertices.clone()], "{}", case());
        assert!(pieces.len() == 1 || points.iter().any(|&it| it != points[0]), "{}", case());
        assert!(
            !is_inside || points.iter().all(|&it| !holders(polygons, it).is_empty()),
            "{}",
            case()
        );
        assert!(cuts.iter().flatten().all(|share| (0.0..=1.0).contains(share)), "{}", case());
        let Some(slack) = slack else { continue };
        let [xs, ys] =
            [0, 1].map(|axis| piece.interpolate(&Vec::from_iter(line.iter().map(|it| it[axis]))));
        for (&point, (x, y)) in points.iter().zip(xs.into_iter().zip(ys)) {
            assert!(distance_to_segment(point, [[x, y]; 2]) <= slack, "{}", case());
        }
        for (&from, &to) in points.iter().zip(&points[1..]) {
            for sample in [0.01, 0.3, 0.5, 0.99].map(|share| between([from, to], share)) {
                let is_right = holders(polygons, sample).is_empty() != *is_inside;
                assert!(is_right || distance_to_edges(sample, &edges) <= slack, "{}", case());
            }
        }
    }
    pieces
}
