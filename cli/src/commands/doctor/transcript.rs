//! What a run of the probe printed, among which is the loader's account of what it loaded.

/// The value of `VK_LOADER_DEBUG` that gives the lines which this module reads.
pub const LOADER_DEBUG: &str = "error,layer";

#[derive(Default)]
pub struct Transcript(pub String);

impl Transcript {
    /// The layers that the loader put into the instance, vkpin's included.
    pub fn layers(&self) -> Vec<&str> {
        let rests = self.0.lines().filter_map(|line| line.split_once("Insert instance layer "));
        rests.filter_map(|(_, rest)| Some(rest.split(' ').next()?.trim_matches('"'))).collect()
    }

    /// The last line of a driver, a layer or the C library.
    pub fn last_words(&self) -> Option<&str> {
        self.0.lines().rfind(|line| {
            !line.trim().is_empty() && !vkpin_log::is_log_line(line) && of_loader(line).is_none()
        })
    }

    /// What the emulation layer said when its own probe failed.
    pub fn emulation_warning(&self) -> Option<&str> {
        let mut warnings = self.0.lines().filter_map(|line| line.strip_prefix("vkpin: "));
        warnings.find(|warning| warning.starts_with("cannot emulate"))
    }

    /// Why the loader could not load a driver's library. It gives the reason on the line before it says so.
    pub fn unloadable_driver(&self) -> Option<&str> {
        let lines: Vec<_> = self.0.lines().filter_map(of_loader).collect();
        let is_verdict = |line: &str| line.contains("Failed loading library associated with ICD");
        lines.windows(2).find(|pair| is_verdict(pair[1])).map(|pair| pair[0])
    }
}

/// The text of a line such as `[Vulkan Loader] INFO | LAYER:  text`. Older loaders leave out their name.
fn of_loader(line: &str) -> Option<&str> {
    const TAGS: [&str; 7] = ["ERROR", "WARNING", "INFO", "DEBUG", "PERF", "LAYER", "DRIVER"];
    let (tags, text) = line.trim_start_matches("[Vulkan Loader] ").split_once(':')?;
    tags.split(" | ").all(|tag| TAGS.contains(&tag)).then(|| text.trim())
}
