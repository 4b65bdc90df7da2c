//! Formats that are not read get one error, which names them and a way out.

use polyhew_io::{ReadOptions, Reader};

use crate::{only, triangle};

#[test]
fn each_is_named_with_a_way_out() {
    let zip = |member: &str| [b"PK\x03\x04", &[0; 26][..], member.as_bytes()].concat();
    let tar = [b"a.shp", &[0; 252][..], b"ustar\0"].concat();
    for (bytes, name, way) in [
        (
            &b"  0\r\nSECTION\r\n  2\r\nHEADER\r\n"[..],
            "DXF",
            "ogr2ogr out.geojson in.dxf -nlt POLYGON",
        ),
        (b"999\n# a\n999\n\n0\nSECTION\n", "DXF", "ogr2ogr"),
        (b"AutoCAD Binary DXF\r\n\x1a\0\0\0SECTION", "binary DXF", "ezdxf"),
        (b"AC1032\0\0\0\0", "DWG", "DXF"),
        (b"<?xml version='1.0'?>\n<!-- <svg> --><kml>", "KML", "in.kml"),
        (b"<ogr:Layer\n xmlns:gml='http://www.opengis.net/gml'>", "GML", "in.gml"),
        (b"<?xml version='1.0'?>\n<map version='1.10' tilewidth='16'>", "Tiled", "tmxrasterizer"),
        (
            b"{ \"compressionlevel\":-1,\n \"editorsettings\":{},\"type\":\"map\"}",
            "Tiled",
            "out.png",
        ),
        (b"{\"height\":2,\"layers\":[{\"data\":[1,0]}],\"tilewidth\":8}", "Tiled", "out.png"),
        (b"<gpx version='1.1'>", "GPX", "in.gpx"),
        (b"<osm version='0.6'>", "OSM", "multipolygons"),
        (b"\0\0\0\x0d\x0a\x09OSMHeader", "OSM", "in.osm.pbf"),
        (b"SQLite format 3\0", "GeoPackage", "in.gpkg LAYER"),
        (b"PAR1\x15\x04\x15\0", "Parquet", "in.parquet"),
        (&zip("doc.kml"), "KMZ", "in.kmz"),
        (&zip("[Content_Types].xml"), "Excel", "out.csv"),
        (&zip("roads.shp"), "ZIP", "unzip"),
        (&tar, "tar", "tar -x"),
        (b"Version 300\nCharset \"Neutral\"\n", "MapInfo", "in.mif"),
        (b"!table\n!version 300\n", "MapInfo", "in.tab"),
        (b"# Blender\nmtllib a.mtl\no Cube\nv 1 1 -1\n", "OBJ", "in.obj"),
        (b"solid a\n facet normal 0 0 1\n", "STL", "in.stl"),
        (b"solid a\0\0\0\0", "STL", "in.stl"),
        (b"ply\nformat ascii 1.0\n", "PLY", "in.ply"),
        (b"OFF\n3 1 0\n0 0 0\n", "OFF", "in.off"),
        (b"%PDF-1.7\n", "PDF", "pdftocairo"),
        (b"\x28\xb5\x2f\xfd\0\0", "zstd", "zstd -d"),
        (b"BZh91AY&SY", "bzip2", "bzip2 -d"),
        (b"\xfd7zXZ\0\0\x04", "xz", "xz -d"),
        (b"\x03\x7c\x0c\x15\x01\0\0\0\x41\0", ".dbf", ".shp"),
        (b"PROJCS[\"British_National_Grid\",GEOGCS[]]", ".prj", ".shp"),
        (b"\xff\xfe\0\0P\0\0\0", "UTF-32", "iconv"),
    ] {
        let message = only(bytes).unwrap_err();
        let (what, remedy) = message.split_once("; ").expect(&message);
        assert!(what.contains(name) && remedy.contains(way), "{name}: {message}");
    }
}

#[test]
fn a_title_that_starts_alike_is_still_a_title() {
    for title in ["Version 2", "solid ground", "AutoCAD export", "ply", "g force", "off", "AC1032"]
    {
        let table = format!("{title}\nx,y\n0,0\n4.5,0\n0,3\n");
        assert_eq!(only(table).expect(title).polygons, [triangle()]);
    }
}

#[test]
fn binary_stl_is_told_by_its_name() {
    let mut reader = Reader::new(&[0; 134][..], ReadOptions::default()).path("part.STL");
    assert!(reader.next().unwrap().unwrap_err().to_string().contains("STL mesh"));
}

#[test]
fn a_format_that_is_turned_off_names_its_feature() {
    for (bytes, feature, is_on) in [
        (&b"\x1f\x8b\x08\0\0\0\0\0"[..], "`gzip`", cfg!(feature = "gzip")),
        (b"\0\0\x27\x0a\0\0\0\0", "`shapefile`", cfg!(feature = "shapefile")),
        (b"\x89PNG\r\n\x1a\n", "`png`", cfg!(feature = "png")),
        (b"P5\n1 1\n255\n", "`pnm`", cfg!(feature = "pnm")),
        (b"fgb\x03fgb\x01", "`flatgeobuf`", cfg!(feature = "flatgeobuf")),
    ] {
        let message = only(bytes).unwrap_err();
        assert!(message.contains(if is_on { "cut short" } else { feature }), "{message}");
    }
}
