//! The anchors that one ring is led through.
//!
//! Each stretch of the ring that stays near an anchor makes one *visit*, where it comes nearest. The
//! new ring joins the visits in their order.
//!
//! **Nothing moves too far.** Between two visits lie some of the ring's vertices, or none. If all are
//! near the new edge, then so are the old edges between them, and the other way round, as what is near
//! a segment is a convex set. Otherwise each of those vertices visits its own anchor too. Then both
//! ends of each new edge are near one old edge, and the same holds.

use alloc::vec::Vec;

use polyhew_polygon::{Limits, Point, Resource};
use polyhew_predicates::internal::{Segment, Vector};

use super::anchors::Anchors;
use crate::OverlayError;

pub(crate) struct Router<'a> {
    anchors: &'a Anchors,
    limits: Limits,
    /// How many more visits than vertices all rings have.
    surplus: usize,
    visits: Vec<Visit>,
    route: Vec<Point>,
}

#[derive(Clone, Copy)]
struct Visit {
    anchor: u32,
    edge: usize,
    /// Its order along the edge. Two edges with the same ends agree on it, whichever way they run.
    order: (f64, i64),
    distance: f64,
}

impl<'a> Router<'a> {
    pub(crate) fn new(anchors: &'a Anchors, limits: Limits) -> Self {
        Self { anchors, limits, surplus: 0, visits: Vec::new(), route: Vec::new() }
    }

    /// The new points of a ring whose vertices are numbered from `first`.
    pub(crate) fn route(&mut self, ring: &[Point], first: usize) -> Result<&[Point], OverlayError> {
        self.find_visits(ring)?;
        let Self { anchors, visits, route, .. } = self;
        let point = |anchor: u32| anchors.points[anchor as usize];
        route.clear();
        for (index, visit) in visits.iter().enumerate() {
            let (next, lap) = visits.get(index + 1).map_or((&visits[0], ring.len()), |it| (it, 0));
            let edge = Segment::new([point(visit.anchor), point(next.anchor)]);
            let skipped = (visit.edge + 1..=next.edge + lap).map(|vertex| vertex % ring.len());
            route.push(point(visit.anchor));
            if skipped.clone().any(|vertex| edge.nearest_to(ring[vertex]).1 > anchors.distance) {
                route.extend(skipped.map(|vertex| point(anchors.of_vertex[first + vertex])));
            }
        }
        Ok(route)
    }

    fn find_visits(&mut self, ring: &[Point]) -> Result<(), OverlayError> {
        let Self { anchors, visits, limits, surplus, .. } = self;
        // For each anchor that the ring is near just now, the visit of that stretch.
        let (mut open, mut still_open) = (Vec::<usize>::new(), Vec::new());
        let mut at_start = Vec::new();
        let is_near = |anchor: u32, vertex: Point| {
            Vector::between(vertex, anchors.points[anchor as usize]).length() <= anchors.distance
        };
        visits.clear();
        for (edge, &start) in ring.iter().enumerate() {
            let end = *ring.get(edge + 1).unwrap_or(&ring[0]);
            let (ends, sign) =
                if start.precedes(end) { ([start, end], 1) } else { ([end, start], -1) };
            anchors.near(&Segment::new(ends), |anchor, along, distance| {
                let order = (f64::from(sign) * along, i64::from(sign) * i64::from(anchor));
                let visit = Visit { anchor, edge, order, distance };
                let place = open.iter().copied().find(|&place| visits[place].anchor == anchor);
                let place = place.unwrap_or_else(|| {
                    visits.push(visit);
                    visits.len() - 1
                });
                if distance < visits[place].distance {
                    visits[place] = visit;
                }
                at_start.extend((edge == 0 && is_near(anchor, start)).then_some(place));
                still_open.extend(is_near(anchor, end).then_some(place));
            });
            open.clear();
            open.append(&mut still_open);
            limits.check(
                Resource::Points,
                (*surplus + visits.len().saturating_sub(ring.len())) as u64,
            )?;
        }
        // A stretch through the ring's first vertex has been met twice.
        for last in open {
            let is_twin = |&&it: &&usize| it != last && visits[it].anchor == visits[last].anchor;
            if let Some(&first) = at_start.iter().find(is_twin) {
                let farther =
                    if visits[last].distance < visits[first].distance { first } else { last };
                visits[farther].distance = f64::INFINITY;
            }
        }
        visits.retain(|visit| visit.distance.is_finite());
        *surplus += visits.len().saturating_sub(ring.len());
        visits.sort_unstable_by(|a, b| {
            let along = a.order.0.total_cmp(&b.order.0);
            a.edge.cmp(&b.edge).then(along).then(a.order.1.cmp(&b.order.1))
        });
        Ok(())
    }
}
