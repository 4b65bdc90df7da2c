//! Where to ask: queries read from a table, or drawn at random.

use polyhew_polygon::Polygon;
use polyhew_predicates::Point;
use polyhew_triangulate::{Algorithm, triangulate};
use rand_pcg::Pcg64;
use rand_pcg::rand_core::{Rng, SeedableRng};

/// Queries of `N` points each.
#[derive(Debug, PartialEq)]
pub struct Queries<const N: usize> {
    /// At least one query.
    pub points: Vec<[Point; N]>,
    /// The right answer to each, if known.
    pub answers: Option<Vec<f64>>,
}

impl<const N: usize> Queries<N> {
    /// Reads a table whose first columns are coordinates, parted by commas or white space. A header
    /// is optional; the column that it calls `answer` holds the answers.
    pub fn parse(text: &str, answer: &str) -> Result<Self, String> {
        let mut rows = text.lines().map(cells).zip(1..).filter(|row| !row.0.is_empty()).peekable();
        let header = rows.next_if(|(cells, _)| cells[0].parse::<f64>().is_err());
        let column = header.and_then(|(names, _)| names.iter().position(|name| *name == answer));
        let (mut points, mut answers) = (Vec::new(), Vec::new());
        for (cells, line) in rows {
            let number = |at: usize| {
                let value = cells.get(at).and_then(|cell| cell.parse::<f64>().ok());
                value.ok_or_else(|| format!("line {line} has no number in column {}", at + 1))
            };
            let mut query = [Point::new(0.0, 0.0); N];
            for (at, point) in query.iter_mut().enumerate() {
                *point = Point::new(number(2 * at)?, number(2 * at + 1)?);
            }
            points.push(query);
            answers.extend(column.map(number).transpose()?);
        }
        if points.is_empty() {
            return Err("it holds no query".to_owned());
        }
        Ok(Self { points, answers: column.map(|_| answers) })
    }

    /// Seeded points spread evenly over the polygon. In a sliver, rounding can put one just outside.
    pub fn random(polygon: &Polygon, count: usize) -> Self {
        let corners = |triangle: [u32; 3]| triangle.map(|at| polygon.points()[at as usize]);
        let triangles: Vec<_> =
            triangulate(polygon, Algorithm::Auto).into_iter().map(corners).collect();
        let mut total = 0.0;
        let add = |triangle: &[Point; 3]| {
            total += area(triangle);
            total
        };
        let area_so_far: Vec<f64> = triangles.iter().map(add).collect();
        let mut random = Random::default();
        let mut draw = |_| {
            let mark = random.fraction() * total;
            let at = area_so_far.partition_point(|&area| area < mark);
            random.point_in(triangles[at.min(triangles.len() - 1)])
        };
        Self { points: (0..count).map(|_| std::array::from_fn(&mut draw)).collect(), answers: None }
    }
}

fn cells(line: &str) -> Vec<&str> {
    line.split(|c: char| c == ',' || c.is_whitespace()).filter(|cell| !cell.is_empty()).collect()
}

/// The area of an open counter-clockwise ring.
pub fn area(ring: &[Point]) -> f64 {
    let Some(&o) = ring.first() else { return 0.0 };
    let cross = |a: Point, b: Point| (a.x - o.x) * (b.y - o.y) - (a.y - o.y) * (b.x - o.x);
    ring.windows(2).map(|edge| cross(edge[0], edge[1])).sum::<f64>() / 2.0
}

/// The length of the segment between two points.
pub fn distance(a: Point, b: Point) -> f64 {
    (a.x - b.x).hypot(a.y - b.y)
}

/// Random draws that are the same in every run.
#[derive(Debug)]
pub struct Random(Pcg64);

impl Default for Random {
    fn default() -> Self {
        Self(Pcg64::seed_from_u64(0))
    }
}

impl Random {
    /// One of the items, of which there must be some.
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[(self.0.next_u64() % items.len() as u64) as usize]
    }

    /// A point of the triangle, all being equally likely.
    pub fn point_in(&mut self, [a, b, c]: [Point; 3]) -> Point {
        let (s, t) = (self.fraction(), self.fraction());
        let (s, t) = if s + t > 1.0 { (1.0 - s, 1.0 - t) } else { (s, t) };
        Point::new(a.x + s * (b.x - a.x) + t * (c.x - a.x), a.y + s * (b.y - a.y) + t * (c.y - a.y))
    }

    /// Puts the items in any order, all being equally likely.
    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, (self.0.next_u64() % (last as u64 + 1)) as usize);
        }
    }

    /// A number from 0 up to 1, which is left out.
    pub fn fraction(&mut self) -> f64 {
        f64::from(self.0.next_u32()) / 2f64.powi(32)
    }
}

#[cfg(test)]
mod tests {
    use polyhew_testkit::covers;

    use super::*;

    #[test]
    fn a_header_names_the_answers() {
        let points = vec![[Point::new(1.0, 2.0)]];
        let read = Queries::parse("x\ty\tid\tarea\n\n1\t2\ta\t3.5\n", "area");
        assert_eq!(read, Ok(Queries { points: points.clone(), answers: Some(vec![3.5]) }));
        assert_eq!(Queries::parse("1, 2, 3.5", "area"), Ok(Queries { points, answers: None }));
    }

    #[test]
    fn short_and_empty_tables_are_refused() {
        let error = |text| Queries::<2>::parse(text, "length").unwrap_err();
        assert_eq!(error("1 2 3 4\n1 2 3"), "line 2 has no number in column 4");
        assert_eq!(error("x y\n"), "it holds no query");
    }

    #[test]
    fn random_points_are_inside_and_spread_by_area() {
        let ell = [[0.0, 0.0], [9.0, 0.0], [9.0, 1.0], [1.0, 1.0], [1.0, 2.0], [0.0, 2.0]];
        let queries = Queries::<1>::random(&Polygon::new(&ell, &[]).unwrap(), 1000).points;
        assert!(queries.iter().all(|&[point]| covers(&ell, &[], point.into())));
        let in_upper_tenth = queries.iter().filter(|[point]| point.y > 1.0).count();
        assert!((70..130).contains(&in_upper_tenth), "{in_upper_tenth}");
    }
}
