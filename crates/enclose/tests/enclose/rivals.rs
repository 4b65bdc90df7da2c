//! The algorithms that are there to be compared, against the defaults. The fuzz targets share this.

use std::cmp::Ordering;

use polyhew_enclose::{
    CircleAlgorithm, DynamicHull, Hull, Point, smallest_circle, smallest_circle_by,
};

use crate::diagram::check_diagram;
use crate::hulls::holds;
use crate::safety::is_in_ellipse;

pub(crate) fn check_circles(points: &[[f64; 2]]) {
    let (hull, expected) = (Hull::new(points).unwrap(), smallest_circle(points).unwrap());
    check_diagram(points, hull.indices(), &hull.farthest_voronoi(), Ordering::Less);
    let slack =
        1e-14 * (expected.radius + expected.center.x.abs() + expected.center.y.abs()) + 1e-322;
    for &algorithm in CircleAlgorithm::ALL {
        let circle = smallest_circle_by(points, algorithm).unwrap();
        assert!((circle.radius - expected.radius).abs() <= slack, "{algorithm} on {points:?}");
        assert!(points.iter().all(|point| circle.contains(point)), "{algorithm} on {points:?}");
    }
}

pub(crate) fn check_ellipses(points: &[[f64; 2]]) {
    let hull = Hull::new(points).unwrap();
    let (ellipse, support) = hull.smallest_ellipse_by_support();
    let mut corners = Point::as_arrays(hull.points()).iter();
    assert!(corners.all(|&it| is_in_ellipse(ellipse.center, ellipse.axes, it)), "{points:?}");
    let size = points.as_flattened().iter().fold(1e-290_f64, |size, it| size.max(it.abs()));
    if ellipse.radii()[1] > 1e-5 * size {
        assert!((3..=5).contains(&support.len()), "{support:?} of {points:?}");
        // The support alone has the same ellipse.
        let own =
            Hull::new(&Vec::from_iter(support.iter().map(|&at| points[at as usize]))).unwrap();
        for other in [hull, own].map(|it| it.smallest_ellipse(1e-9).unwrap().radii()) {
            let ratio = ellipse.radii()[0] / other[0] * (ellipse.radii()[1] / other[1]);
            assert!((ratio - 1.0).abs() < 1e-8, "{ratio} for {points:?}");
        }
    }
}

/// Inserts the points, with a removal now and then, and takes the rest out again.
pub(crate) fn check_dynamic_hull(points: &[[f64; 2]]) {
    let (mut dynamic, mut present) = (DynamicHull::new(), Vec::<(u32, [f64; 2])>::new());
    for step in 0..2 * points.len() {
        if let Some(&point) = points.get(step) {
            present.push((dynamic.insert(point).unwrap(), point));
        }
        if (step % 3 == 2 || step >= points.len()) && !present.is_empty() {
            let (index, point) = present.remove(step * step % present.len());
            assert_eq!([dynamic.remove(index), dynamic.remove(index)], [Some(point.into()), None]);
        }
        let expected = Hull::new(&Vec::from_iter(present.iter().map(|it| it.1)));
        let Ok(expected) = expected else {
            return assert!(dynamic.is_empty() && dynamic.to_hull().is_err());
        };
        let found = dynamic.to_hull().unwrap();
        assert_eq!(
            (found.points(), dynamic.len()),
            (expected.points(), present.len()),
            "{points:?}"
        );
        let mut corners = found.indices().iter().zip(Point::as_arrays(found.points()));
        assert!(corners.all(|(&index, &point)| present.contains(&(index, point))), "{points:?}");
        let probe = points[7 * step % points.len()];
        let is_held = holds(Point::as_arrays(expected.points()), &[probe]);
        assert_eq!(dynamic.contains(probe), is_held, "{probe:?} {points:?}");
    }
}

/// A placement is inside by exact test. Where there is none, no whole degree fits with a little room.
pub(crate) fn check_turned_fit(shape: &[[f64; 2]], container: &[[f64; 2]]) -> bool {
    let [inner, outer] = [shape, container].map(|points| Hull::new(points).unwrap());
    if let Some(placement) = inner.fit_turned_into(&outer) {
        let placed = Vec::from_iter(inner.points().iter().map(|it| placement.apply(it).into()));
        assert!(holds(Point::as_arrays(outer.points()), &placed), "{shape:?} in {container:?}");
        assert!((placement.rotation[0].hypot(placement.rotation[1]) - 1.0).abs() < 1e-15);
        return true;
    }
    let size = container.as_flattened().iter().fold(1e-290_f64, |size, it| size.max(it.abs()));
    let (origin, room) = (inner.points()[0], 1e-9 * size);
    for (sine, cosine) in (0..360).map(|degrees| f64::from(degrees).to_radians().sin_cos()) {
        let offsets = inner.points().iter().map(|it| [it.x - origin.x, it.y - origin.y]);
        let turned = offsets.map(|[x, y]| [x * cosine - y * sine, x * sine + y * cosine]);
        let padded =
            turned.flat_map(|[x, y]| [[x - room, y - room], [x + room, y - room], [x, y + room]]);
        let fit = Hull::new(&Vec::from_iter(padded)).ok().and_then(|it| it.fit_into(&outer));
        assert_eq!(fit, None, "{shape:?} in {container:?}");
    }
    false
}
