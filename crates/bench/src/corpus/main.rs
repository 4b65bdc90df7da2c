//! `cargo xtask corpus`: makes the real workloads from public packages.
//!
//! Each is a file of valid polygons, one WKT a line. Polygons that are invalid as published go into the table
//! `repair.tsv` instead. Two more tables hold queries for the game map, with their answers.

mod glyphs;
mod levels;
mod package;
mod queries;
mod roadmap;
mod straight;
mod tiles;
mod topology;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use polyhew_io::{Format, Geometry, Rings, Writer};
use polyhew_polygon::Polygon;
use polyhew_repair::{FillRule, repair};

use self::package::{DEJAVU, MVT_FIXTURES, PACKAGES, US_ATLAS, WORLD_ATLAS};

type Result<T> = std::result::Result<T, Box<dyn Error>>;
/// A shell and its holes, which may be invalid.
type Outline = Vec<Vec<[f64; 2]>>;

/// The folders of `real-world/` that hold tiles as they are served.
const PLACES: [&str; 8] = [
    "bangkok",
    "chicago",
    "nepal",
    "norway",
    "osm-qa-astana",
    "osm-qa-montevideo",
    "sanfrancisco",
    "uruguay",
];
/// The place whose outlines are given straight vertices.
const DENSIFIED: &str = "sanfrancisco";
/// How many of the largest land masses are the coastlines.
const COASTLINES: usize = 6;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let folder = match &Vec::from_iter(env::args_os().skip(1))[..] {
        [] => root.join("target/corpus"),
        [folder] if !folder.to_string_lossy().starts_with('-') => folder.into(),
        _ => {
            eprintln!("Usage: cargo xtask corpus [FOLDER]");
            return ExitCode::from(2);
        }
    };
    let outcome = Corpus { folder, invalid: Vec::new() }.make();
    outcome
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

struct Corpus {
    folder: PathBuf,
    /// Each with the name of its workload.
    invalid: Vec<(String, Rings)>,
}

impl Corpus {
    fn make(mut self) -> Result<()> {
        let downloads = self.folder.join("packages");
        fs::create_dir_all(&downloads)?;
        let [world, states, fonts, tiles] =
            [WORLD_ATLAS, US_ATLAS, DEJAVU, MVT_FIXTURES].map(|it| it.open(&downloads));
        let (world, tiles) = (world?, tiles?);

        self.add("countries", topology::polygons(world.file("countries-50m.json")?, "countries")?)?;
        self.add("counties", topology::polygons(states?.file("counties-10m.json")?, "counties")?)?;
        self.add("glyphs", glyphs::outlines(fonts?.file("ttf/DejaVuSerif.ttf")?)?)?;
        for place in PLACES {
            let folder = format!("real-world/{place}/");
            let outlines = tiles.files_in(&folder).map(tiles::polygons);
            let outlines = outlines.collect::<Result<Vec<_>>>()?.concat();
            if place == DENSIFIED {
                self.add("straight-vertices", straight::outlines(&outlines))?;
            }
            self.add(&format!("tiles-{place}"), outlines)?;
        }
        let mut land = Vec::new();
        for outline in topology::polygons(world.file("land-10m.json")?, "land")? {
            land.extend(filled(&outline, FillRule::EvenOdd)?);
        }
        land.sort_by_key(|polygon| std::cmp::Reverse(polygon.points().len()));
        self.write("coastlines", &land[..COASTLINES])?;
        self.write("tile-maps", &levels::tile_maps()?)?;
        let map = levels::game_map()?;
        fs::write(self.folder.join("game-map-visibility.tsv"), queries::views(&map))?;
        fs::write(self.folder.join("game-map-paths.tsv"), queries::paths(&map))?;
        self.write("game-map", &[map])?;

        let mut table = b"workload\twkt\n".to_vec();
        for (name, rings) in self.invalid {
            table.extend([name.as_bytes(), b"\t", &wkt([rings])?].concat());
        }
        fs::write(self.folder.join("repair.tsv"), table)?;
        let credits: String = PACKAGES.iter().map(|package| package.credit() + "\n").collect();
        fs::write(self.folder.join("CREDITS.txt"), &credits)?;
        eprintln!("\n{credits}\nWrote {}", self.folder.canonicalize()?.display());
        Ok(())
    }

    fn add(&mut self, name: &str, outlines: Vec<Outline>) -> Result<()> {
        let mut valid = Vec::new();
        for rings in outlines.iter().map(rings) {
            match Polygon::new(&rings.points, &rings.hole_starts) {
                Ok(polygon) => valid.push(polygon),
                Err(_) => self.invalid.push((name.to_owned(), rings)),
            }
        }
        self.write(name, &valid)
    }

    fn write(&self, name: &str, polygons: &[Polygon]) -> Result<()> {
        let vertices: usize = polygons.iter().map(|polygon| polygon.points().len()).sum();
        eprintln!("{name}: {} polygons, {vertices} points", polygons.len());
        Ok(fs::write(
            self.folder.join(format!("{name}.wkt")),
            wkt(polygons.iter().map(Rings::from))?,
        )?)
    }
}

fn rings(outline: &Outline) -> Rings {
    let ends = outline.iter().scan(0, |end, ring| {
        *end += ring.len() as u32;
        Some(*end)
    });
    Rings::new(outline.concat(), ends.take(outline.len().saturating_sub(1)).collect())
}

/// Not by `hypot`, which rounds by platform.
fn distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    let [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    (dx * dx + dy * dy).sqrt()
}

/// The valid polygons of any rings.
fn filled(outline: &Outline, rule: FillRule) -> Result<Vec<Polygon>> {
    let Rings { points, hole_starts, .. } = rings(outline);
    Ok(repair(&points, &hole_starts, rule)?.parts().iter().map(|it| it.polygon().clone()).collect())
}

fn wkt(polygons: impl IntoIterator<Item = Rings>) -> Result<Vec<u8>> {
    let mut writer = Writer::new(Vec::new(), Format::Wkt);
    polygons.into_iter().try_for_each(|rings| {
        writer.write(&Geometry { is_one_polygon: true, ..rings.into() }.into())
    })?;
    Ok(writer.finish()?)
}
