//! Shortest paths by polyanya at its best: triangles merged into convex cells, and the mesh baked.
//!
//! Reads a polygon, the ends of the paths in pairs, and the most merging passes to make. A case is
//! one pair, and its output the path's length. `src/compare/driver/mod.rs` states the protocol.

use std::error::Error;
use std::hint::black_box;
use std::io;
use std::str::FromStr;
use std::time::Instant;

use polyanya::{Coords, Triangulation, geo};

type Result<T> = std::result::Result<T, Box<dyn Error>>;
type Point = [f64; 2];

fn main() -> Result<()> {
    let rings = (0..read::<usize>()?).map(|_| read_points()).collect::<Result<Vec<_>>>()?;
    let (ends, merges) = (read_points()?, read::<usize>()?);

    let frame = Frame::around(&rings[0]);
    let outline = |ring: &Vec<Point>| ring.iter().map(|&point| frame.convert(point)).collect();
    let polygon = geo::Polygon::new(outline(&rings[0]), rings[1..].iter().map(outline).collect());
    let mut mesh = Triangulation::from_geo_polygon(polygon).as_navmesh();
    for _ in 0..merges {
        if !mesh.merge_polygons() {
            break;
        }
    }
    mesh.bake();
    let ends: Vec<_> = ends.iter().map(|&end| Coords::on_mesh(frame.convert(end).into())).collect();
    let solve = |case: usize| mesh.path(ends[2 * case], ends[2 * case + 1]);

    println!();
    while let Ok(request) = read::<String>() {
        if request == "time" {
            let start = Instant::now();
            (0..ends.len() / 2).for_each(|case| drop(black_box(solve(case))));
            println!("{}", start.elapsed().as_secs_f64());
        } else if let Some(path) = solve(read()?) {
            println!("{}", f64::from(path.length) / frame.scale);
        } else {
            println!();
        }
    }
    Ok(())
}

/// polyanya works in `f32` with fixed tolerances, so each map is moved near the origin and scaled
/// by a power of two to the size of a game's level.
struct Frame {
    centre: Point,
    scale: f64,
}

const WIDTH: f64 = 256.0;

impl Frame {
    fn around(shell: &[Point]) -> Self {
        let spans = [0, 1].map(|axis| {
            let values = shell.iter().map(|point| point[axis]);
            (values.clone().fold(f64::MAX, f64::min), values.fold(f64::MIN, f64::max))
        });
        let [width, height] = spans.map(|(low, high)| high - low);
        let scale = (WIDTH / width.max(height)).log2().round().exp2();
        // A round offset keeps a grid's coordinates exact.
        let step = WIDTH / 4.0 / scale;
        Self { centre: spans.map(|(low, high)| ((low + high) / 2.0 / step).round() * step), scale }
    }

    fn convert(&self, point: Point) -> [f32; 2] {
        [0, 1].map(|axis| ((point[axis] - self.centre[axis]) * self.scale) as f32)
    }
}

fn read_points() -> Result<Vec<Point>> {
    (0..read::<usize>()?).map(|_| Ok([read()?, read()?])).collect()
}

fn read<T: FromStr<Err: Error + 'static>>() -> Result<T> {
    Ok(io::stdin().lines().next().ok_or("the input ended")??.parse()?)
}
