//! `polyhew generate`

use polyhew_generate::Family;

use crate::polyhew;

#[test]
fn every_family_is_valid_and_follows_the_seed() {
    for family in Family::ALL.iter().map(|family| family.name()) {
        let generate = |seed| polyhew(&format!("generate --family {family} --seed {seed}"), "");
        assert_eq!(generate(1), generate(1), "{family}");
        assert_ne!(generate(1), generate(2), "{family}");
        assert_eq!(polyhew("validate", &generate(1).clean()).clean(), "valid\n", "{family}");
    }
}

#[test]
fn counts_are_met() {
    let json = |options| {
        let output = polyhew(&format!("generate --format json --vertices 40 {options}"), "");
        serde_json::from_str::<serde_json::Value>(&output.clean()).unwrap()
    };
    let holed = json("--family holes --holes 3");
    assert_eq!(holed["vertices"].as_array().unwrap().len(), 40);
    assert_eq!(holed["polygons"][0]["rings"].as_array().unwrap().len(), 4);

    let notched = json("--family notches --reflex 5")["vertices"].take();
    let ring: Vec<[f64; 2]> = serde_json::from_value(notched).unwrap();
    let corners = (0..40).map(|i| [0, 1, 2].map(|step| ring[(i + step) % 40]));
    let turns_right =
        |[a, b, c]: &[[f64; 2]; 3]| (b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0]);
    assert_eq!(corners.filter(turns_right).count(), 5);
}
