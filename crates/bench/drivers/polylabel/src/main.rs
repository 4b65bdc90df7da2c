//! Label positions by polylabel. A case is a polygon and a tolerance, and its output a point.

#[path = "../../protocol.rs"]
mod protocol;

use geo_types::{LineString, Polygon};

use self::protocol::{Result, read, serve, several};

fn main() -> Result<()> {
    let cases = several(|| {
        let mut rings = several(|| Ok(LineString::from(several(|| Ok([read()?, read()?]))?)))?;
        Ok((Polygon::new(rings.remove(0), rings), read::<f64>()?))
    })?;
    let solve = |(polygon, tolerance): &(Polygon, f64)| polylabel::polylabel(polygon, tolerance);
    serve(&cases, solve, |point, _| point.map_or(Vec::new(), |it| vec![it.x(), it.y()]))
}
