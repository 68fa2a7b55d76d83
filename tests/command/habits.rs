use std::io::{BufRead, BufReader, Write};

use crate::support::{Run, command, run};

#[test]
fn answers_each_line_before_the_next_is_sent() {
    for arguments in ["exact", "approx --f64"] {
        let mut child = command(arguments).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
        for (line, answer) in [("1\n", "1"), ("0.5\r\n\r\n# note\r\n", "1/2"), ("0.25\r", "1/4")] {
            stdin.write_all(line.as_bytes()).unwrap();
            assert_eq!(answers.next().unwrap().unwrap(), answer);
        }
        drop(stdin);
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = command("farey 1e9").spawn().unwrap();
    assert_eq!(
        BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap(),
        "0/1"
    );
    Run::from(child.wait_with_output().unwrap()).answers("").quietly();
}

#[test]
#[cfg(target_os = "linux")]
fn a_failed_write_is_an_error() {
    let full = std::fs::File::create("/dev/full").unwrap();
    Run::from(command("exact 1").stdout(full).output().unwrap()).exits(1, "").says("cannot write");
}

#[test]
fn no_colour_off_a_terminal() {
    for (arguments, status, words) in [
        ("pi", 0, "Question"),
        ("--help", 0, "Usage"),
        ("exact x", 1, "error:"),
        ("exact 1-1/2", 0, "note:"),
        ("exact \x1b[31m", 1, "[31m"),
    ] {
        let run = run(arguments, "");
        let written = run.stdout + &run.stderr;
        assert_eq!(run.status, Some(status));
        assert!(written.contains(words) && !written.contains('\x1b'), "{written:?}");
    }
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(run(&format!("completions {shell}"), "").stdout.contains("max-den"));
    }
}

#[test]
fn a_bad_value_leaves_an_existing_picture_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plot.svg");
    run(&format!("plot -o {}", path.display()), "pi\n1/3\n").answers("").quietly();
    let before = std::fs::read_to_string(&path).unwrap();
    assert!(before.contains("355/113") && before.contains("exact"));
    for arguments in ["plot pi 1/0", "plot", "tree --depth 7", "farey 1000"] {
        run(&format!("{arguments} -o {}", path.display()), "").exits(1, "");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), before);
    }
}

/// A writable picture in a read-only folder, and a shell for a user whom that binds.
#[cfg(unix)]
fn save_in_a_read_only_folder(setup: &str) -> (Run, String) {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::os::unix::process::CommandExt;

    let folder = tempfile::tempdir().unwrap();
    let set_mode = |name: &str, mode| {
        std::fs::set_permissions(folder.path().join(name), PermissionsExt::from_mode(mode))
            .unwrap();
    };
    // Copied by another process, so that no child of ours holds it open while it is run.
    let copy =
        std::process::Command::new("cp").arg(crate::support::BINARY).arg(folder.path()).status();
    assert!(copy.unwrap().success());
    std::fs::write(folder.path().join("tree.svg"), "precious").unwrap();
    set_mode("tree.svg", 0o666);
    set_mode("", 0o555);
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &format!("{setup} ./mediant tree -o tree.svg")]).current_dir(folder.path());
    if folder.path().metadata().unwrap().uid() == 0 {
        shell.uid(65_534);
    }
    let run = shell.output().unwrap().into();
    set_mode("", 0o755);
    (run, std::fs::read_to_string(folder.path().join("tree.svg")).unwrap())
}

#[test]
#[cfg(unix)]
fn a_writable_picture_in_a_read_only_folder_is_saved() {
    let (run, saved) = save_in_a_read_only_folder("");
    run.answers("").quietly();
    assert!(saved.starts_with("<svg"));
}

#[test]
#[cfg(unix)]
fn a_save_in_place_that_runs_out_of_room_is_undone() {
    let (run, saved) = save_in_a_read_only_folder("trap '' XFSZ; ulimit -f 1;");
    run.exits(1, "").says("cannot write");
    assert_eq!(saved, "precious");
}
