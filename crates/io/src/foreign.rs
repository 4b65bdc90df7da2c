//! Formats that people may well bring, but that are not read. Each gets one error with a way out.

use std::io;

use crate::error::unreadable;

/// A format that is not read.
#[derive(Clone, Copy)]
pub(crate) struct Foreign(&'static str, Remedy);

#[derive(Clone, Copy)]
enum Remedy {
    /// GDAL reads it, given these arguments.
    Gdal(&'static str),
    /// The same for a file with this extension, of whose layers the output can hold only one.
    Layers(&'static str),
    /// The same for the sheets of a workbook.
    Sheets(&'static str),
    /// A mesh with this extension.
    Mesh(&'static str),
    Convert(&'static str),
    Unpack(&'static str),
    Other(&'static str),
}

use Remedy::{Convert, Gdal, Layers, Mesh, Other, Sheets, Unpack};

impl From<Foreign> for io::Error {
    fn from(Foreign(name, remedy): Foreign) -> Self {
        let remedy = match remedy {
            Gdal(input) => format!("convert it with `ogr2ogr out.geojson {input}`"),
            Layers(extension) => format!(
                "list its layers with `ogrinfo -q in.{extension}`, and convert one with \
                 `ogr2ogr out.geojson in.{extension} LAYER`"
            ),
            Sheets(extension) => format!(
                "save one sheet as CSV, or convert it with `ogr2ogr out.csv in.{extension} SHEET`"
            ),
            Mesh(extension) => format!(
                "convert its faces with `python3 -c \"import shapely, trimesh; \
                 [print(shapely.Polygon(t)) for t in trimesh.load_mesh('in.{extension}').triangles]\" \
                 > out.wkt`"
            ),
            Convert(command) => format!("convert it with `{command}`"),
            Unpack(command) => format!("unpack it with `{command}`"),
            Other(advice) => advice.into(),
        };
        unreadable(format!("this looks like {name}; {remedy}"))
    }
}

pub(crate) const STL: Foreign = Foreign("an STL mesh", Mesh("stl"));
pub(crate) const TAR: Foreign = Foreign("a tar archive", Unpack("tar -xf in.tar"));
pub(crate) const GEODATABASE: Foreign = Foreign("an Esri file geodatabase", Layers("gdb"));
#[cfg(feature = "shapefile")]
pub(crate) const SHX: Foreign = Foreign("the index of a shapefile (.shx)", SHP_INSTEAD);
const SHP_INSTEAD: Remedy = Other("name the .shp beside it instead");
const SAVE_AS_CSV: Remedy = Other("save one sheet as CSV");
const UNPACK: Remedy = Other("unpack it first");
const TRACE: Remedy = Other(
    "convert it with `gdal_translate IMAGE out.png` and give --inside, or if it is a map of \
     classes trace it with `gdal_polygonize.py IMAGE out.geojson`",
);
const TILED: Foreign = Foreign(
    "a map of the Tiled editor",
    Other("draw one of its layers with `tmxrasterizer --show-layer LAYER MAP out.png`"),
);

/// How many bytes [`by_magic`] wants to see of a file that starts with `head`.
pub(crate) fn head_length(head: &[u8]) -> usize {
    // The name of an archive's first member tells what it is.
    if head.starts_with(b"PK\x03\x04") { 128 } else { 8 }
}

/// Tells a binary format by its first bytes.
pub(crate) fn by_magic(head: &[u8]) -> Option<Foreign> {
    Some(match head {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            Foreign("UTF-32 text", Convert("iconv -f UTF-32 -t UTF-8 in.txt > out.txt"))
        }
        [b'P', b'K', 3, 4, ..] => archive(&head[..head.len().min(head_length(head))]),
        [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..] => {
            Foreign("a bzip2 file", Unpack("bzip2 -dk in.bz2"))
        }
        [b'A', b'C', b'1', b'0', b'0'..=b'9', b'0'..=b'9', 0, ..] => {
            Foreign("a DWG drawing", Other("save it as DXF, and convert that"))
        }
        [0, 0, 0, _, 0x0a, 9, b'O', b'S', ..] => {
            Foreign("OpenStreetMap (OSM) data", Gdal("in.osm.pbf multipolygons"))
        }
        // A version, a date and a count of rows.
        [3 | 4 | 0x30 | 0x31 | 0x83 | 0x8b | 0xf5, _, 1..=12, 1..=31, _, _, _, 0, ..] => Foreign(
            "a dBASE table (.dbf)",
            Other("name the .shp beside it instead, or convert it with `ogr2ogr out.csv in.dbf`"),
        ),
        _ => MAGIC.iter().find(|(magic, _)| head.starts_with(magic))?.1,
    })
}

const MAGIC: &[(&[u8], Foreign)] = &[
    (b"\x28\xb5\x2f\xfd", Foreign("a zstd file", Unpack("zstd -d in.zst"))),
    (b"\xfd7zXZ\0", Foreign("an xz file", Unpack("xz -dk in.xz"))),
    (b"\x04\x22\x4d\x18", Foreign("an LZ4 file", Unpack("lz4 -d in.lz4 out"))),
    (b"7z\xbc\xaf\x27\x1c", Foreign("a 7-Zip archive", UNPACK)),
    (b"Rar!\x1a\x07", Foreign("a RAR archive", UNPACK)),
    (b"\xd0\xcf\x11\xe0", Foreign("an Excel workbook", SAVE_AS_CSV)),
    (b"SQLite f", Foreign("a GeoPackage or another SQLite file", Layers("gpkg"))),
    (b"PAR1\x15", Foreign("a Parquet file", Gdal("in.parquet"))),
    (b"ARROW1\0", Foreign("an Arrow or Feather file", Gdal("in.arrow"))),
    (b"PMTiles\x03", Foreign("a PMTiles archive", Layers("pmtiles"))),
    (b"\x08\x09\xfe\x02", Foreign("a DGN drawing", Gdal("in.dgn"))),
    (b"\xc8\x09\xfe\x02", Foreign("a DGN drawing", Gdal("in.dgn"))),
    (b"glTF\x02", Foreign("a glTF mesh", Mesh("glb"))),
    (b"%PDF-", Foreign("a PDF file", Convert("pdftocairo -svg in.pdf out.svg"))),
    (
        b"%!PS",
        Foreign(
            "PostScript",
            Convert("ps2pdf -dEPSCrop in.eps out.pdf && pdftocairo -svg out.pdf out.svg"),
        ),
    ),
    (b"\xff\xd8\xff", Foreign("a JPEG picture, which has no polygons", TRACE)),
    (b"II*\0", Foreign("a TIFF picture, which has no polygons", TRACE)),
    (b"MM\0*", Foreign("a TIFF picture, which has no polygons", TRACE)),
];

fn archive(head: &[u8]) -> Foreign {
    let has = |name: &str| head.windows(name.len()).any(|window| window == name.as_bytes());
    if has(".kml") {
        Foreign("a KMZ file, which is KML in a ZIP archive", Layers("kmz"))
    } else if ["[Content_Types]", "_rels/", "docProps/", "xl/"].into_iter().any(has) {
        Foreign("an Excel workbook or a like ZIP archive", Sheets("xlsx"))
    } else if has("opendocument.spreadsheet") {
        Foreign("an OpenDocument spreadsheet", Sheets("ods"))
    } else {
        Foreign("a ZIP archive", Unpack("unzip in.zip"))
    }
}

/// Tells a dialect of XML by the inside of its root's start tag.
pub(crate) fn by_root(tag: &str) -> Option<Foreign> {
    let name = tag.split(|it: char| it.is_whitespace() || it == '/').next()?;
    Some(match name.rsplit(':').next()? {
        "svg" => return None,
        "kml" => Foreign("KML", Layers("kml")),
        "gpx" => Foreign("GPX", Gdal("in.gpx tracks -explodecollections -nlt POLYGON")),
        "osm" => Foreign("OpenStreetMap (OSM) data", Gdal("in.osm multipolygons")),
        "map" if tag.contains("tilewidth") => TILED,
        "COLLADA" => Foreign("a COLLADA mesh", Mesh("dae")),
        "Workbook" => Foreign("an Excel workbook", SAVE_AS_CSV),
        _ if tag.contains("opengis.net/kml") => Foreign("KML", Layers("kml")),
        _ if tag.contains("opengis.net/") || name.starts_with("gml:") => {
            Foreign("GML", Layers("gml"))
        }
        _ => return None,
    })
}

/// Tells a dialect of JSON by the members of an object, up to the first that is an array or an object.
pub(crate) fn by_members(members: &str) -> Option<Foreign> {
    let has = |key| members.split(',').any(|it| it.trim_start().starts_with(&format!("\"{key}\"")));
    let is_tiled = has("compressionlevel") || has("tilewidth") || has("height") && has("layers");
    (is_tiled && !members.contains("\"Feature")).then_some(TILED)
}

/// What the first lines of a text are, as far as they go.
pub(crate) enum Verdict {
    Foreign(Foreign),
    /// The next line may tell.
    Open,
    /// None of the formats here.
    Clear,
}

/// Tells a text format by its first lines, trimmed and in lower case, without blanks and comments.
pub(crate) fn by_lines(lines: &[&str]) -> Verdict {
    const OBJ: &[&str] = &["v", "vn", "vt", "o", "g", "s", "mtllib", "usemtl"];
    const MIF: &[&str] = &["charset", "delimiter", "coordsys", "columns", "unique", "index"];
    const PRJ: &[&str] = &["projcs", "geogcs", "compd_cs", "local_cs", "projcrs", "geogcrs"];
    let word = |line: &&str| line.split_whitespace().next().unwrap_or_default().to_owned();
    let words: Vec<_> = lines.iter().map(word).collect();
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    let (first, last) = (lines[0], lines[lines.len() - 1]);
    let numbers = last.split_whitespace().skip(1).take_while(|it| it.parse::<f64>().is_ok());
    Verdict::Foreign(match words[..] {
        // Group codes and values take turns, and the code 999 is for a comment.
        ["999", _, ..] => return lines.get(2).map_or(Verdict::Open, |_| by_lines(&lines[2..])),
        ["0", "section"] => Foreign("a DXF drawing", Gdal("in.dxf -nlt POLYGON -dim XY")),
        _ if first == "autocad binary dxf" => Foreign(
            "a binary DXF drawing",
            Convert(
                "python3 -c \"import ezdxf; ezdxf.readfile('in.dxf').saveas('text.dxf')\" \
                 && ogr2ogr out.geojson text.dxf -nlt POLYGON -dim XY",
            ),
        ),
        ["solid", "facet"] => STL,
        ["ply", "format"] => Foreign("a PLY mesh", Mesh("ply")),
        ["version", next] if MIF.contains(&next) => Foreign("a MapInfo file", Gdal("in.mif")),
        ["!table"] => Foreign("a MapInfo table", Gdal("in.tab")),
        ["ncols", "nrows"] => Foreign("a raster", Convert("gdal_polygonize.py in.asc out.geojson")),
        ["off", _] if first == "off" && numbers.clone().count() == 2 => {
            Foreign("an OFF mesh", Mesh("off"))
        }
        _ if first.split_once('[').is_some_and(|(keyword, _)| PRJ.contains(&keyword)) => {
            Foreign("the reference system of a shapefile (.prj)", SHP_INSTEAD)
        }
        [.., "v"] if numbers.count() >= 3 => Foreign("an OBJ mesh", Mesh("obj")),
        ["0" | "999" | "off" | "ply"] if first == words[0] => return Verdict::Open,
        ["solid" | "version" | "ncols"] => return Verdict::Open,
        _ if words.iter().all(|word| OBJ.contains(word)) => return Verdict::Open,
        _ => return Verdict::Clear,
    })
}
