fn main() {
    // The layer's state must outlive the loader, which applications unload and load again.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
}
