//! Every hull and shape against brute force.

mod covering;
mod fit;
mod hulls;
mod inputs;
mod optimal;
mod safety;

use polyhew_enclose::{EncloseError, Hull, HullAlgorithm, smallest_circle};

#[test]
fn hulls_agree_with_brute_force() {
    inputs::everything().for_each(|points| hulls::check(&points));
}

#[test]
fn enclosures_hold_every_point() {
    inputs::everything().step_by(3).for_each(|points| safety::check(&points));
}

#[test]
fn bad_points_are_named() {
    for count in [3, 100, 20_000] {
        for bad in [[f64::NAN, 0.5], [0.5, f64::NAN], [0.5, f64::INFINITY], [-2e60, 0.5]] {
            let mut points = inputs::square(count, 1);
            points[count / 2] = bad;
            let hulls =
                HullAlgorithm::ALL.iter().map(|&it| Hull::with_algorithm(&points, it).err());
            for error in hulls.chain([smallest_circle(&points).err()]) {
                assert!(
                    matches!(error, Some(EncloseError::OutOfRange { index, .. }) if index == count / 2)
                );
            }
        }
    }
    assert_eq!(Hull::new(&[]), Err(EncloseError::NoPoints));
}
