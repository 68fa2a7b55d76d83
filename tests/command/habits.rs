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
    for arguments in ["pi", "--help", "exact x", "exact \x1b[31m"] {
        let Run { stdout, stderr, .. } = run(arguments, "");
        assert!(!(stdout + &stderr).contains('\x1b'));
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
