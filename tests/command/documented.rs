//! Every command example in the docs and in the help.

use std::path::Path;
use std::process::Command;

use crate::support::{BINARY, run};

/// Runs a line in a shell, in a scratch folder, and returns both streams together.
fn shell(line: &str, folder: &Path) -> (bool, String) {
    let path = format!(
        "{}:{}",
        Path::new(BINARY).parent().unwrap().display(),
        std::env::var("PATH").unwrap()
    );
    let output = Command::new("sh")
        .args(["-c", &format!("exec 2>&1; {line}")])
        .env("PATH", path)
        .current_dir(folder)
        .output()
        .unwrap();
    (output.status.success(), String::from_utf8(output.stdout).unwrap())
}

#[test]
fn console_blocks_show_real_output() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages = root
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let (folder, mut count) = (tempfile::tempdir().unwrap(), 0);
    for page in pages.chain(["README.md", "tests/calls.md"].map(|page| root.join(page))) {
        let text = std::fs::read_to_string(&page).unwrap();
        for block in text.split("```console").skip(1).map(|rest| rest.split("```").next().unwrap())
        {
            for example in block.split("\n$ ").skip(1) {
                let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
                assert_eq!(
                    shell(line, folder.path()).1.trim_end(),
                    shown.trim_end(),
                    "{line} in {}",
                    page.display()
                );
                count += 1;
            }
        }
    }
    assert!(count > 20);
}

#[test]
fn every_command_has_examples_that_work() {
    let folder = tempfile::tempdir().unwrap();
    let help = run("--help", "").stdout;
    let listed = help.split("Commands:\n").nth(1).unwrap().split("\n\n").next().unwrap().lines();
    let names = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next());
    for name in names.filter(|&name| name != "help").chain([""]) {
        let help = run(&format!("{name} --help"), "").stdout;
        for example in help.split("Examples:\n").nth(1).expect(name).lines().map(str::trim) {
            let (line, shown) = example.split_once("  ").unwrap_or((example, ""));
            let (is_success, output) = shell(line, folder.path());
            assert!(
                is_success && (shown.is_empty() || output.trim() == shown.trim()),
                "{line}: {output}"
            );
        }
    }
}
