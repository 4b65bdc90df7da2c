//! Visibility regions: their outline, area and winding, with and without a range or a cone.

use std::f64::consts::PI;

use polyhew_polygon::Polygon;
use polyhew_predicates::{MAX_COORDINATE, Point};
use polyhew_testkit::region::check_parts;
use polyhew_testkit::{Meeting, is_valid, meeting, orientation};
use polyhew_visibility::{MultiPolygon, Scratch, View};

use super::{Case, Xy, distance, ring_edges};

/// The chords that a full circle is flattened to.
const CHORDS: f64 = 256.0;

impl Case {
    /// The region of each query follows the oracle's outline and has its area.
    pub fn check_regions(&self) {
        let scratch = &mut Scratch::new();
        for &from in &self.queries {
            let Some(region) = self.region(from, None, scratch) else { continue };
            let expected = self.room.visible_region(from);
            let [ours, exact] = [&region, &expected].map(|ring| self.seen_from(from, ring));
            let tolerance = self.corner_tolerance();
            assert!(
                ours.iter().all(|&point| is_near_ring(point, &exact, tolerance))
                    && (area(&ours) - area(&exact)).abs() <= tolerance * perimeter(&exact),
                "the region from {from:?} is {region:?}, not {expected:?}"
            );
        }
    }

    /// With a range, the area is between those of the oracle's region cut by the circle and by the
    /// largest circle inside the chords.
    pub fn check_ranges(&self) {
        let scratch = &mut Scratch::new();
        let tolerance = self.corner_tolerance();
        for (from, ranges) in self.queries_with_ranges() {
            let exact = self.seen_from(from, &self.room.visible_region(from));
            for range in ranges {
                let region = self.region(from, Some(range), scratch).unwrap();
                // Any circle this large holds the polygon, and a larger one's area could overflow.
                let (ours, radius) = (self.seen_from(from, &region), (range / self.size).min(4.0));
                let slack = tolerance * perimeter(&exact);
                let least = area_within(&exact, radius * (PI / CHORDS).cos()) - slack;
                let most = area_within(&exact, radius) + slack;
                let is_in_place = |&point: &Xy| match distance(point, [0.0; 2]) - radius {
                    beyond if beyond.abs() <= tolerance => true,
                    beyond => beyond < 0.0 && is_near_ring(point, &exact, tolerance),
                };
                assert!(
                    (least..=most).contains(&area(&ours)) && ours.iter().all(is_in_place),
                    "the region from {from:?} within {range:?} has the scaled area {:?}, against \
                     {least:?} to {most:?}, and the stray corner {:?}: {region:?}",
                    area(&ours),
                    ours.iter().position(|it| !is_in_place(it)).map(|at| region[at]),
                );
            }
        }
    }

    /// As rounded, each region is a valid polygon whose corners the viewpoint sees. Only where rings
    /// touch may it come back to the viewpoint, and then each lobe is valid.
    pub fn check_rounded_regions(&self) {
        let scratch = &mut Scratch::new();
        for (from, ranges) in self.queries_with_ranges() {
            for range in [None].into_iter().chain(ranges.into_iter().map(Some)) {
                let ring = self.region(from, range, scratch).unwrap();
                let view = format!("the view from {from:?} within {range:?}, {ring:?},");
                self.check_rounding(from, ring, range.is_some(), &view);
            }
        }
    }

    /// A view cone has the area of the oracle's region between its rays, and is as valid as a region.
    pub fn check_cones(&self) {
        const CONES: [[f64; 2]; 6] = [
            [0.0, 90.0],
            [90.0, 180.0],
            [-45.0, 270.0],
            [200.0, 33.3],
            [17.0, 359.0],
            [300.0, 0.01],
        ];
        let scratch = &mut Scratch::new();
        for (turn, (from, ranges)) in self.queries_with_ranges().enumerate() {
            let exact = self.seen_from(from, &self.room.visible_region(from));
            let slack = self.corner_tolerance() * (perimeter(&exact) + 4.0);
            for ([facing, angle], range) in CONES
                .into_iter()
                .zip([None, ranges.first().copied()].repeat(4).into_iter().skip(turn % 2))
            {
                let view = View::cone(facing, angle).range(range);
                let ring = self.region(from, view, scratch).unwrap();
                let radius = range.map_or(4.0, |range| (range / self.size).min(4.0));
                let [least, most] = [radius * (PI / CHORDS).cos(), radius]
                    .map(|radius| area_in_sector(&exact, [facing, angle], radius));
                let found = area(&self.seen_from(from, &ring));
                let view = format!("{view:?} from {from:?}, {ring:?},");
                assert!(
                    (least - slack..=most + slack).contains(&found),
                    "{view} has the scaled area {found:?}, against {least:?} to {most:?}"
                );
                self.check_rounding(from, ring, true, &view);
            }
        }
    }

