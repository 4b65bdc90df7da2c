//! Six frames of a game: round agents chase a target while a door swings shut, and then go round.
//!
//! `cargo run -p polyhew --example chase > chase.svg`

use std::f64::consts::TAU;

use polyhew::io::{Answer, Format, Geometry, Layout, Region, Rings, Route, Writer};
use polyhew::navigate::{Navigator, Obstacle, Scratch};
use polyhew::{Point, Polygon};

const RADIUS: f64 = 0.75;
/// How far an agent gets in a frame.
const STRIDE: f64 = 2.0;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let floor = Polygon::from_rings([[[0, 0], [20, 0], [20, 16], [0, 16]]])?;
    let mut level = Navigator::new([floor], RADIUS)?;
    level.add(Polygon::from_rings([[[3, 6], [6, 6], [6, 9], [3, 9]]])?);
    level.add(Polygon::from_rings([[[14, 8], [17, 9], [15, 12]]])?);
    // A partition with a doorway from y = 3 to 6, and a gap at the top.
    let partition =
        [[[10, 0], [10, 3]], [[10, 6], [10, 14]]].map(|it| it.map(Point::from).to_vec());
    for wall in &partition {
        level.add(Obstacle::wall(wall)?);
    }
    let door = level.add(Obstacle::wall(leaf(90.0))?);

    let mut agents = [[7, 2], [1, 1], [1, 12]].map(Point::from);
    let mut picture = Writer::new(std::io::stdout(), Format::Svg).layout(Layout::Grid);
    let scratch = &mut Scratch::new();
    for (frame, opening) in (0..).zip([90.0, 65.0, 40.0, 15.0, 0.0, 0.0]) {
        // Changes come first. The level is prepared anew once, by the frame's first query.
        level.replace(door, Obstacle::wall(leaf(opening))?)?;
        let target = Point::new(18.5, 2.0 + f64::from(frame));

        let polygons = level.parts()?.map(Rings::from).collect();
        let lines = partition
            .iter()
            .chain(&[leaf(opening)])
            .map(|wall| Point::as_arrays(wall).to_vec())
            .collect();
        picture.write(&Answer::Backdrop(Geometry { polygons, lines, ..Geometry::default() }))?;
        for (number, agent) in agents.iter_mut().enumerate() {
            // If the door has swung into an agent, `path_toward` pushes the agent clear of it.
            let route = level.path_toward(*agent, target, scratch)?;
            let (start, length) = (route.points()[0], route.length());
            let sight = if level.look(start, target)?.is_none() { "in sight" } else { "hidden" };
            eprintln!("frame {frame}: agent {number} has {length:.1} to go; the target is {sight}");
            picture.write(&Answer::Region(body(start)))?;
            picture.write(&Answer::Route(Route::new(route.points(), Vec::new(), length)))?;
            *agent = route.point_after(STRIDE);
        }
    }
    picture.finish()?;
    Ok(())
}

/// The door, when it is open by so many degrees.
fn leaf(opening: f64) -> Vec<Point> {
    let (sine, cosine) = opening.to_radians().sin_cos();
    vec![Point::new(10.0, 6.0), Point::new(10.0 + 3.0 * sine, 6.0 - 3.0 * cosine)]
}

/// A disc to draw.
fn body(centre: Point) -> Region {
    let around = (0..24).map(|step| (f64::from(step) * TAU / 24.0).sin_cos());
    let rim = around.map(|(y, x)| Point::new(centre.x + RADIUS * x, centre.y + RADIUS * y));
    Region::new(centre, &Vec::from_iter(rim), TAU / 2.0 * RADIUS * RADIUS)
}
