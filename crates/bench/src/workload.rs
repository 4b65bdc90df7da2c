//! The inputs of the benchmarks: seeded families, and files of WKT polygons.

use std::error::Error;
use std::fs::{self, File};
use std::io::BufReader;
use std::path::{Path, PathBuf};
use std::str::FromStr;

use polyhew_generate::{Family, GenerateError, Recipe};
use polyhew_io::{ReadOptions, Reader, Rings};
use polyhew_polygon::Polygon;

use crate::cloud::Spread;
use crate::results::Subject;

const LIST: &str = include_str!("../../../bench-data/workloads.txt");

/// Polygons that are timed together. None has closing or repeated points.
#[derive(Debug)]
pub struct Workload {
    /// The family's or the file's name.
    pub name: String,
    /// For a family, the number of vertices asked of each polygon.
    pub size: Option<usize>,
    /// The polygons.
    pub polygons: Vec<Polygon>,
    /// For a file, the line on which each polygon's geometry starts, counted from 1.
    pub lines: Vec<usize>,
}

impl Workload {
    /// Polygons of one size with about `total` vertices in all, each from its own seed, so that a
    /// branch predictor cannot learn them.
    pub fn generate(family: Family, size: usize, total: usize) -> Result<Self, GenerateError> {
        let seeds = 0..(total / size).max(1) as u64;
        let polygons = seeds.map(|seed| Recipe::new(family, size).seed(seed).generate());
        let polygons = polygons.collect::<Result<_, _>>()?;
        Ok(Self { name: family.name().to_owned(), size: Some(size), polygons, lines: Vec::new() })
    }

    /// The valid polygons of a WKT file, which may be none, and how many invalid ones were left out.
    pub fn read(path: &Path) -> Result<(Self, usize), Box<dyn Error>> {
        let (mut polygons, mut lines, mut left_out) = (Vec::new(), Vec::new(), 0);
        for record in Reader::new(BufReader::new(File::open(path)?), ReadOptions::default()) {
            let record = record?;
            for polygon in record.geometry?.polygons.iter().map(valid_polygon) {
                left_out += usize::from(polygon.is_none());
                lines.extend(polygon.is_some().then_some(record.line));
                polygons.extend(polygon);
            }
        }
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        Ok((Self { name, size: None, polygons, lines }, left_out))
    }

    /// Its name and size in the results.
    pub fn subject(&self) -> Subject {
        match self.size {
            Some(size) => Subject::seeded(&self.name, size),
            None => Subject::file(&self.name, self.vertex_counts().sum()),
        }
    }

    /// The number of vertices of each polygon.
    pub fn vertex_counts(&self) -> impl Iterator<Item = usize> {
        self.polygons.iter().map(|polygon| polygon.points().len())
    }
}

/// The families of a section of `bench-data/workloads.txt`, each with its sizes in rising order.
pub fn families(section: &str) -> Vec<(Family, Vec<usize>)> {
    read_section(section)
}

/// The same for a section that lists sets of points.
pub fn spreads(section: &str) -> Vec<(Spread, Vec<usize>)> {
    read_section(section)
}

fn read_section<T: FromStr>(section: &str) -> Vec<(T, Vec<usize>)> {
    let parse = |line: &str| {
        let mut words = line.split_whitespace();
        let kind = words.next()?.parse().ok()?;
        Some((kind, words.map(|size| size.parse().ok()).collect::<Option<_>>()?))
    };
    let lines = LIST.lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let heading = format!("[{section}]");
    let lines = lines.skip_while(|line| *line != heading).skip(1);
    lines
        .take_while(|line| !line.starts_with('['))
        .map(|line| parse(line).unwrap_or_else(|| panic!("workloads.txt: bad line {line}")))
        .collect()
}

/// The `.wkt` files of a folder in order of name, or the path itself if it is a file.
pub fn wkt_files(path: &Path) -> std::io::Result<Vec<PathBuf>> {
    if path.is_file() {
        return Ok(vec![path.to_owned()]);
    }
    let entries = fs::read_dir(path)?.map(|entry| entry.map(|entry| entry.path()));
    let mut files = entries.collect::<Result<Vec<_>, _>>()?;
    files.retain(|file| file.extension().is_some_and(|extension| extension == "wkt"));
    files.sort();
    Ok(files)
}

fn valid_polygon(polygon: &Rings) -> Option<Polygon> {
    let rings = polygon.iter().map(|ring| {
        let mut points = ring.to_vec();
        points.dedup();
        if points.first() == points.last() {
            points.pop();
        }
        points
    });
    Polygon::from_rings(rings).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_family_is_listed_from_a_size_it_can_make() {
        let listed = families("triangulate");
        assert!(Family::ALL.iter().all(|family| listed.iter().any(|(other, _)| other == family)));
        for (family, sizes) in listed {
            assert!(sizes.is_sorted());
            let batch = Workload::generate(family, sizes[0], 3 * sizes[0]).unwrap();
            assert_eq!(batch.polygons.len(), 3);
        }
    }

    #[test]
    fn every_section_lists_sizes_that_rise() {
        for section in LIST.lines().filter_map(|line| line.strip_prefix('[')?.strip_suffix(']')) {
            let listed = read_section::<String>(section);
            assert!(!listed.is_empty(), "{section}");
            for (name, sizes) in listed {
                let most = if ["hull", "rectangle", "points"].contains(&section) {
                    name.parse::<Spread>().map(|_| polyhew_polygon::MAX_VERTICES).unwrap()
                } else {
                    name.parse::<Family>().unwrap().max_vertices()
                };
                assert!(sizes.is_sorted() && sizes.last() <= Some(&most));
            }
        }
    }
}
