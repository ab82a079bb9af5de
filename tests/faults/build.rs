fn main() {
    // Uses are counted for the whole process, even one that unloads the loader in between.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
}
