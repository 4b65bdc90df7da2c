//! Every job covers each level once, and keeps to its plane. The fuzz target shares this.

use polyhew_layer::{
    Decompose, Geometry, Job, Offset, Overlay, Refine, Repair, Rings, Settings, Simplify,
    Triangulate, Triangulation, Validate, Vertices,
};
use polyhew_overlay::Operation;
use polyhew_testkit::region::{depth, distance_to_edges, edges_of, probes};
use polyhew_testkit::winding_number;

type Xy = [f64; 2];

/// Far more than any slope here rises.
const STOREY: f64 = 1000.0;

/// Rings of any kind, within about 20 of the origin, in two parallel planes.
#[derive(Debug)]
pub(crate) struct Building {
    /// Each with whether it is in the upper plane.
    pub(crate) rings: Vec<(Vec<Xy>, bool)>,
    /// Each part of it is under 1. Without one there is no Z.
    pub(crate) slope: Option<Xy>,
}

impl Building {
    pub(crate) fn check(&self) {
        let settings = Settings::default();
        let pieces = Decompose::default().run(self.record(), &settings).result.unwrap();
        let outlines =
            Vec::from_iter(pieces.pieces().map(|piece| outline(pieces.vertices(), &piece)));
        self.compare("decompose", &outlines, |own, _| Some(own));
        self.compare(
            "triangulate",
            &triangles(Triangulate::default().run(self.record(), &settings).result.unwrap()),
            |own, _| Some(own),
        );
        let mut refine = Refine::default();
        refine.max_area = Some(9.0);
        self.compare(
            "refine",
            &triangles(refine.run(self.record(), &settings).result.unwrap()),
            |own, _| Some(own),
        );

        let repaired = Repair.run(self.record(), &settings).result.unwrap();
        self.compare("repair", &repaired.polygons, |own, _| Some(own));
        assert_eq!(Validate.run(repaired.clone(), &settings).result, Ok(()), "{self:?}");
        let mut merging = settings;
        merging.merge = true;
        self.compare(
            "merge",
            &Repair.run(self.record(), &merging).result.unwrap().polygons,
            |own, _| Some(own),
        );
        self.compare(
            "simplify",
            &Simplify::new(0.0).run(repaired, &settings).result.unwrap().polygons,
            |own, _| Some(own),
        );

        let clip = vec![[0.5, -30.0], [30.0, 0.25], [2.5, 30.0]];
        let cut =
            Overlay::new(Operation::Difference, Rings::new(clip.clone(), vec![]).into(), &settings)
                .result
                .unwrap();
        let is_left = |own: bool, probe| Some(own && winding_number(&clip, &[], probe)? == 0);
        self.compare(
            "overlay",
            &cut.run(self.record(), &settings).result.unwrap().polygons,
            is_left,
        );

        let edges = Vec::from_iter(self.rings.iter().flat_map(|(ring, _)| edges_of((ring, &[]))));
        let is_grown =
            |own: bool, probe| (own || distance_to_edges(probe, &edges) > 0.3).then_some(own);
        // What has no area does not tell its plane.
        let has_area = |ring: &[Xy]| {
            Rings::new(ring.to_vec(), Vec::new()).to_polygon().is_ok_and(|it| it.area() > 1e-3)
        };
        if self.slope.is_none() || self.rings.iter().all(|(ring, _)| has_area(ring)) {
            self.compare(
                "offset",
                &Offset::new(0.25).run(self.record(), &settings).result.unwrap().polygons,
                is_grown,
            );
        }
    }

    fn record(&self) -> Geometry {
        let rings = self.rings.iter().map(|(ring, is_upper)| Rings {
            z: ring.iter().filter_map(|&point| self.height(point, *is_upper)).collect(),
            ..Rings::new(ring.clone(), Vec::new())
        });
        Vec::from_iter(rings).into()
    }

    fn height(&self, [x, y]: Xy, is_upper: bool) -> Option<f64> {
        self.slope.map(|[a, b]| a * x + b * y + if is_upper { STOREY } else { 0.0 })
    }

    /// `expected` is told whether the rings of a storey cover a probe.
    fn compare(&self, job: &str, result: &[Rings], expected: impl Fn(bool, Xy) -> Option<bool>) {
        let is_upper = |rings: &Rings| rings.z.first().is_some_and(|&z| z > STOREY / 2.0);
        for rings in result {
            for (index, &point) in rings.points.iter().enumerate() {
                let [found, right] =
                    [rings.z.get(index).copied(), self.height(point, is_upper(rings))];
                assert_eq!(found.is_some(), right.is_some(), "{job}: {self:?}");
                assert!(
                    found.zip(right).is_none_or(|(a, b)| (a - b).abs() < 1e-6),
                    "{job}: {point:?} at {found:?} in {self:?}"
                );
            }
        }
        let points = Vec::from_iter(self.rings.iter().flat_map(|it| &it.0).copied());
        for (storey, probe) in
            probes(&points, 30).into_iter().flat_map(|it| [(false, it), (true, it)])
        {
            let given = self.rings.iter().filter(|it| (it.1 && self.slope.is_some()) == storey);
            let Some(windings) =
                given.map(|it| winding_number(&it.0, &[], probe)).collect::<Option<Vec<_>>>()
            else {
                continue;
            };
            let own = Vec::from_iter(
                result
                    .iter()
                    .filter(|it| is_upper(it) == storey)
                    .map(|it| (&it.points[..], &it.hole_starts[..])),
            );
            if let (Some(found), Some(right)) =
                (depth(&own, probe), expected(windings.iter().any(|&it| it != 0), probe))
            {
                assert_eq!(found, usize::from(right), "{job}: {probe:?} in {self:?}");
            }
        }
    }
}

pub(crate) fn triangles(mesh: Triangulation) -> Vec<Rings> {
    mesh.triangles.iter().map(|corners| outline(&mesh.vertices, corners)).collect()
}

fn outline(vertices: &Vertices, corners: &[u32]) -> Rings {
    let (points, z) = corners
        .iter()
        .map(|&it| vertices.position(it as usize))
        .map(|[x, y, z]| ([x, y], z))
        .unzip();
    Rings { z: if vertices.has_z() { z } else { Vec::new() }, ..Rings::new(points, Vec::new()) }
}
