//! earcut, lyon and spade, each through its fastest entry point.

use std::collections::HashMap;

use lyon_tessellation::geometry_builder::Positions;
use lyon_tessellation::path::{self, Path};
use lyon_tessellation::{BuffersBuilder, FillOptions, FillTessellator, VertexBuffers, math};
use polyhew_bench::race::{Runner, Runners, Verdict};
use polyhew_bench::workload::Workload;
use polyhew_polygon::Polygon;
use polyhew_testkit::{check_delaunay, check_triangulation};
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::judge;

/// earcut reads the points in place and reuses its buffers.
pub(super) fn earcut(workload: &Workload) -> Runners<'_> {
    let (earcut, indices) = Default::default();
    vec![Box::new(Earcut { polygons: &workload.polygons, earcut, indices })]
}

struct Earcut<'a> {
    polygons: &'a [Polygon],
    earcut: earcut::Earcut<f64>,
    indices: Vec<u32>,
}

impl Runner for Earcut<'_> {
    fn cases(&self) -> usize {
        self.polygons.len()
    }

    fn run(&mut self, case: usize) {
        let polygon = &self.polygons[case];
        self.earcut.earcut_slice(polygon.coordinates(), polygon.hole_starts(), &mut self.indices);
    }

    fn judge(&self, case: usize) -> Verdict {
        judge::by_index(&self.polygons[case], &self.indices, check_triangulation)
    }
}

/// lyon gets ready-made `f32` paths, reuses its buffers, and does not look for crossings.
pub(super) fn lyon(workload: &Workload) -> Runners<'_> {
    let to_path = |polygon: &Polygon| {
        let mut builder = Path::builder();
        for ring in polygon.rings() {
            let points: Vec<_> = ring.iter().map(|p| math::point(p.x as f32, p.y as f32)).collect();
            builder.add_polygon(path::Polygon { points: &points, closed: true });
        }
        builder.build()
    };
    vec![Box::new(Lyon {
        polygons: &workload.polygons,
        paths: workload.polygons.iter().map(to_path).collect(),
        options: FillOptions::tolerance(f32::EPSILON).with_intersections(false),
        tessellator: FillTessellator::new(),
        output: VertexBuffers::new(),
    })]
}

struct Lyon<'a> {
    polygons: &'a [Polygon],
    paths: Vec<Path>,
    options: FillOptions,
    tessellator: FillTessellator,
    output: VertexBuffers<math::Point, u32>,
}

impl Runner for Lyon<'_> {
    fn cases(&self) -> usize {
        self.paths.len()
    }

    fn run(&mut self, case: usize) {
        self.output.clear();
        let mut sink = BuffersBuilder::new(&mut self.output, Positions);
        // After an error the output is empty, which is judged wrong.
        let _ = self.tessellator.tessellate_path(&self.paths[case], &self.options, &mut sink);
    }

    fn judge(&self, case: usize) -> Verdict {
        let round = |point: [f64; 2]| point.map(|value| f64::from(value as f32));
        let VertexBuffers { vertices, indices } = &self.output;
        let points: Vec<_> = vertices.iter().map(|p| p.to_f64().to_array()).collect();
        judge::by_position(&self.polygons[case], round, &points, indices, check_triangulation)
    }
}

/// spade bulk-loads the distinct vertices and the edges. It triangulates their convex hull; picking
/// the triangles inside the polygon is left outside the clock.
pub(super) fn spade(workload: &Workload) -> Runners<'_> {
    let inputs = workload.polygons.iter().map(graph).collect();
    vec![Box::new(Spade { polygons: &workload.polygons, inputs, copies: Vec::new(), output: None })]
}

pub(crate) type Graph = (Vec<Point2<f64>>, Vec<[usize; 2]>);
pub(crate) type Cdt = ConstrainedDelaunayTriangulation<Point2<f64>>;

struct Spade<'a> {
    polygons: &'a [Polygon],
    inputs: Vec<Graph>,
    /// Loading consumes its input.
    copies: Vec<Graph>,
    output: Option<Cdt>,
}

impl Runner for Spade<'_> {
    fn cases(&self) -> usize {
        self.inputs.len()
    }

    fn refill(&mut self) {
        self.output = None;
        self.copies.clone_from(&self.inputs);
    }

    fn run(&mut self, case: usize) {
        let (vertices, edges) = std::mem::take(&mut self.copies[case]);
        self.output = Cdt::bulk_load_cdt(vertices, edges).ok();
    }

    fn judge(&self, case: usize) -> Verdict {
        let Some(cdt) = &self.output else { return Verdict::Wrong("input refused".to_owned()) };
        let points: Vec<[f64; 2]> = cdt.vertices().map(|vertex| vertex.position().into()).collect();
        judge::by_position(&self.polygons[case], |p| p, &points, &inside(cdt), check_delaunay)
    }
}

pub(crate) fn graph(polygon: &Polygon) -> Graph {
    let (mut vertices, mut edges, mut known) = (Vec::new(), Vec::new(), HashMap::new());
    for ring in polygon.rings() {
        let mut name = |x: f64, y: f64| {
            *known.entry([x, y].map(|value| (value + 0.0).to_bits())).or_insert_with(|| {
                vertices.push(Point2::new(x, y));
                vertices.len() - 1
            })
        };
        let names: Vec<usize> = ring.iter().map(|point| name(point.x, point.y)).collect();
        edges.extend((0..names.len()).map(|at| [names[at], names[(at + 1) % names.len()]]));
    }
    (vertices, edges)
}

/// The triangles that an odd number of constraint edges part from the outer face.
pub(crate) fn inside(cdt: &Cdt) -> Vec<u32> {
    let mut indices = Vec::new();
    let mut seen = vec![false; cdt.num_all_faces()];
    let mut exits: Vec<_> = cdt.convex_hull().map(|edge| (edge, false)).collect();
    while let Some((exit, was_inside)) = exits.pop() {
        let Some(face) = exit.rev().face().as_inner() else { continue };
        if std::mem::replace(&mut seen[face.index()], true) {
            continue;
        }
        let is_inside = was_inside != exit.is_constraint_edge();
        if is_inside {
            indices.extend(face.vertices().map(|vertex| vertex.index() as u32));
        }
        exits.extend(face.adjacent_edges().map(|edge| (edge, is_inside)));
    }
    indices
}
