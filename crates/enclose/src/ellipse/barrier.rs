//! The smallest ellipse by a barrier method.
//!
//! With q = (x, y, 1), an ellipse is qᵀMq ≤ 1 for a symmetric matrix M. The smallest has the
//! greatest det M, which is a convex problem with one linear constraint for each point. Newton's
//! method on a barrier solves it for a few points, and the point farthest outside joins them until
//! none is left.
//!
//! Source: S. Boyd and L. Vandenberghe, *Convex Optimization*, sections 8.4 and 11.3.

use alloc::vec::Vec;

use nalgebra::{Matrix3, Matrix6, Vector6};

use crate::vector::Vector;

/// The entries of M that are its unknowns.
const ENTRIES: [(usize, usize); 6] = [(0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2)];

fn matrix(unknowns: Vector6<f64>) -> Matrix3<f64> {
    let mut matrix = Matrix3::zeros();
    for (&(row, column), &value) in ENTRIES.iter().zip(&unknowns) {
        (matrix[(row, column)], matrix[(column, row)]) = (value, value);
    }
    matrix
}

/// The factors of the unknowns in qᵀMq.
fn constraint(&Vector { x, y }: &Vector) -> Vector6<f64> {
    Vector6::new(x * x, y * y, 1.0, 2.0 * x * y, 2.0 * x, 2.0 * y)
}

/// The matrix, with no constraint and no logarithm of its determinant off by more than `slack`.
pub(super) fn smallest_form(outline: &[Vector], slack: f64) -> Matrix3<f64> {
    let directions =
        (0..8).map(|eighth| Vector::at(f64::from(eighth) * core::f64::consts::FRAC_PI_4));
    let farthest = |direction: Vector| {
        outline.iter().max_by(|a, b| a.dot(direction).total_cmp(&b.dot(direction)))
    };
    let mut core: Vec<_> = directions.filter_map(farthest).map(constraint).collect();
    loop {
        let unknowns = solve(&core, slack);
        let reaches =
            outline.iter().map(constraint).map(|factors| (factors.dot(&unknowns), factors));
        let (reach, outermost) = reaches.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
        if reach <= 1.0 + slack || core.contains(&outermost) {
            return matrix(unknowns / reach);
        }
        core.push(outermost);
    }
}

/// Follows the barrier's central path. Its steps are damped so that they stay feasible.
fn solve(constraints: &[Vector6<f64>], slack: f64) -> Vector6<f64> {
    let (mut unknowns, mut weight) = (Vector6::new(0.2, 0.2, 0.2, 0.0, 0.0, 0.0), 1.0);
    loop {
        for _ in 0..200 {
            let Some(inverse) = matrix(unknowns).try_inverse() else { return unknowns };
            let parts: [_; 6] =
                core::array::from_fn(|index| inverse * matrix(Vector6::ith(index, 1.0)));
            let mut gradient = Vector6::from_fn(|index, _| -weight * parts[index].trace());
            let mut hessian =
                Matrix6::from_fn(|row, column| weight * (parts[row] * parts[column]).trace());
            for factors in constraints {
                let pressure = factors / (1.0 - factors.dot(&unknowns));
                gradient += pressure;
                hessian += pressure * pressure.transpose();
            }
            let Some(step) = hessian.cholesky().map(|factor| factor.solve(&gradient)) else {
                return unknowns;
            };
            let decrement = libm::sqrt(step.dot(&gradient).max(0.0));
            unknowns -= step / (1.0 + decrement);
            if decrement < 0.05 {
                break;
            }
        }
        if constraints.len() as f64 <= weight * slack {
            return unknowns;
        }
        weight *= 4.0;
    }
}