    /// A view that `is_limited` may have arcs, and may be empty.
    fn check_rounding(&self, from: Xy, ring: Vec<Xy>, is_limited: bool, view: &str) {
        // The oracle is slow, and arcs have many corners.
        let some = ring.iter().step_by(if is_limited { 16 } else { 1 });
        assert!(ring.iter().all(|&it| self.scene.sees(from, it) == Ok(true)), "{view} is unseen");
        assert!(some.copied().all(|it| self.covers(it)), "{view} has a corner outside");
        assert!(
            !ring.iter().any(|&it| self.is_dust(from, it)),
            "{view} has a corner just off zero"
        );
        if is_limited && ring.len() < 3 {
            return;
        }
        assert_eq!(find_spike(&ring), None, "{view} has a spike");
        let is_simple = |ring: &[Xy]| match ring.len() {
            ..=24 => is_valid(ring, &[]),
            _ => Polygon::new(ring, &[]).is_ok(),
        };
        if self.rings_touch_at(from) {
            let lobes = Vec::from_iter(ring.chunk_by(|_, &next| next != ring[0]));
            assert!(lobes.iter().all(|it| is_simple(it)), "{view} has an invalid lobe");
            if ring.len() <= 48 {
                let parts = Vec::from_iter(lobes.into_iter().map(|it| (it, &[][..])));
                assert_eq!(check_parts(&parts), Ok(()), "{view}");
            }
        } else {
            assert!(is_simple(&ring), "{view} is invalid");
        }
    }

    /// As a share of the size. Rounding inwards moves a corner farther than rounding to nearest.
    fn corner_tolerance(&self) -> f64 {
        4.0 * self.tolerance / self.size
    }

    /// Whether a coordinate is not zero, but far smaller than any that it was made of.
    fn is_dust(&self, from: Xy, point: Xy) -> bool {
        let given = self.points().as_flattened().iter().chain(&from).filter(|&&it| it != 0.0);
        let least = given.fold(f64::INFINITY, |least, it| least.min(it.abs()));
        point.iter().any(|&it| it != 0.0 && it.abs() < 1e-100 * least)
    }

    fn rings_touch_at(&self, point: Xy) -> bool {
        let holds = |edge| meeting(edge, [point; 2]) != Meeting::Apart;
        let rings = self.polygon.rings().map(Point::as_arrays);
        rings.filter(|ring| ring_edges(ring).any(holds)).count() > 1
    }

    /// The queries that are inside, each with ranges to try.
    fn queries_with_ranges(&self) -> impl Iterator<Item = (Xy, Vec<f64>)> {
        let pairs = self.queries.iter().zip(self.queries.iter().rev());
        pairs.filter(|&(&from, _)| self.covers(from)).map(|(&from, &other)| {
            // The distance to another query often makes the circle meet a vertex or touch a wall.
            let mut ranges = vec![distance(from, other)];
            ranges.extend([0.02, 0.25, 2.0].map(|share| share * self.size));
            ranges.retain(|&range| range > self.tolerance && range <= MAX_COORDINATE);
            (from, ranges)
        })
    }

    fn region(&self, from: Xy, view: impl Into<View>, scratch: &mut Scratch) -> Option<Vec<Xy>> {
        let region = self.answer(&[from], self.scene.visible_region(from, view, scratch))?;
        let lobes = region.rings().map(|ring| Polygon::from_rings([ring]).unwrap());
        assert!(MultiPolygon::new(lobes).unwrap().iter().eq(&region.to_multi_polygon()));
        Some(region.iter().map(|&point| point.into()).collect())
    }

