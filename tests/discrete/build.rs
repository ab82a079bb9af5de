fn main() {
    // The thread that counts reads needs its code, even in a process that unloads the loader.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
}
