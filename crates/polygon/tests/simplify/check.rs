//! What every simplification must satisfy. The fuzz target runs this check too.

use polyhew_polygon::{
    Keep, MultiPolygon, Part, Point, Polygon, SimplifiedLayer, SimplifyOptions, simplify_together,
};
use polyhew_testkit::region::{Rings, depth, edges_of, probes};
use polyhew_testkit::{Meeting, is_valid, is_within, meeting, on_segment};

type Xy = [f64; 2];
type Edge = [Xy; 2];
/// Each given edge that has a length, and the edge that stands for it.
type Replaced = Vec<[Edge; 2]>;

/// Simplifies polygons that are no pile, and checks each and how they lie.
pub(crate) fn check_simplify(
    polygons: &[Polygon],
    lines: &[Vec<Xy>],
    distance: f64,
    keep: Keep,
) -> SimplifiedLayer {
    let as_points = Vec::from_iter(lines.iter().map(|line| Point::from_arrays(line)));
    let options = SimplifyOptions::new(distance).keep(keep);
    let layer = simplify_together(polygons, &as_points, options).unwrap();
    assert_eq!([layer.shapes.len(), layer.lines.len()], [polygons.len(), lines.len()]);

    let mut replaced = Vec::new();
    for (given, result) in polygons.iter().zip(&layer.shapes) {
        let [part] = result.parts() else { panic!("{result:?}") };
        replaced.push(check_polygon(given, part, distance));
        check_side(given, part.polygon(), keep);
    }
    for (number, (line, kept)) in lines.iter().zip(&layer.lines).enumerate() {
        replaced.push(check_line(line, kept, distance));
        // Two lines that meet in a vertex, and part there, keep it.
        let others = lines[..number].iter().flat_map(|it| it.windows(2)).map(|it| [it[0], it[1]]);
        for (place, &point) in line.iter().enumerate() {
            let own = Vec::from_iter(line.windows(2).map(|it| [it[0], it[1]]));
            let is_own = |edge: Edge| {
                own.iter().any(|&it| it[0] != it[1] && meeting(it, edge) == Meeting::Overlap)
            };
            if others.clone().any(|it| it[0] != it[1] && on_segment(point, it) && !is_own(it)) {
                assert!(kept.iter().any(|&it| line[it as usize] == point), "{place} of {line:?}");
            }
        }
    }

    for (a, b) in (0..replaced.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
        if b < polygons.len() {
            let [old, new] =
                [[&polygons[a], &polygons[b]], [&layer.shapes[a][0], &layer.shapes[b][0]]];
            if MultiPolygon::new(old.map(Polygon::clone)).is_ok() {
                check_apart(old, new);
            } else if !holds(old[0], old[1]) && !holds(old[1], old[0]) {
                continue;
            }
        }
        for (own, other) in
            replaced[a].iter().flat_map(|it| replaced[b].iter().map(move |b| (it, b)))
        {
            let runs_along = |at: usize| {
                boxes_meet(own[at], other[at]) && meeting(own[at], other[at]) == Meeting::Overlap
            };
            assert!(!runs_along(0) || runs_along(1), "{own:?} and {other:?} have parted");
        }
    }
    layer
}

fn check_polygon(given: &Polygon, result: &Part, distance: f64) -> Replaced {
    let (points, indices, polygon) = (given.coordinates(), result.indices(), result.polygon());
    assert!(is_valid(polygon.coordinates(), polygon.hole_starts()), "{polygon:?}");
    assert!(indices.is_sorted_by(|a, b| a < b));
    assert!(indices.iter().map(|&index| &points[index as usize]).eq(polygon.coordinates()));
    assert_eq!(polygon.hole_starts().len(), given.hole_starts().len());

    let (mut start, mut rest, mut replaced) = (0, indices, Vec::new());
    for (old, new) in given.rings().zip(polygon.rings()) {
        let kept = rest.split_off(..new.len()).unwrap();
        let mut places = Vec::from_iter(kept.iter().map(|&index| index as usize - start));
        assert!(places.iter().all(|&place| place < old.len()));
        places.push(places[0] + old.len());
        replaced.extend(check_chains(&Point::as_arrays(old).repeat(2), &places, distance));
        start += old.len();
    }
    replaced
}