    /// The ring with `from` as the origin and the polygon's size as the unit, where areas neither
    /// underflow nor cancel.
    fn seen_from(&self, from: Xy, ring: &[Xy]) -> Vec<Xy> {
        ring.iter().map(|point| [0, 1].map(|axis| (point[axis] - from[axis]) / self.size)).collect()
    }
}

fn find_spike(ring: &[Xy]) -> Option<[Xy; 3]> {
    let mut turns = (0..ring.len()).map(|at| [0, 1, 2].map(|step| ring[(at + step) % ring.len()]));
    turns.find(|&[a, b, c]| a == b || (a < b) != (b < c) && orientation(a, b, c).is_eq())
}

fn is_near_ring(point: Xy, ring: &[Xy], tolerance: f64) -> bool {
    let is_near = |[a, b]: [Xy; 2]| {
        let along = minus(b, a);
        let share = dot(minus(point, a), along) / dot(along, along).max(f64::MIN_POSITIVE);
        distance(point, between(a, b, share.clamp(0.0, 1.0))) <= tolerance
    };
    ring.contains(&point) || ring_edges(ring).any(is_near)
}

/// Positive for a counter-clockwise ring.
fn area(ring: &[Xy]) -> f64 {
    ring_edges(ring).map(|[a, b]| cross(a, b) / 2.0).sum()
}

fn perimeter(ring: &[Xy]) -> f64 {
    ring_edges(ring).map(|[a, b]| distance(a, b)).sum()
}

/// The area of the part of a ring within `radius` of the origin.
fn area_within(ring: &[Xy], radius: f64) -> f64 {
    let under_arc = |a: Xy, b: Xy| radius * radius * cross(a, b).atan2(dot(a, b)) / 2.0;
    let under_edge = |[a, b]: [Xy; 2]| {
        if cross(a, b) == 0.0 {
            return 0.0;
        }
        let length = distance(a, b);
        let along = minus(b, a).map(|value| value / length);
        let half_chord = (radius * radius - cross(a, along).powi(2)).max(0.0).sqrt();
        let shares = [-half_chord, half_chord].map(|offset| (offset - dot(a, along)) / length);
        let [enter, leave] = shares.map(|share| between(a, b, share.clamp(0.0, 1.0)));
        under_arc(a, enter) + cross(enter, leave) / 2.0 + under_arc(leave, b)
    };
    ring_edges(ring).map(under_edge).sum()
}

/// The area of the part of a ring, which the origin sees all of, in a sector around the origin.
fn area_in_sector(ring: &[Xy], [facing, angle]: [f64; 2], radius: f64) -> f64 {
    let ray = |quarter: u8| {
        let (y, x) = (facing + angle * (f64::from(quarter) / 4.0 - 0.5)).to_radians().sin_cos();
        [x, y]
    };
    // The part of an edge that is left of a ray.
    let clip = |[a, b]: [Xy; 2], ray: Xy| {
        let [p, q] = [a, b].map(|end| cross(ray, end));
        let kept = |end, side: f64| if side < 0.0 { between(a, b, p / (p - q)) } else { end };
        (p >= 0.0 || q >= 0.0).then(|| [kept(a, p), kept(b, q)])
    };
    // Each quarter of the sector is convex.
    let edges = (0..4).flat_map(|quarter| {
        let (right, left) = (ray(quarter), ray(quarter + 1).map(|it| -it));
        ring_edges(ring).filter_map(move |edge| clip(clip(edge, right)?, left))
    });
    edges.map(|[a, b]| area_within(&[[0.0; 2], a, b], radius)).sum()
}

fn between(a: Xy, b: Xy, share: f64) -> Xy {
    [0, 1].map(|axis| a[axis] * (1.0 - share) + b[axis] * share)
}

fn minus(a: Xy, b: Xy) -> Xy {
    [a[0] - b[0], a[1] - b[1]]
}

fn dot(a: Xy, b: Xy) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

fn cross(a: Xy, b: Xy) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}
