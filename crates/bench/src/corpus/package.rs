//! The npm packages that the corpus is made of, each pinned by its version and its checksum.

use std::collections::BTreeMap;
use std::fs;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};

use sha2::{Digest, Sha256};

use crate::Result;

#[derive(Clone, Copy)]
pub(crate) struct Package {
    name: &'static str,
    version: &'static str,
    sha256: &'static str,
    source: &'static str,
}

pub(crate) const WORLD_ATLAS: Package = Package {
    name: "world-atlas",
    version: "2.0.2",
    sha256: "032e7765f2ce00edaeafec23ff22bc3b77e42987c257da944cc585b452c05b97",
    source: "countries and coastlines by Natural Earth, in the public domain; packed by Michael Bostock, ISC",
};
pub(crate) const US_ATLAS: Package = Package {
    name: "us-atlas",
    version: "3.0.1",
    sha256: "e6daba1800885868303ad3549da62f85a557b8142bb72629ec15651de62f9c5d",
    source: "counties by the US Census Bureau, in the public domain; packed by Michael Bostock, ISC",
};
pub(crate) const DEJAVU: Package = Package {
    name: "dejavu-fonts-ttf",
    version: "2.37.3",
    sha256: "b7013ac58f9225250619db82cfb72e99c37ca8195f2b5a06a9e6a95bc5e1c84a",
    source: "glyphs © Bitstream, Inc., with DejaVu's changes in the public domain; see the package's LICENSE",
};
pub(crate) const MVT_FIXTURES: Package = Package {
    name: "@mapbox/mvt-fixtures",
    version: "4.0.0",
    sha256: "214047a8e5df8dd0470515fbacf79dfafa88affc24cf41b83e23bfacaa30e7bd",
    source: "vector tiles © OpenStreetMap contributors, ODbL 1.0; packed by Mapbox, CC0 1.0",
};
pub(crate) const PACKAGES: [Package; 4] = [WORLD_ATLAS, US_ATLAS, DEJAVU, MVT_FIXTURES];

/// A package's files by path. They stay in memory, and none of its code is run.
pub(crate) struct Files(BTreeMap<String, Vec<u8>>);

impl Package {
    pub(crate) fn credit(self) -> String {
        format!("{} {}: {}", self.name, self.version, self.source)
    }

    /// Has npm fetch it, unless it is in the folder already.
    pub(crate) fn open(self, folder: &Path) -> Result<Files> {
        let Self { name, version, sha256, .. } = self;
        let path = folder
            .join(format!("{}-{version}.tgz", name.trim_start_matches('@').replace('/', "-")));
        if !path.exists() {
            let mut npm = Command::new(if cfg!(windows) { "npm.cmd" } else { "npm" });
            npm.args([
                "pack",
                "--ignore-scripts",
                "--loglevel=error",
                &format!("{name}@{version}"),
            ]);
            let status = npm.current_dir(folder).stdout(Stdio::null()).status();
            if !status
                .map_err(|error| format!("cannot start npm, which comes with Node.js: {error}"))?
                .success()
            {
                return Err(format!("npm could not fetch {name}").into());
            }
        }
        let packed = fs::read(&path)?;
        let found: String =
            Sha256::digest(&packed).iter().map(|byte| format!("{byte:02x}")).collect();
        if found != sha256 {
            return Err(format!(
                "{} has the SHA-256 {found}, not {sha256}; delete it to fetch it again",
                path.display()
            )
            .into());
        }
        let (mut archive, mut files) =
            (tar::Archive::new(flate2::read::GzDecoder::new(&packed[..])), BTreeMap::new());
        for entry in archive.entries()? {
            let (mut entry, mut bytes) = (entry?, Vec::new());
            entry.read_to_end(&mut bytes)?;
            files.insert(
                String::from_utf8_lossy(&entry.path_bytes()).replacen("package/", "", 1),
                bytes,
            );
        }
        Ok(Files(files))
    }
}

impl Files {
    pub(crate) fn file(&self, path: &str) -> Result<&[u8]> {
        Ok(self.0.get(path).ok_or_else(|| format!("the package has no {path}"))?)
    }

    pub(crate) fn files_in(&self, folder: &str) -> impl Iterator<Item = &[u8]> {
        self.0.iter().filter(move |(path, _)| path.starts_with(folder)).map(|(_, bytes)| &bytes[..])
    }
}
