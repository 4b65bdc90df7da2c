//! Fitting by translation, against every vertex of the linear programme in integers.

use polyhew_enclose::{Hull, Point};

use crate::hulls::edges;
use crate::inputs::grid;

#[test]
fn fits_exactly_when_brute_force_finds_a_place() {
    let mut fits = 0;
    for seed in 0..6_000 {
        let [shape, container] =
            [grid(4, seed), grid(12, !seed)].map(|points| Hull::new(&points).unwrap());
        let (inner, outer) =
            (Point::as_arrays(shape.points()), Point::as_arrays(container.points()));
        let frame = container.bounds();
        // Rows a, b, c of a·x + b·y ≥ c. The box is there for containers without area.
        let mut rows = vec![
            [1.0, 0.0, frame.min.x],
            [-1.0, 0.0, -frame.max.x],
            [0.0, 1.0, frame.min.y],
            [0.0, -1.0, -frame.max.y],
        ];
        rows.extend(
            edges(outer).map(|[p, q]| [p[1] - q[1], q[0] - p[0], p[1] * q[0] - p[0] * q[1]]),
        );
        for [a, b, c] in &mut rows {
            *c -= inner.iter().map(|[x, y]| *a * x + *b * y).fold(f64::MAX, f64::min);
        }
        let is_feasible = |[x, y, w]: [f64; 3], slack: f64| {
            w > 0.0 && rows.iter().all(|[a, b, c]| a * x + b * y >= c * w - slack)
        };
        let vertex = |p: &[f64; 3], q: &[f64; 3]| {
            [p[2] * q[1] - p[1] * q[2], p[0] * q[2] - p[2] * q[0], p[0] * q[1] - p[1] * q[0]]
        };
        let expected = rows.iter().any(|p| rows.iter().any(|q| is_feasible(vertex(p, q), 0.0)));
        let found = shape.fit_into(&container);
        assert_eq!(found.is_some(), expected, "{inner:?} into {outer:?}");
        assert!(
            found.is_none_or(|[x, y]| is_feasible([x, y, 1.0], 1e-9)),
            "{found:?}: {inner:?} into {outer:?}"
        );
        fits += usize::from(expected);
    }
    assert!((1_000..5_000).contains(&fits));
}
