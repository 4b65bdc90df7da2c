//! Any rings in space give an error, or a finite plane in which their triangles face forwards.

#![no_main]

use polyhew_predicates::{Orientation, orientation};
use polyhew_triangulate::Triangulator;

libfuzzer_sys::fuzz_target!(|input: (Vec<u8>, bool, Vec<[f64; 3]>)| {
    let (holes, on_grid, mut points) = input;
    let holes: Vec<u32> = holes.into_iter().map(u32::from).collect();
    if on_grid {
        points
            .as_flattened_mut()
            .iter_mut()
            .for_each(|value| *value = (value.to_bits() % 5) as f64);
    }
    let mut indices = Vec::<usize>::new();
    let Ok(plane) = Triangulator::new().triangulate_3d(&points, &holes, &mut indices) else {
        return assert!(indices.is_empty());
    };
    assert!((plane.normal().map(|value| value * value).iter().sum::<f64>() - 1.0).abs() < 1e-9);
    assert!(plane.deviation().is_finite());
    for corners in indices.as_chunks::<3>().0 {
        let [a, b, c] = corners.map(|index| plane.project(points[index]));
        assert_eq!(orientation(a, b, c), Orientation::CounterClockwise);
    }
});
