//! The compiled crate never mentions a panic, so none can be linked.

use std::process::Command;

/// The code of every function, whether it is called or not.
fn compiled(options: &[&str]) -> String {
    let scratch = tempfile::tempdir().unwrap();
    let output = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()))
        .args(["src/lib.rs", "--edition=2024", "--crate-type=lib", "--emit=llvm-ir=-"])
        .args(["-Clink-dead-code", "-Cpanic=abort", "-Cdebug-assertions=off"])
        .args(options)
        .arg("--out-dir")
        .arg(scratch.path())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let code = String::from_utf8(output.stdout).unwrap();
    for name in
        ["closest", "at_most", "at_least", "from_f32", "from_f64", "simplest_f32", "simplest_f64"]
    {
        assert!(code.contains(name), "{name} was not compiled");
    }
    code
}

#[test]
fn at_any_level_of_optimisation() {
    for level in ["0", "1", "2", "3", "s", "z"] {
        let code = compiled(&[&format!("-Copt-level={level}")]);
        assert_eq!(code.lines().find(|line| line.contains("panic")), None, "at level {level}");
    }
}

#[test]
fn a_panic_would_be_seen() {
    assert!(compiled(&["-Coverflow-checks=on"]).contains("panic"));
}