fn check_chains(points: &[Xy], kept: &[usize], distance: f64) -> Replaced {
    let mut replaced = Vec::new();
    for (chain, ends) in
        kept.windows(2).map(|it| (&points[it[0]..=it[1]], [points[it[0]], points[it[1]]]))
    {
        assert_ne!(ends[0], ends[1]);
        assert!(chain.iter().all(|&point| is_within(point, ends, distance)), "{chain:?} strays");
        let edges = chain.windows(2).filter(|edge| edge[0] != edge[1]);
        replaced.extend(edges.map(|edge| [[edge[0], edge[1]], ends]));
    }
    replaced
}

fn check_line(line: &[Xy], kept: &[u32], distance: f64) -> Replaced {
    let kept = Vec::from_iter(kept.iter().map(|&index| index as usize));
    if line.iter().all(|&point| point == line[0]) {
        assert!(kept.into_iter().eq(0..line.len()));
        return Vec::new();
    }
    assert!(kept.is_sorted_by(|a, b| a < b));
    assert_eq!([kept[0], kept[kept.len() - 1]], [0, line.len() - 1]);
    let result = Vec::from_iter(kept.iter().map(|&index| line[index]));
    assert!(!is_simple(line.to_vec()) || is_simple(result), "{line:?} {kept:?}");
    check_chains(line, &kept, distance)
}

fn is_simple(mut line: Vec<Xy>) -> bool {
    line.dedup();
    let edges = Vec::from_iter(line.windows(2).map(|edge| [edge[0], edge[1]]));
    let is_closed = line.first() == line.last();
    let is_fine = |a: usize, b: usize| match meeting(edges[a], edges[b]) {
        Meeting::Cross | Meeting::Overlap => false,
        _ if b == a + 1 || is_closed && b - a + 1 == edges.len() => true,
        _ => [(a, b), (b, a)]
            .iter()
            .all(|&(a, b)| !edges[a].iter().any(|&it| on_segment(it, edges[b]))),
    };
    (0..edges.len()).all(|b| (0..b).all(|a| is_fine(a, b)))
}

fn check_side(given: &Polygon, result: &Polygon, keep: Keep) {
    let [inner, outer] = match keep {
        Keep::Inside => [result, given],
        Keep::Outside => [given, result],
        _ => return,
    };
    assert!(!cross(inner, outer));
    let samples = [given.coordinates().to_vec(), probes(given.coordinates(), 20)].concat();
    for point in samples {
        // Outside, on the boundary, inside.
        let rank = |it| depth(&[rings(it)], point).map_or(1, |depth| 2 * depth);
        assert!(rank(inner) <= rank(outer), "{point:?} is on the wrong side");
    }
}

fn check_apart(old: [&Polygon; 2], new: [&Polygon; 2]) {
    assert!(!cross(new[0], new[1]));
    assert!(MultiPolygon::new(new.map(Polygon::clone)).is_ok());
    for (own, other) in [(0, 1), (1, 0)] {
        for &point in new[own].coordinates() {
            let [before, after] = [old, new].map(|it| depth(&[rings(it[other])], point));
            assert_eq!(before, after, "{point:?} changed sides");
        }
    }
}

fn cross(a: &Polygon, b: &Polygon) -> bool {
    let edges = |polygon| edges_of(rings(polygon)).filter(|[a, b]| a != b);
    edges(a).any(|own| edges(b).any(|it| boxes_meet(own, it) && meeting(own, it) == Meeting::Cross))
}

fn boxes_meet([a, b]: Edge, [c, d]: Edge) -> bool {
    (0..2).all(|at| a[at].min(b[at]) <= c[at].max(d[at]) && c[at].min(d[at]) <= a[at].max(b[at]))
}

fn holds(outer: &Polygon, inner: &Polygon) -> bool {
    inner.points().iter().all(|&point| outer.bounds().contains(point))
}

fn rings(polygon: &Polygon) -> Rings<'_> {
    (polygon.coordinates(), polygon.hole_starts())
}
