//! Telling which name a mistyped or shortened one was meant to be.

use std::path::Path;

/// Comparing takes time, and nobody types a longer name.
const LONGEST: usize = 40;

/// The one of `known` that is a slip of the fingers away from `word`, whatever the letter case.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > LONGEST {
        return None;
    }
    let word = word.to_lowercase();
    let slips = word.len().div_ceil(4);
    let (distance, nearest) = known
        .into_iter()
        .filter(|name| name.len().abs_diff(word.len()) <= slips)
        .map(|name| (strsim::osa_distance(&word, &name.to_lowercase()), name))
        .min()?;
    (distance <= slips).then_some(nearest)
}

/// `lab06` for `6`, `06`, `Lab6` or `labs/lab06/`.
pub fn lab_id(name: &str) -> Option<String> {
    let name = Path::new(name).file_name()?.to_str()?.to_lowercase();
    let number: u32 = name.trim_start_matches("lab").parse().ok()?;
    Some(format!("lab{number:02}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lab_has_several_names() {
        for name in ["6", "06", "Lab6", "labs/lab06/"] {
            assert_eq!(lab_id(name).as_deref(), Some("lab06"), "{name}");
        }
        assert_eq!(lab_id("lab06 (1)"), None);
    }

    #[test]
    fn only_a_near_name_is_suggested() {
        let known = ["sphere", "torus", "lab06"];
        assert_eq!(nearest("SPEHRE", known), Some("sphere"));
        assert_eq!(nearest("lab6", known), Some("lab06"));
        assert_eq!(nearest("cylinder", known), None);
    }
}
