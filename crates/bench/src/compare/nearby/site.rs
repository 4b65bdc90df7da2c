//! Drawing queries that are local by the polygon's own measure, whatever its size and scale.

use polyhew_bench::queries::{Random, distance};
use polyhew_polygon::Polygon;
use polyhew_predicates::Point;
use polyhew_visibility::Scene;

/// A prepared polygon, with queries at random vertices.
pub(super) struct Site {
    pub polygon: Polygon,
    pub scene: Scene,
    /// Points, each with a short range.
    pub views: Vec<(Point, f64)>,
    /// Points near a vertex and near its closest neighbour.
    pub pairs: Vec<[Point; 2]>,
    /// Points near one vertex that do not see each other. There are fewer if corners are rare.
    pub hidden_pairs: Vec<[Point; 2]>,
}

/// How many draws a hidden pair is worth.
const TRIES: usize = 100;

impl Site {
    pub(super) fn new(polygon: Polygon, count: usize) -> Self {
        let scene = Scene::new(&polygon);
        let fans = Fans::new(&scene);
        let random = &mut Random::default();
        // Rounding can put a point outside a sliver.
        let is_inside = |point| scene.locate(point).is_ok();

        let (mut views, mut pairs, mut hidden_pairs) = (Vec::new(), Vec::new(), Vec::new());
        for _ in 0..TRIES * count {
            let vertex = *random.pick(&fans.vertices);
            let (neighbour, reach) = fans.closest_neighbour(vertex);
            let [from, to, beside] =
                [vertex, neighbour, vertex].map(|at| fans.point_near(at, random));
            if pairs.len() < count && is_inside(from) && is_inside(to) {
                views.push((from, 2.0 * reach));
                pairs.push([from, to]);
            }
            if hidden_pairs.len() < count && scene.sees(from, beside) == Ok(false) {
                hidden_pairs.push([from, beside]);
            }
            if pairs.len() == count && hidden_pairs.len() == count {
                break;
            }
        }
        // The tip of a long tooth has no short edge, and its range would span the polygon.
        let mut ranges: Vec<f64> = views.iter().map(|view| view.1).collect();
        ranges.sort_by(f64::total_cmp);
        for (_, range) in &mut views {
            *range = range.min(ranges[ranges.len() / 2]);
        }
        Self { polygon, scene, views, pairs, hidden_pairs }
    }
}

/// The triangles around each vertex.
struct Fans<'a> {
    points: &'a [Point],
    vertices: Vec<u32>,
    /// Each triangle three times, once from each corner, in order of that corner.
    triangles: Vec<[u32; 3]>,
}

impl<'a> Fans<'a> {
    fn new(scene: &'a Scene) -> Self {
        let turns = |[a, b, c]: [u32; 3]| [[a, b, c], [b, c, a], [c, a, b]];
        let mut triangles: Vec<_> = scene.mesh().triangles().flat_map(turns).collect();
        triangles.sort_unstable();
        let vertices = triangles.chunk_by(|a, b| a[0] == b[0]).map(|fan| fan[0][0]).collect();
        Self { points: scene.mesh().points(), vertices, triangles }
    }

    /// A point in one of the vertex's triangles, no farther from it than its closest neighbour.
    fn point_near(&self, vertex: u32, random: &mut Random) -> Point {
        let (apex, reach) = (self.point(vertex), self.closest_neighbour(vertex).1);
        let shortened = |corner: u32| {
            let end = self.point(corner);
            let share = reach / distance(apex, end);
            Point::new(apex.x + share * (end.x - apex.x), apex.y + share * (end.y - apex.y))
        };
        let &[_, b, c] = random.pick(self.around(vertex));
        random.point_in([apex, shortened(b), shortened(c)])
    }

    /// The far end and the length of the vertex's shortest mesh edge.
    fn closest_neighbour(&self, vertex: u32) -> (u32, f64) {
        let neighbours = self.around(vertex).iter().flat_map(|&[_, b, c]| [b, c]);
        let edges = neighbours.map(|end| (end, distance(self.point(vertex), self.point(end))));
        edges.min_by(|a, b| a.1.total_cmp(&b.1)).expect("a vertex has a triangle")
    }

    fn around(&self, vertex: u32) -> &[[u32; 3]] {
        let start = |vertex| self.triangles.partition_point(|triangle| triangle[0] < vertex);
        &self.triangles[start(vertex)..start(vertex + 1)]
    }

    fn point(&self, vertex: u32) -> Point {
        self.points[vertex as usize]
    }
}
