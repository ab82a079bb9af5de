//! Holds the figures to their targets, apart from the tables, which go into the manual as they are.

use super::markdown::table;

#[derive(Default)]
pub struct Targets {
    met: usize,
    missed: Vec<Vec<String>>,
}

impl Targets {
    /// A figure that could not be taken is a miss.
    pub fn hold(&mut self, (load, what): (&str, &str), figure: f64, at_most: Option<f64>) {
        match at_most {
            Some(limit) if figure <= limit => self.met += 1,
            Some(limit) => self.missed.push(vec![
                load.to_owned(),
                what.to_owned(),
                format!("{figure:.2}"),
                format!("{limit:.2}"),
            ]),
            None => {}
        }
    }

    pub fn summary(self) -> String {
        let met = format!("{} of {} targets are met.", self.met, self.met + self.missed.len());
        if self.missed.is_empty() {
            return met + "\n";
        }
        let missed = table(&["load", "figure", "measured", "at most"], self.missed.into_iter());
        format!("{met} These are missed:\n\n{missed}")
    }
}
